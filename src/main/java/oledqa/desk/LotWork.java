package oledqa.desk;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.cosmetic.Conditions;
import oledqa.cosmetic.CosmeticVerdict;
import oledqa.cosmetic.Cosmetics;
import oledqa.cosmetic.Finding;
import oledqa.input.InputException;
import oledqa.lot.Delivery;
import oledqa.lot.Event;
import oledqa.lot.Frozen;
import oledqa.lot.Inspection;
import oledqa.lot.Lots;
import oledqa.lot.SampleUnit;
import oledqa.part.Catalogue;
import oledqa.part.PartLimit;
import oledqa.part.Profile;
import oledqa.suite.OwnSteps;
import oledqa.suite.Scenario;
import oledqa.suite.Selection;
import oledqa.suite.Suite;
import oledqa.suite.Tags;
import oledqa.suite.Tester;
import oledqa.verdict.Check;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/** Tests and inspects one lot's units, by the profile and features that were frozen with it. */
public final class LotWork implements AutoCloseable {
  private final Inspection inspection;
  private final Profile part;
  private final PartConfirmation confirmation;
  private final Frozen texts;
  private final Function<List<Event.Glue>, OwnSteps> steps;
  private @Nullable Selection selection;
  private @Nullable Tester tester;

  public LotWork(Inspection inspection) {
    this(inspection, List.of());
  }

  /** With the lot's own steps in other places than those that it recorded. */
  public LotWork(Inspection inspection, List<Path> glue) {
    this(inspection, recorded -> Additions.frozen(recorded, glue));
  }

  /** At a station, whose own steps may be this lot's, or another's. */
  public LotWork(Inspection inspection, Additions atHand) {
    this(inspection, atHand::stepsOf);
  }

  private LotWork(Inspection inspection, Function<List<Event.Glue>, OwnSteps> steps) {
    this.steps = steps;
    this.inspection = inspection;
    this.confirmation = new PartConfirmation(inspection);
    this.texts = inspection.frozen();
    this.part = Catalogue.restore(texts.profile());
  }

  /** Opens a lot under today's profile and built-in features. */
  public static Inspection open(Lots lots, Catalogue catalogue, Profile part, Delivery delivery) {
    return open(lots, catalogue, part, delivery, Additions.NONE, leftOut -> {});
  }

  /**
   * The same, with a team's own features frozen too. {@code leftOut} hears of each scenario of
   * theirs that is not in the incoming tier.
   */
  public static Inspection open(
      Lots lots,
      Catalogue catalogue,
      Profile part,
      Delivery delivery,
      Additions additions,
      Consumer<Scenario> leftOut) {
    Suite suite = additions.suite(List.of(part), catalogue.all());
    additions.leftOutOf(suite, part).forEach(leftOut);
    Selection incoming = suite.select(part, Tags.INCOMING);
    Map<String, PartLimit> printed = Catalogue.asMade(catalogue.texts(part)).limits();
    part.limits()
        .forEach(
            (name, limit) -> {
              if (!limit.equals(printed.get(name)) && !incoming.limitsRead().contains(name)) {
                throw new InputException(
                    "the overlay's limit '"
                        + name
                        + "' is read only by the full suite, so no unit of a lot would be held to"
                        + " it");
              }
            });
    Map<String, String> features = new LinkedHashMap<>();
    incoming
        .scenarios()
        .forEach(
            scenario ->
                features.put(
                    scenario.file(), requireNonNull(incoming.sources().get(scenario.file()))));
    return lots.open(part, new Frozen(catalogue.texts(part), features), delivery, additions.glue());
  }

  Inspection inspection() {
    return inspection;
  }

  public Profile part() {
    return part;
  }

  /** The part as its maker describes it, which is what the emulator needs. */
  public Profile asMade() {
    return Catalogue.asMade(texts.profile());
  }

  /** What each unit goes through, in order. */
  public List<Scenario> scenarios() {
    return selection().scenarios();
  }

  /** Refuses a lot whose own steps are missing or changed. It takes no time if the lot has none. */
  public void requireSteps() {
    if (!recordedSteps().isEmpty()) {
      selection();
    }
  }

  private List<Event.Glue> recordedSteps() {
    return inspection.read(lot -> lot.terms().glue());
  }

  private synchronized Selection selection() {
    if (selection == null) {
      selection =
          Suite.of(texts.features(), steps.apply(recordedSteps())).select(part, Tags.INCOMING);
    }
    return selection;
  }

  private synchronized Tester tester() {
    if (tester == null) {
      tester = new Tester(selection());
    }
    return tester;
  }

  /** Whether someone has read the part number from the goods, as a jig that cannot tell needs. */
  public boolean partConfirmed() {
    return confirmation.note().isPresent();
  }

  /** Takes the part number as it is printed on a module or its box, and refuses another part's. */
  public void confirmPart(String typed, String by) {
    confirmation.confirm(typed, by);
  }

  /** Gives a unit its place, tests it, and keeps its record before returning it. */
  public UnitRecord test(Bench bench, String serial, @Nullable String reason, String by) {
    return test(bench, serial, reason, by, check -> {});
  }

  /** The same, telling {@code progress} of each check as it ends. */
  public UnitRecord test(
      Bench bench, String serial, @Nullable String reason, String by, Consumer<Check> progress) {
    inspection.requireKind(bench.simulated());
    Tester ready = tester();
    inspection.draw(serial, reason, by);
    UnitRecord unit = ready.test(confirmation.noted(bench), serial.strip(), progress);
    inspection.keep(unit, reason, by);
    return unit;
  }

  /** Refuses conditions of inspection that are outside the printed ones. */
  public void requireConditions(Map<String, String> conditions) {
    List<String> departures = Conditions.check(part, conditions);
    if (!departures.isEmpty()) {
      throw new OutsideConditions(departures);
    }
  }

  /**
   * Keeps a person's findings, if they were made under the printed conditions.
   *
   * @param withdraw whether they may drop defects that are on record
   */
  public List<CosmeticVerdict> enter(
      List<Finding> findings,
      Map<String, String> conditions,
      boolean draw,
      @Nullable String reason,
      boolean withdraw,
      String by) {
    requireConditions(conditions);
    List<String> withdrawn = withdrawnBy(findings);
    if (reason != null && !withdraw && !withdrawn.isEmpty()) {
      throw new WouldWithdraw(withdrawn);
    }
    return record(findings, conditions, draw, reason, by);
  }

  /** Judges visual findings and keeps them; all, or none. */
  public List<CosmeticVerdict> record(
      List<Finding> findings,
      Map<String, String> conditions,
      boolean draw,
      @Nullable String reason,
      String by) {
    List<CosmeticVerdict> verdicts = Cosmetics.judge(part, findings);
    Map<String, List<Map<String, String>>> rows = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    findings.forEach(
        finding ->
            rows.computeIfAbsent(finding.serial(), serial -> new ArrayList<>()).add(row(finding)));
    List<Inspection.Visual> units =
        verdicts.stream()
            .map(
                unit ->
                    new Inspection.Visual(
                        unit.serial(),
                        rows.getOrDefault(unit.serial(), List.of()),
                        unit.breaches().stream()
                            .map(breach -> new Event.Flaw(breach.defect(), breach.rule()))
                            .toList(),
                        unit.remarks()))
            .toList();
    inspection.record(units, conditions, draw, reason, by);
    return verdicts;
  }

  private static Map<String, String> row(Finding finding) {
    Map<String, String> row = new LinkedHashMap<>(Map.of("defect", finding.defect()));
    row.putAll(finding.values());
    return row;
  }

  @Override
  public synchronized void close() {
    if (tester != null) {
      tester.close();
    }
  }

  /**
   * The defects on record that these findings would replace and do not repeat, as "serial: defect".
   */
  public List<String> withdrawnBy(List<Finding> findings) {
    List<String> withdrawn = new ArrayList<>();
    for (CosmeticVerdict unit : Cosmetics.judge(part, findings)) {
      inspection.read(lot -> lot.unit(unit.serial())).flatMap(SampleUnit::inspection).stream()
          .flatMap(earlier -> earlier.event().flaws().stream())
          .filter(
              flaw ->
                  unit.breaches().stream()
                      .noneMatch(breach -> breach.defect().equals(flaw.defect())))
          .forEach(flaw -> withdrawn.add(unit.serial() + ": " + flaw.defect().item()));
    }
    return withdrawn;
  }

  /** Findings were not kept, as the units were looked at under the wrong conditions. */
  public static final class OutsideConditions extends RuntimeException {
    private final List<String> departures;

    private OutsideConditions(List<String> departures) {
      super(String.join("; ", departures));
      this.departures = departures;
    }

    public List<String> departures() {
      return departures;
    }
  }

  /** Findings were not kept, as they would drop a defect that no one has withdrawn. */
  public static final class WouldWithdraw extends RuntimeException {
    private WouldWithdraw(List<String> defects) {
      super(
          "a unit's rows replace all its earlier ones, which would drop "
              + String.join("; ", defects));
    }
  }
}
