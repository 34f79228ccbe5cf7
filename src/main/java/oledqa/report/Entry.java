package oledqa.report;

import java.util.ArrayList;
import java.util.List;
import oledqa.verdict.Check;
import oledqa.verdict.UnitRecord;

/**
 * One check's place in the HTML report.
 *
 * @param uid made from positions alone, so that it is unique and holds nobody's text
 * @param heading its unit's name in the tree, which no other unit has
 * @param startMillis rises strictly within a unit, because Allure orders checks by it
 */
record Entry(String uid, String heading, long startMillis, UnitRecord unit, Check check) {

  /** The entries of the unit at an index, in run order. */
  static List<Entry> of(List<UnitRecord> units, int index) {
    return of(units.get(index), index, heading(units, index));
  }

  /** The entries of a unit that has an index and a heading of its own. */
  static List<Entry> of(UnitRecord unit, int index, String heading) {
    List<Entry> entries = new ArrayList<>();
    long start = unit.startedAt().toEpochMilli();
    for (Check check : unit.checks()) {
      Entry entry = new Entry("u" + index + "c" + entries.size(), heading, start, unit, check);
      entries.add(entry);
      start += Math.max(1, entry.benchMillis());
    }
    return entries;
  }

  /** Such as "MI1602AO-WP, serial 17: FAIL". A unit tested twice gets a number. */
  static String heading(List<UnitRecord> units, int index) {
    UnitRecord unit = units.get(index);
    String name = AllureText.name(Text.name(unit));
    long earlier =
        units.stream().limit(index).filter(u -> AllureText.name(Text.name(u)).equals(name)).count();
    return name + (earlier == 0 ? "" : ", test " + (earlier + 1)) + ": " + unit.verdict().name();
  }

  long benchMillis() {
    return Math.round(check.benchSeconds() * 1000);
  }
}
