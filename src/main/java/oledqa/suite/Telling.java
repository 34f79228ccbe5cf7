package oledqa.suite;

import io.cucumber.core.backend.TestCaseState;
import java.util.Optional;
import oledqa.verdict.Check;

/** Gives a check's evidence to Cucumber, for its own reports. */
final class Telling {
  private static final String TEXT = "text/plain";

  private Telling() {}

  static void attach(Check check, TestCaseState state) {
    if (!check.message().isEmpty()) {
      state.log(check.outcome() + ": " + check.message());
    }
    check.measurements().forEach(measurement -> state.log(measurement.describe()));
    check
        .sighting()
        .ifPresent(
            sighting -> {
              Optional.ofNullable(sighting.expected())
                  .ifPresent(dots -> state.attach(dots.toString(), TEXT, "Expected"));
              state.attach(sighting.seen().dots().toString(), TEXT, "Seen");
            });
    check.steps().stream()
        .flatMap(step -> step.exhibits().stream())
        .forEach(
            exhibit ->
                exhibit
                    .png()
                    .ifPresentOrElse(
                        png -> state.attach(png, "image/png", exhibit.name()),
                        () -> state.attach(exhibit.text(), TEXT, exhibit.name())));
    if (!check.busTrace().isEmpty()) {
      state.attach(check.busTrace(), TEXT, "Bus trace");
    }
  }
}
