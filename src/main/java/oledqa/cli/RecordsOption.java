package oledqa.cli;

import oledqa.desk.Places;
import oledqa.records.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option that says where lots are kept. */
final class RecordsOption {
  private static final String VARIABLE = "OLEDQA_RECORDS";

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  private CommandSpec command;

  @Option(
      names = "--records",
      paramLabel = "PATH-OR-URL",
      order = 80,
      description =
          "An SQLite file, or postgresql://USER@HOST/DATABASE. Default: $"
              + VARIABLE
              + ", or oledqa/records.db in your home folder.")
  private @Nullable String typed;

  private String location() {
    return Places.of(typed, VARIABLE, "records.db");
  }

  Store openOrStart() {
    Store store = Store.open(location());
    if (store.file().filter(NetworkShare::holds).isPresent()) {
      command
          .commandLine()
          .getErr()
          .println(
              "oledqa: "
                  + Console.safe(store.name())
                  + " is on a network share, where a lost lock or connection can damage it. Use it"
                  + " from one computer at a time; benches that share records need PostgreSQL.");
    }
    return store;
  }

  Store open() {
    return Store.openExisting(location());
  }
}
