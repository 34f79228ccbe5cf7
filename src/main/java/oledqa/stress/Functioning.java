package oledqa.stress;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oledqa.criteria.Reliability;
import oledqa.part.Profile;
import oledqa.stress.StressVerdict.Ruling;
import oledqa.stress.TestedUnit.Result;
import oledqa.verdict.Outcome;

/** Decides from its checks whether a unit still functions. */
final class Functioning {
  private static final String CRITERION = "function";

  /** A new unit's limits for these do not bind one that has been through stress. */
  private static final List<String> FIGURES = List.of("current", "luminance", "colour", "contrast");

  private static final List<String> APPEARANCE = List.of("uneven", "darker-pixel");

  private final Set<String> excused;

  Functioning(Profile part, Reliability printed) {
    excused =
        Stream.concat(FIGURES.stream(), printed.appearance() ? Stream.empty() : APPEARANCE.stream())
            .map(key -> part.citations().defect(key, "major").item())
            .collect(Collectors.toSet());
  }

  /** The checks of function. One that failed with no reading, as on a short, always is one. */
  private List<Result> checks(TestedUnit unit) {
    return unit.results().stream()
        .filter(
            result ->
                !excused.contains(result.item())
                    || result.outcome() == Outcome.ERROR
                    || (result.outcome() == Outcome.FAIL && result.figures().isEmpty()))
        .toList();
  }

  /** Why this record is no baseline, if it is none. */
  Optional<Ruling> faultyBefore(TestedUnit before) {
    return first(checks(before), Outcome.FAIL)
        .map(failure -> ruling(Outcome.NOT_CHECKED, "it was faulty before the stress: ", failure));
  }

  Ruling judge(TestedUnit before, TestedUnit after) {
    List<Result> checks = checks(after);
    for (Outcome outcome : List.of(Outcome.FAIL, Outcome.ERROR, Outcome.NOT_CHECKED)) {
      Optional<Result> worst = first(checks, outcome);
      if (worst.isPresent()) {
        return ruling(outcome, "", worst.get());
      }
    }
    Set<String> repeated = checks.stream().map(Result::id).collect(Collectors.toSet());
    for (Result earlier : checks(before)) {
      if (earlier.outcome() == Outcome.PASS && !repeated.contains(earlier.id())) {
        return new Ruling(CRITERION, Outcome.NOT_CHECKED, earlier.id() + " was not run again");
      }
    }
    if (checks.isEmpty()) {
      return new Ruling(CRITERION, Outcome.NOT_CHECKED, "no check of function was run");
    }
    return first(checks, Outcome.REVIEW)
        .map(result -> ruling(Outcome.REVIEW, "", result))
        .orElse(new Ruling(CRITERION, Outcome.PASS, "checks passed: " + checks.size()));
  }

  private static Optional<Result> first(List<Result> checks, Outcome outcome) {
    return checks.stream().filter(result -> result.outcome() == outcome).findFirst();
  }

  private static Ruling ruling(Outcome outcome, String lead, Result result) {
    return new Ruling(CRITERION, outcome, lead + result.id() + ": " + result.message());
  }
}
