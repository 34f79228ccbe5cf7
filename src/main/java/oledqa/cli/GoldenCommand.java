package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import oledqa.bench.Bench;
import oledqa.lot.Typed;
import oledqa.part.Golden;
import oledqa.part.Goldens;
import oledqa.part.Profile;
import oledqa.report.ResultsJson;
import oledqa.steps.Capture;
import oledqa.suite.Selection;
import oledqa.suite.Suite;
import oledqa.suite.Tester;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa golden}. */
@Command(
    name = "golden",
    description = "Record an approved unit, for later units to be compared with.",
    subcommands = {GoldenCommand.CaptureUnit.class, GoldenCommand.ListCaptures.class})
final class GoldenCommand {

  /** Scripts depend on the names of the components. */
  private record Row(
      String part,
      String serial,
      String approvedBy,
      String capturedAt,
      boolean simulated,
      boolean inForce,
      String holds,
      String file) {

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

  /** {@code oledqa golden capture}. */
  @Command(
      name = "capture",
      description =
          "Test a unit, and if it is sound record its glyphs, font ROM, currents and brightness.")
  static final class CaptureUnit implements Callable<Integer> {
    @Mixin private PartOption named = new PartOption();

    @Option(
        names = "--serial",
        paramLabel = "S",
        required = true,
        order = 2,
        description = "The unit's serial number. Reports name it.")
    private String serial = "";

    @Mixin private CatalogueOptions profiles = new CatalogueOptions();
    @Mixin private GoldenOptions goldens = new GoldenOptions();
    @Mixin private OneUnit unit = new OneUnit();
    @Mixin private Signature by = new Signature();
    @Mixin private Console console = new Console();

    private @Nullable Golden golden;

    @Override
    public Integer call() {
      Profile part = named.in(profiles.catalogue());
      String clean = Typed.name("--serial", serial);
      String approver = by.name();
      Suite suite = Suite.builtIn(List.of(part));
      goldens.folder().prepare();
      try (CtrlC ctrlC = new CtrlC()) {
        UnitRecord tested =
            unit.test(
                named.in(profiles.asMade()),
                clean,
                console,
                ctrlC,
                bench -> capture(suite.captures(part), bench, clean, approver));
        new Progress(console).summarise(List.of(tested));
        return ctrlC.exitWith(keep(tested));
      }
    }

    private UnitRecord capture(Selection selection, Bench bench, String clean, String approver) {
      Capture capture = new Capture();
      try (Tester tester = new Tester(selection, Tester.Policy.UNTIL_FAILURE)) {
        UnitRecord tested = tester.capture(bench, clean, capture);
        golden = capture.of(tested, approver);
        return tested;
      }
    }

    private int keep(UnitRecord tested) {
      boolean sound = tested.verdict() == Verdict.PASS || tested.verdict() == Verdict.INCOMPLETE;
      if (golden == null || !sound || golden.readings().isEmpty()) {
        console.say("Nothing was captured: a golden unit must show no failure and no error.");
        if (console.json()) {
          console.printJson(ResultsJson.of(List.of(tested)));
        }
        return tested.verdict() == Verdict.FAIL ? Exit.FAIL : Exit.NO_VERDICT;
      }
      Row row = Row.of(golden, goldens.folder().add(golden), true);
      console.say("Captured the " + golden.name() + ": " + row.holds() + ".");
      console.say("Kept in " + row.file());
      if (console.json()) {
        console.printAsJson(row);
      }
      return Exit.PASS;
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
        console.printAsJson(Map.of("captures", rows));
      } else if (rows.isEmpty()) {
        console.say("No unit has been captured; 'oledqa golden capture' records one.");
      } else {
        console.table("", rows.stream().map(Row::cells).toList());
      }
    }
  }
}
