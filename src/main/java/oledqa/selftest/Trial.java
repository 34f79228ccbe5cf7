package oledqa.selftest;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import oledqa.input.Names;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;

/**
 * What the features made of one faulty unit.
 *
 * @param said the first message about it
 * @param seconds its bench time in the incoming tier
 */
record Trial(Case tried, long seed, Result result, String said, double seconds) {
  enum Result {
    REJECTED,
    REVIEWED,
    MISNAMED,
    ESCAPED
  }

  /**
   * Judges both tiers' records of the unit. A fault is rightly named if the first failure is the
   * expected one, and every other is counted under the same defect item.
   */
  static Trial of(Case tried, long seed, UnitRecord incoming, UnitRecord full) {
    if (tried.orFails() && incoming.verdict() == Verdict.FAIL) {
      Optional<Check> named = incoming.checks().stream().filter(tried::namedBy).findFirst();
      return new Trial(
          tried,
          seed,
          named.isPresent() ? Result.REJECTED : Result.MISNAMED,
          quote(named.orElse(incoming.checks(Outcome.FAIL).get(0))),
          incoming.benchSeconds());
    }
    List<Check> objections = incoming.checks(tried.outcome());
    String said =
        objections.stream()
            .filter(check -> tried.outcome() == Outcome.FAIL || tried.namedBy(check))
            .findFirst()
            .map(Trial::quote)
            .orElse("");
    Result result;
    if (said.isEmpty()) {
      boolean rejected = incoming.verdict() == Verdict.FAIL;
      result = rejected ? Result.MISNAMED : Result.ESCAPED;
      said =
          rejected
              ? "rejected, where a review was due: " + quote(incoming.checks(Outcome.FAIL).get(0))
              : "the incoming verdict is " + incoming.verdict();
    } else if (full.verdict() != Verdict.FAIL
        && (tried.outcome() == Outcome.FAIL
            || full.checks(Outcome.REVIEW).stream().noneMatch(tried::namedBy))) {
      result = Result.ESCAPED;
      said = "the full suite's verdict is " + full.verdict();
    } else if (tried.outcome() == Outcome.REVIEW) {
      result = incoming.verdict() == Verdict.PASS ? Result.REVIEWED : Result.MISNAMED;
    } else {
      boolean oneDefect =
          objections.stream().map(Check::defect).distinct().count() == 1
              && incoming.checks(Outcome.ERROR).isEmpty();
      result =
          tried.checks().equals(Case.ANY) || (oneDefect && tried.namedBy(objections.get(0)))
              ? Result.REJECTED
              : Result.MISNAMED;
    }
    if (result == Result.MISNAMED && objections.size() > 1) {
      said += "; then " + objections.stream().skip(1).map(Check::id).collect(joining(", "));
    }
    return new Trial(tried, seed, result, said, incoming.benchSeconds());
  }

  static String quote(Check check) {
    return check.id() + ": " + check.message();
  }

  boolean right() {
    return result == Result.REJECTED || result == Result.REVIEWED;
  }

  /** With the options that repeat it. */
  String describe(String options) {
    return Names.of(result)
        + ": "
        + options
        + (seed == 0 ? "" : "--seed " + seed + " ")
        + "--fault "
        + tried.fault()
        + ": "
        + said;
  }
}
