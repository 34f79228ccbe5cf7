package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import oledqa.input.InputException;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.report.DetectionReport;
import oledqa.selftest.SelfTest;
import oledqa.suite.Suite;
import oledqa.verdict.Detection;
import oledqa.verdict.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa selftest}. */
@Command(
    name = "selftest",
    description =
        "Measure escapes and false rejects on emulated units. Exits with 1 if a target is missed.")
final class SelfTestCommand implements Callable<Integer> {
  private static final int POSITIONS = 16;
  private static final int GOOD_UNITS = 1000;
  private static final int MOST_GOOD_UNITS = 1_000_000;
  private static final int MOST_PROBLEMS_SHOWN = 30;

  @Option(
      names = "--part",
      paramLabel = "P",
      order = 1,
      description = "A part to measure. Default: every part.")
  private List<String> parts = new ArrayList<>();

  @Option(
      names = "--exhaustive",
      order = 2,
      description = "Try every fault at every position, instead of at " + POSITIONS + ".")
  private boolean exhaustive;

  @Option(
      names = "--good-units",
      paramLabel = "N",
      order = 3,
      description = "How many good units to try. Default: " + GOOD_UNITS)
  private int goodUnits = GOOD_UNITS;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 4,
      description = "Picks the positions and the good units. Default: 1")
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 5,
      description = "Where selftest.html and selftest.json go. Default: reports")
  private Path out = Path.of("reports");

  @Option(
      names = "--parts",
      paramLabel = "DIR",
      order = 6,
      description = "Add the part profiles in this folder.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--photographs",
      order = 7,
      description = "See the glass through rendered photographs, as a camera would. Slower.")
  private boolean photographs;

  @Mixin private Console console = new Console();

  @Override
  public Integer call() {
    if (goodUnits < 1 || goodUnits > MOST_GOOD_UNITS) {
      throw new InputException("--good-units must be from 1 to " + MOST_GOOD_UNITS);
    }
    List<Profile> chosen = new Catalogue(folders, List.of()).select(parts);
    Suite suite = Suite.builtIn(chosen);
    DetectionReport.prepare(out);
    SelfTest.Scope scope =
        new SelfTest.Scope(
            exhaustive ? Integer.MAX_VALUE : POSITIONS, goodUnits, seed, photographs);
    List<Detection> results = new ArrayList<>();
    for (Profile part : chosen) {
      console.say(part.part() + "  SIMULATED");
      SelfTest test = new SelfTest(part, suite, scope);
      if (photographs) {
        console.say(
            "  through photographs, which compare dots to ±"
                + Numbers.plain(test.sightUncertainty())
                + " points at worst");
      }
      results.add(
          test.run(
              stage -> {
                if (exhaustive) {
                  console.say("  tried " + stage);
                }
              }));
      summarise(results.get(results.size() - 1));
    }
    if (console.json()) {
      console.printJson(DetectionReport.json(results));
    }
    console.say("Report: " + DetectionReport.write(results, out).toAbsolutePath().normalize());
    return results.stream().allMatch(result -> result.problems().isEmpty()) ? Exit.PASS : Exit.FAIL;
  }

  private void summarise(Detection result) {
    console.table(
        "  ",
        List.of(
            List.of(
                "escapes",
                result.escapes()
                    + " in "
                    + result.faults()
                    + " faults, of "
                    + result.catalogue()
                    + " in the catalogue; "
                    + result.reviewOnly()
                    + " can only call for review"),
            List.of("misnamed", "" + result.misnamed()),
            List.of(
                "false rejects",
                good(
                    new Detection.Good(
                        result.goodUnits(), result.falseRejects(), result.reviewedGoodUnits()),
                    "with no golden unit")),
            List.of(
                "",
                good(
                    result.withGolden().sameLot(),
                    "of their golden unit's lot and controller variant")),
            List.of(
                "",
                good(
                    result.withGolden().anyLot(),
                    "with a golden unit, but from anywhere within the limits")),
            List.of(
                "bench time",
                String.format(
                    Locale.ROOT,
                    "%.2f s for the typical unit on slow rails; the datasheet's waits are %.2f s",
                    result.time().seconds(),
                    result.floorSeconds())),
            List.of(
                "",
                String.format(
                    Locale.ROOT,
                    "up to %.2f s for any good unit, and %.2f s on an awkward bench; up to %.2f s"
                        + " for a dark or shorted one",
                    result.longestSeconds(),
                    result.longestAwkwardSeconds(),
                    result.deadUnitSeconds())),
            List.of(
                "unproved",
                result.matrix().unproved().size()
                    + " of "
                    + result.matrix().rows().size()
                    + " scenarios")));
    console.table("  ", result.dirty().stream().map(SelfTestCommand::dirty).toList());
    result.problems().stream()
        .limit(MOST_PROBLEMS_SHOWN)
        .forEach(problem -> console.say("  " + problem));
  }

  private static List<String> dirty(Detection.Dirty dirty) {
    return List.of(
        dirty.name(),
        "%d false rejects and %d escapes; of %d good units, %d passed with no one to wipe, and %d with"
                .formatted(
                    dirty.falseRejects(),
                    dirty.escapes(),
                    dirty.units(),
                    dirty.passedAlone(),
                    dirty.passedWiped())
            + " someone");
  }

  private static String good(Detection.Good good, String which) {
    return good.falseRejects()
        + " in "
        + good.units()
        + " good units "
        + which
        + "; "
        + good.reviewed()
        + " had a check for review";
  }
}
