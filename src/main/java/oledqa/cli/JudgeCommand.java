package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.cosmetic.BlankSheet;
import oledqa.cosmetic.Breach;
import oledqa.cosmetic.CosmeticVerdict;
import oledqa.desk.JudgedSheet;
import oledqa.desk.Published;
import oledqa.input.InputException;
import oledqa.part.Profile;
import oledqa.verdict.Defect;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code oledqa judge}. */
@Command(name = "judge", description = "Judge a sheet of visual findings by a part's criteria.")
final class JudgeCommand implements Callable<Integer> {
  @Option(names = "--part", required = true, paramLabel = "P", description = "The part inspected.")
  private String partName = "";

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The findings: CSV, TSV or XLSX.")
  private @Nullable Path sheet;

  @Option(
      names = "--blank",
      paramLabel = "FILE",
      description = "Write an empty .csv, .tsv or .xlsx sheet to fill in.")
  private @Nullable Path blank;

  @Option(
      names = "--criteria",
      description =
          "List the part's criteria with the columns that each needs, and its stress tests.")
  private boolean criteria;

  @Mixin private ConditionOptions conditions = new ConditionOptions();
  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private Console console = new Console();

  @Override
  public Integer call() {
    if (Stream.of(sheet != null, blank != null, criteria).filter(given -> given).count() != 1) {
      throw new InputException("give one of a findings FILE, --blank FILE and --criteria");
    }
    Profile part = profiles.catalogue().find(partName);
    if (sheet != null) {
      return judge(part, sheet);
    }
    if (blank == null) {
      CriteriaListing.print(part, console);
    } else {
      BlankSheet.write(part, blank);
      console.say(
          "Wrote " + blank + ". Give each finding a row, and a clean unit the defect 'none'.");
      if (console.json()) {
        console.printAsJson(new Written(part.part(), blank.toString()));
      }
    }
    return Exit.PASS;
  }

  private int judge(Profile part, Path file) {
    JudgedSheet judged = JudgedSheet.of(part, file, conditions.recorded());
    List<String> departures = judged.departures();
    List<String> unchecked = judged.unchecked();
    List<CosmeticVerdict> units = judged.units();
    long failed = judged.failed();
    if (console.json()) {
      console.printAsJson(
          new Judged(part.part(), units.stream().map(Unit::new).toList(), departures, unchecked));
    } else {
      console.table("", units.stream().flatMap(JudgeCommand::lines).toList());
      console.say(
          "%s: %s passed, %s failed.".formatted(part.part(), units.size() - failed, failed));
      if (!unchecked.isEmpty()) {
        console.say("Printed conditions not checked: " + String.join("; ", unchecked) + ".");
      }
    }
    departures.forEach(departure -> console.say("These verdicts do not stand: " + departure + "."));
    if (!departures.isEmpty()) {
      return Exit.NO_VERDICT;
    }
    return failed == 0 ? Exit.PASS : Exit.FAIL;
  }

  private static Stream<List<String>> lines(CosmeticVerdict unit) {
    List<String> reasons = new ArrayList<>();
    for (Breach breach : unit.breaches()) {
      Defect defect = breach.defect();
      reasons.add(
          "%s [%s, AQL %s]: %s"
              .formatted(defect.item(), defect.aqlClass(), defect.aql(), breach.rule()));
    }
    reasons.addAll(unit.remarks());
    return IntStream.range(0, reasons.size())
        .mapToObj(
            i ->
                i == 0
                    ? List.of(unit.serial(), unit.verdict().toString(), reasons.get(0))
                    : List.of("", "", reasons.get(i)));
  }

  record Written(String part, String file) implements Published {}

  record Judged(
      String part, List<Unit> units, List<String> departures, List<String> uncheckedConditions)
      implements Published {}

  record Unit(
      String serial,
      String verdict,
      String rule,
      List<Map<String, String>> breaches,
      List<String> remarks)
      implements Published {
    Unit(CosmeticVerdict unit) {
      this(
          unit.serial(),
          unit.verdict().toString(),
          unit.rule(),
          unit.breaches().stream().map(Unit::fields).toList(),
          unit.remarks());
    }

    private static Map<String, String> fields(Breach breach) {
      Defect defect = breach.defect();
      return new TreeMap<>(
          Map.of(
              "item",
              defect.item(),
              "class",
              defect.aqlClass(),
              "aql",
              defect.aql(),
              "rule",
              breach.rule()));
    }
  }
}
