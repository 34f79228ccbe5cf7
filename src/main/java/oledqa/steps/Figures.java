package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import oledqa.bench.Reading;
import oledqa.part.PartLimit;
import oledqa.part.Precedent;
import oledqa.part.Profile;
import oledqa.part.StartUp;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;

/**
 * Holds a reading to a limit of the profile, as firmly as the start-up bytes and the golden unit
 * allow.
 */
final class Figures {
  private final Session session;
  private final Profile part;

  Figures(Session session) {
    this.session = session;
    this.part = session.profile();
  }

  /** The least contrast ratio that calls for no remark. */
  static double leastContrast(PartLimit named) {
    return Stream.concat(Stream.of(named.limit()), Stream.ofNullable(named.advisory()))
        .mapToDouble(
            limit ->
                limit.onlyTypical()
                    ? requireNonNull(limit.typical()) / 2
                    : Objects.requireNonNullElse(limit.min(), 0.0))
        .max()
        .orElseThrow();
  }

  /** One measurement, or two where the datasheet's figure stands beside a buyer's limit. */
  List<Measurement> judge(String name, Quantity quantity, Reading reading) {
    PartLimit named = part.limit(name);
    String title = quantity.electrical() ? named.rail() + " " + quantity.words() : quantity.words();
    session.capture().ifPresent(capture -> capture.figures.put(name, reading));
    String startUpName = session.host().startUp().orElse(StartUp.STANDARD);
    StartUp startUp = part.startUp(startUpName);
    Precedent precedent =
        part.precedent().had(startUpName, startUp) ? part.precedent() : Precedent.NONE;
    boolean met =
        precedent.figures().containsKey(name)
            ? precedent.met(name, named.limit())
            : session.typicalIsGolden();
    // The colour is the emitter's, whatever drives it.
    boolean standIn =
        startUp.standIn() != null
            && !met
            && quantity != Quantity.X_COORDINATE
            && quantity != Quantity.Y_COORDINATE;
    return named.judge(title, reading, standIn).stream()
        .map(
            measurement ->
                quantity == Quantity.CONTRAST_RATIO ? noneTooHigh(measurement) : measurement)
        .map(measurement -> precedent.excuse(name, measurement))
        .toList();
  }

  /** More contrast than is typical is no fault. */
  private static Measurement noneTooHigh(Measurement contrast) {
    Limit limit = contrast.limit();
    return limit.onlyTypical() && contrast.value() > requireNonNull(limit.typical())
        ? contrast.judged(Outcome.PASS, "")
        : contrast;
  }
}
