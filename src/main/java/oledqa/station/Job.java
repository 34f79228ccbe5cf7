package oledqa.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.cosmetic.Conditions;
import oledqa.cosmetic.CosmeticVerdict;
import oledqa.cosmetic.Cosmetics;
import oledqa.cosmetic.Finding;
import oledqa.criteria.Environment;
import oledqa.desk.Additions;
import oledqa.desk.Briefing;
import oledqa.desk.LotStatus;
import oledqa.desk.LotWork;
import oledqa.desk.Published;
import oledqa.lot.Event;
import oledqa.lot.Inspection;
import oledqa.lot.Journal;
import oledqa.lot.Lots;
import oledqa.lot.SampleUnit;
import oledqa.part.Golden;
import oledqa.suite.Scenario;
import org.jspecify.annotations.Nullable;

/** The lot that is on the bench, and the conditions under which it is being looked over. */
public final class Job implements AutoCloseable {
  /** What does not change while a lot is on the bench. */
  record Terms(
      String order, String dateCode, String golden, List<String> briefing, Checklist checklist)
      implements Published {}

  record Condition(String name, String unit, String printed, String value) implements Published {}

  record View(
      LotStatus status,
      Terms terms,
      List<Condition> conditions,
      List<String> departures,
      List<String> unchecked,
      Map<String, UnitCard> cards,
      boolean partConfirmed)
      implements Published {}

  /** What findings would come to, were they saved. */
  record Ruling(String verdict, List<String> lines, List<String> withdrawn) implements Published {}

  private final Journal journal;
  private final Inspection inspection;
  private final LotWork work;
  private final Terms terms;
  private final Map<SampleUnit, UnitCard> cards = new HashMap<>();
  private Map<String, String> conditions = Map.of();

  Job(Journal journal, Inspection inspection) {
    this(journal, inspection, Additions.NONE, List.of());
  }

  /** The briefing names the scenarios that were {@code leftOut} as the lot was opened. */
  Job(Journal journal, Inspection inspection, Additions atHand, List<Scenario> leftOut) {
    this.journal = journal;
    this.inspection = inspection;
    this.work = new LotWork(inspection, atHand);
    Event.Opened opened = inspection.lot().terms();
    terms =
        new Terms(
            opened.order(),
            opened.dateCode(),
            Optional.ofNullable(work.part().golden()).map(Golden::serial).orElse(""),
            Stream.concat(
                    leftOut.stream().map(Briefing::leftOut),
                    Briefing.advice(new Lots(journal), inspection.lot(), work.part()).stream()
                        .map(PageWords::of))
                .toList(),
            Checklist.of(work.part()));
  }

  String id() {
    return inspection.lot().id();
  }

  long seed() {
    return inspection.lot().terms().seed();
  }

  Inspection inspection() {
    return inspection;
  }

  LotWork work() {
    return work;
  }

  Optional<SampleUnit> unit(String serial) {
    return inspection.read(lot -> lot.unit(serial));
  }

  /** Conditions outside the printed ones are kept too, and bar findings until they are mended. */
  synchronized void setConditions(Map<String, String> typed) {
    Conditions.check(work.part(), typed);
    conditions = new LinkedHashMap<>(typed);
  }

  Ruling judge(List<Finding> findings) {
    CosmeticVerdict unit = Cosmetics.judge(work.part(), findings).get(0);
    List<String> lines = new ArrayList<>();
    unit.breaches()
        .forEach(breach -> lines.add(UnitCard.name(breach.defect()) + ": " + breach.rule()));
    lines.addAll(unit.remarks());
    return new Ruling(unit.verdict().toString(), lines, work.withdrawnBy(findings));
  }

  synchronized void enter(
      List<Finding> findings, @Nullable String reason, boolean withdraw, String by) {
    work.enter(findings, conditions, false, reason, withdraw, by);
  }

  /** With a card for each of these serials. */
  synchronized View view(List<String> serials) {
    Map<String, SampleUnit> shown = new HashMap<>();
    LotStatus status =
        inspection.read(
            lot -> {
              serials.forEach(serial -> lot.unit(serial).ifPresent(u -> shown.put(serial, u)));
              return LotStatus.of(lot);
            });
    // A card reads the unit's whole record, so it is made again only when the unit has changed.
    cards.keySet().retainAll(shown.values());
    Map<String, UnitCard> bySerial = new HashMap<>();
    shown.forEach(
        (serial, unit) ->
            bySerial.put(serial, cards.computeIfAbsent(unit, u -> UnitCard.of(u, journal))));
    Environment printed = work.part().inspection().conditions();
    return new View(
        status,
        terms,
        Environment.NAMES.stream().map(name -> condition(name, printed)).toList(),
        Conditions.check(printed, conditions),
        Conditions.unchecked(printed, conditions),
        bySerial,
        work.partConfirmed());
  }

  private Condition condition(String name, Environment printed) {
    Environment.Range range = printed.ranges().get(name);
    return new Condition(
        name,
        Environment.UNITS.getOrDefault(name, List.of("")).get(0),
        range == null ? "" : range.words(),
        conditions.getOrDefault(name, ""));
  }

  @Override
  public void close() {
    work.close();
  }
}
