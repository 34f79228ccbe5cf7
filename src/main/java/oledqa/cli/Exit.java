package oledqa.cli;

import java.util.List;
import oledqa.lot.Event;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;

/** Exit statuses. Scripts depend on them. */
final class Exit {
  static final int PASS = 0;
  static final int FAIL = 1;
  static final int BAD_INPUT = 2;
  static final int NO_VERDICT = 3;

  private Exit() {}

  /** The launcher for Windows asks for a fail under a number that Java itself never ends with. */
  static int forLauncher(int status) {
    return status == FAIL ? Integer.getInteger("oledqa.failStatus", FAIL) : status;
  }

  /** A failed unit outranks one that has no verdict. */
  static int of(List<UnitRecord> units) {
    List<Verdict> verdicts = units.stream().map(UnitRecord::verdict).toList();
    if (verdicts.contains(Verdict.FAIL)) {
      return FAIL;
    }
    return verdicts.stream().allMatch(Verdict.PASS::equals) ? PASS : NO_VERDICT;
  }

  static int of(Event.Closed lot) {
    return lot.accepted() ? PASS : FAIL;
  }
}
