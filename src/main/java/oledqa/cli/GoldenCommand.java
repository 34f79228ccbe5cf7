package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.desk.Published;
import oledqa.part.Golden;
import oledqa.part.Goldens;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code oledqa golden}. */
@Command(
    name = "golden",
    description = "Record an approved unit, for later units to be compared with.",
    subcommands = {GoldenCaptureCommand.class, GoldenCommand.ListCaptures.class})
final class GoldenCommand {

  /** Scripts depend on the names of the components. */
  record Row(
      String part,
      String serial,
      String approvedBy,
      String capturedAt,
      boolean simulated,
      boolean inForce,
      String holds,
      String file)
      implements Published {

    static Row of(Golden golden, Path file, boolean inForce) {
      return new Row(
          golden.part(),
          golden.serial(),
          golden.approvedBy(),
          golden.capturedAt().toString(),
          golden.simulated(),
          inForce,
          golden.contents(),
          file.toAbsolutePath().normalize().toString());
    }

    List<String> cells() {
      return List.of(
          part,
          serial,
          capturedAt.substring(0, 10),
          approvedBy,
          (inForce ? "in force" : "replaced") + (simulated ? ", SIMULATED" : ""),
          holds);
    }
  }

  /** {@code oledqa golden list}. */
  @Command(name = "list", description = "List the captures. The latest of each part is in force.")
  static final class ListCaptures implements Runnable {
    @Mixin private GoldenOptions goldens = new GoldenOptions();
    @Mixin private Console console = new Console();

    @Override
    public void run() {
      List<Goldens.Kept> all = goldens.all();
      List<Row> rows = new ArrayList<>();
      for (Goldens.Kept kept : all) {
        Golden golden = kept.golden();
        boolean inForce =
            Goldens.latest(all, golden.part(), golden.simulated()).equals(Optional.of(kept));
        rows.add(Row.of(golden, kept.file(), inForce));
      }
      if (console.json()) {
        console.printAsJson("captures", rows);
      } else if (rows.isEmpty()) {
        console.say("No unit has been captured; 'oledqa golden capture' records one.");
      } else {
        console.table("", rows.stream().map(Row::cells).toList());
      }
    }
  }
}
