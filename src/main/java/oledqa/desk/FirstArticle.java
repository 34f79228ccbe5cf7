package oledqa.desk;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import oledqa.bench.Bench;
import oledqa.input.InputException;
import oledqa.part.Golden;
import oledqa.picture.Dots;
import oledqa.steps.Capture;
import oledqa.suite.Scenario;
import oledqa.suite.Selection;
import oledqa.suite.Tester;
import oledqa.trace.Hex;
import oledqa.verdict.Check;
import oledqa.verdict.Numbers;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/** A unit that has been through the full suite, to become its part's golden unit. Internal. */
public final class FirstArticle {
  /** What a disagreement asks of the person who approves the unit. */
  public enum Need {
    /** It cannot be waived, so the unit cannot be the golden one. */
    ANOTHER_UNIT,
    /** The bench could not make a check that cannot be waived. */
    ANOTHER_BENCH,
    /** The unit failed a check, and is not kept unless that is waived. */
    WAIVER_TO_KEEP,
    /**
     * The bench could not make a check, and no unit that is due to have it passes unless it is
     * waived.
     */
    WAIVER_TO_PASS,
    /** It is no ground to reject, and will be no news on a unit that does the same. */
    NOTHING,
    /** It was not shown to work at the supply that it is sold for. */
    SUPPLIER;

    /** What to tell that person. */
    public String advice() {
      return switch (this) {
        case ANOTHER_UNIT -> "This cannot be waived: choose another unit.";
        case ANOTHER_BENCH ->
            "These cannot be waived: no unit will pass until the bench can make them.";
        case WAIVER_TO_KEEP -> "The unit is kept only if these are waived.";
        case WAIVER_TO_PASS ->
            "The bench could not make these. A unit that is due to have them is incomplete unless"
                + " they are waived.";
        case NOTHING ->
            "These are no ground to reject, and need no waiver. Only a reading too near its limit"
                + " to call will be reviewed again on units like this one.";
        case SUPPLIER ->
            "The unit was not shown to bear the supply that it is sold for. Take a failure to the"
                + " supplier, and until then use the part only as far as it is tested.";
      };
    }
  }

  /** A check that the unit did not pass. */
  public record Disagreement(Check check, Need need, boolean waivable) {
    /** Its evidence in a line each: the section, the step, and what was measured. */
    public List<String> evidence() {
      List<String> lines = new ArrayList<>();
      if (!check.section().isEmpty()) {
        lines.add("datasheet: " + check.section());
      }
      check.steps().stream()
          .filter(
              step -> check.outcome() != Outcome.NOT_CHECKED && step.outcome() == check.outcome())
          .limit(1)
          .forEach(step -> lines.add("step: " + step.text()));
      check
          .measurements()
          .forEach(
              each ->
                  lines.add(
                      "measured: "
                          + each.name()
                          + " "
                          + Numbers.plain(each.value())
                          + " ± "
                          + Numbers.plain(each.uncertainty(), each.limit().unit())
                          + ", against "
                          + each.limit().describe()));
      return lines;
    }
  }

  private static final int LONGEST_REASON = 300;

  private final UnitRecord unit;
  private final String approver;
  private final @Nullable Golden golden;
  private final List<Disagreement> disagreements;

  /** Why it is not to be kept, whatever it did. */
  private final @Nullable String bar;

  private final boolean boreSoldSupply;

  private FirstArticle(
      UnitRecord unit, String approver, @Nullable Golden golden, List<Disagreement> disagreements) {
    this(unit, approver, golden, disagreements, null, false);
  }

  private FirstArticle(
      UnitRecord unit,
      String approver,
      @Nullable Golden golden,
      List<Disagreement> disagreements,
      @Nullable String bar,
      boolean boreSoldSupply) {
    this.bar = bar;
    this.boreSoldSupply = boreSoldSupply;
    this.unit = unit;
    this.approver = approver;
    this.golden = golden;
    this.disagreements = disagreements;
  }

  /**
   * Tests a unit, and keeps nothing.
   *
   * @param selection from {@link Suite#captures}, for the part with its overlays and no golden unit
   */
  public static FirstArticle test(
      Selection selection, Bench bench, String serial, String approver, Consumer<Check> progress) {
    Capture capture = new Capture();
    UnitRecord unit;
    try (Tester tester = new Tester(selection, Tester.Policy.FIRST_ARTICLE)) {
      unit = tester.capture(bench, serial, capture, progress);
    }
    Golden golden = capture.of(unit, approver);
    return new FirstArticle(
        unit, approver, golden, disagreements(selection, unit, golden, capture));
  }

  /** Of a unit that the bench could not reach. */
  public static FirstArticle unreached(UnitRecord unit, String approver) {
    return new FirstArticle(unit, approver, null, List.of());
  }

  /** The same, but not to be kept. */
  FirstArticle withheld(String why) {
    return new FirstArticle(unit, approver, golden, disagreements, why, false);
  }

  /** The same, once it has had the {@code last} part of a {@code whole} record, and is spent. */
  FirstArticle stressed(UnitRecord whole, UnitRecord last, String why) {
    List<Disagreement> all = new ArrayList<>(disagreements);
    last.checks().stream()
        .filter(check -> check.outcome() != Outcome.PASS && check.outcome() != Outcome.ERROR)
        .forEach(check -> all.add(new Disagreement(check, Need.SUPPLIER, false)));
    return new FirstArticle(whole, approver, golden, all, why, last.verdict() == Verdict.PASS);
  }

  /** Whether it was taken to the supply that it is sold for, and worked there and afterwards. */
  public boolean boreSoldSupply() {
    return boreSoldSupply;
  }

  private static List<Disagreement> disagreements(
      Selection selection, UnitRecord unit, Golden golden, Capture capture) {
    // What the capture could not record is not asked of later units.
    Set<String> traits = selection.part().with(golden).traits();
    Map<String, Check> checks = new HashMap<>();
    unit.checks().forEach(check -> checks.put(check.id(), check));
    boolean ranToEnd = capture.endedBy().isEmpty() && unit.checks(Outcome.ERROR).isEmpty();
    List<Disagreement> found = new ArrayList<>();
    for (Scenario scenario : selection.scenarios()) {
      Check check = requireNonNull(checks.get(scenario.id()));
      if (check.outcome() == Outcome.FAIL) {
        boolean fatal = capture.endedBy().filter(check.id()::equals).isPresent();
        found.add(new Disagreement(check, fatal ? Need.ANOTHER_UNIT : Need.WAIVER_TO_KEEP, !fatal));
      } else if (check.outcome() == Outcome.REVIEW) {
        found.add(new Disagreement(check, Need.NOTHING, scenario.waivable()));
      } else if (check.outcome() == Outcome.NOT_CHECKED
          && ranToEnd
          && check.waiver() == null
          && scenario.tags().suit(traits)) {
        found.add(
            new Disagreement(
                check,
                scenario.waivable() ? Need.WAIVER_TO_PASS : Need.ANOTHER_BENCH,
                scenario.waivable()));
      }
    }
    found.sort(Comparator.comparing(Disagreement::need));
    return found;
  }

  /** The whole record, with the evidence of every check. */
  public UnitRecord unit() {
    return unit;
  }

  /** The gravest first, and within that in the order of the suite. */
  public List<Disagreement> disagreements() {
    return List.copyOf(disagreements);
  }

  /**
   * The contrast byte, in hex, at which it came nearest its typical luminance, if that was sought.
   */
  public Optional<String> contrastSetting() {
    return Optional.ofNullable(golden)
        .map(captured -> captured.precedent().contrastSetting())
        .map(Hex::of);
  }

  /** Why the unit cannot be kept as it stands, if it cannot. */
  public Optional<String> objection() {
    if (bar != null) {
      return Optional.of(bar);
    }
    if (needs(Need.ANOTHER_UNIT)) {
      return Optional.of(
          "a golden unit must have no short, and pass the gates and the pattern check");
    }
    if (golden == null || !unit.checks(Outcome.ERROR).isEmpty()) {
      return Optional.of("the bench had an error; mend it, and capture again");
    }
    if (needs(Need.WAIVER_TO_KEEP)) {
      return Optional.of(
          "the unit failed checks; if it is good all the same, waive them and capture again");
    }
    return Optional.of("its currents could not be read").filter(why -> golden.readings().isEmpty());
  }

  boolean needs(Need need) {
    return disagreements.stream().anyMatch(each -> each.need() == need);
  }

  /** What was captured, unless there is an {@link #objection}. */
  public Optional<Golden> golden() {
    return Optional.ofNullable(golden).filter(captured -> objection().isEmpty());
  }

  /** What was captured, under the name of whoever approves it after reading the results. */
  public Golden approvedBy(String name) {
    Golden captured =
        golden()
            .orElseThrow(
                () ->
                    new InputException(
                        unit.serial() + " cannot be approved: " + objection().orElseThrow()));
    return new Golden(
        captured.part(),
        captured.serial(),
        name,
        captured.capturedAt(),
        captured.simulated(),
        captured.bench(),
        captured.readings(),
        captured.fonts(),
        captured.fontRom(),
        captured.precedent());
  }

  /** As {@link Golden#fonts}, whether or not the unit can be kept. */
  public Map<String, Map<Integer, Dots>> fonts() {
    return golden == null ? Map.of() : golden.fonts();
  }

  /** The ids of the disagreements that can be waived. A unit that is unfit is ground for none. */
  public List<String> waivable() {
    return disagreements.stream()
        .filter(each -> each.waivable() && !needs(Need.ANOTHER_UNIT))
        .map(each -> each.check().id())
        .toList();
  }

  /** The text of an overlay with these waivers, by check. */
  public static String overlay(String part, Map<String, Waiver> waivers) {
    StringBuilder lines = new StringBuilder("part: " + quoted(part) + "\n");
    if (!waivers.isEmpty()) {
      lines.append("waive:\n");
    }
    waivers.forEach((id, waiver) -> lines.append(line(id, waiver)));
    return lines.toString();
  }

  /**
   * An overlay that waives every disagreement that can be waived, in the approver's name, with what
   * was found as the reason; and the checks that were waived already. Empty if there is nothing new
   * to waive.
   */
  public String waiverLines() {
    List<Disagreement> open = disagreements.stream().filter(Disagreement::waivable).toList();
    if (open.isEmpty() || needs(Need.ANOTHER_UNIT)) {
      return "";
    }
    StringBuilder lines = new StringBuilder("part: " + unit.part() + "\nwaive:\n");
    unit.checks()
        .forEach(
            check ->
                Optional.ofNullable(check.waiver())
                    .ifPresent(waiver -> lines.append(line(check, waiver))));
    Need heading = null;
    for (Disagreement each : open) {
      if (each.need() != heading) {
        heading = each.need();
        lines.append("  # ").append(heading.advice()).append('\n');
      }
      String found = each.check().message();
      String reason =
          "first article "
              + unit.serial()
              + ": "
              + (found.length() > LONGEST_REASON
                  ? found.substring(0, LONGEST_REASON) + "..."
                  : found);
      lines.append(line(each.check(), new Waiver(approver, reason)));
    }
    return lines.toString();
  }

  private static String line(Check check, Waiver waiver) {
    return line(check.id(), waiver);
  }

  private static String line(String id, Waiver waiver) {
    return "  "
        + id
        + ": {by: "
        + quoted(waiver.by())
        + ", reason: "
        + quoted(waiver.reason())
        + "}\n";
  }

  /** A JSON string is a YAML string too. */
  private static String quoted(String text) {
    return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
