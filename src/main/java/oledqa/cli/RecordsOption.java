package oledqa.cli;

import oledqa.desk.Places;
import oledqa.records.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where lots are kept. */
final class RecordsOption {
  private static final String VARIABLE = "OLEDQA_RECORDS";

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
    return Store.open(location());
  }

  Store open() {
    return Store.openExisting(location());
  }
}
