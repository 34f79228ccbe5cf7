package oledqa.selftest;

import java.util.Arrays;
import oledqa.emulator.unit.Fault;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;

/**
 * A fault, and what the {@code @incoming} tier must make of it.
 *
 * @param outcome {@code FAIL}; or {@code REVIEW}, where the datasheet gives no firm ground to
 *     reject
 * @param checks the start of the id of the check that must speak first; several are split by |
 * @param words what its message must hold: the defect and its place
 * @param orFails whether a fault that calls for review may fail the unit too, by taking some figure
 *     past its limit
 */
record Case(Fault fault, Outcome outcome, String checks, String words, boolean orFails) {
  Case(Fault fault, Outcome outcome, String checks, String words) {
    this(fault, outcome, checks, words, false);
  }

  /** In place of ids, for a fault that must be caught but has no one symptom. */
  static final String ANY = "";

  boolean namedBy(Check check) {
    return Arrays.stream(checks.split("\\|", -1)).anyMatch(check.id()::startsWith)
        && check.message().contains(words);
  }
}
