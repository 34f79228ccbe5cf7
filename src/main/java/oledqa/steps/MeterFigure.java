package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.util.List;
import oledqa.api.Figure;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.input.InputException;
import oledqa.part.PartLimit;
import oledqa.part.Precedent;
import oledqa.part.Profile;
import oledqa.part.StartUp;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Numbers;
import oledqa.verdict.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A reading that keeps, as the step's evidence, each judgement that is made of it.
 *
 * @param quantity null unless it is one that the bench's own meters measure
 * @param rail on which it was read, if it is a current or a voltage
 */
record MeterFigure(
    Session session,
    String name,
    Reading reading,
    String unit,
    @Nullable Quantity quantity,
    String rail)
    implements Figure {
  private static final int SHORTEST_LINE = 16;

  MeterFigure(Session session, String name, Reading reading, String unit) {
    this(session, name, reading, unit, null, "");
  }

  @Override
  public double value() {
    return reading.value();
  }

  @Override
  public double uncertainty() {
    return reading.uncertainty();
  }

  @Override
  public List<Measurement> judgeBy(Limit limit) {
    Reading in = in(limit, "the limit");
    return kept(List.of(limit.judge(name, in.value(), in.uncertainty())));
  }

  /** As firmly as the start-up bytes and the golden unit allow. */
  @Override
  public List<Measurement> judgeBy(String limitName) {
    Profile part = session.profile();
    PartLimit named = part.limit(limitName);
    Reading in = in(named.limit(), "the limit '" + limitName + "'");
    if (!rail.isEmpty() && !rail.equals(named.rail())) {
      throw new InputException(
          "the limit '" + limitName + "' is on " + named.rail() + ", not " + rail);
    }
    session.capture().ifPresent(capture -> capture.figures.put(limitName, in));
    String startUpName = session.host().startUp().orElse(StartUp.STANDARD);
    StartUp startUp = part.startUp(startUpName);
    Precedent precedent =
        part.precedent().had(startUpName, startUp) ? part.precedent() : Precedent.NONE;
    boolean met =
        precedent.figures().containsKey(limitName)
            ? precedent.met(limitName, named.limit())
            : session.typicalIsGolden();
    // The colour is the emitter's, whatever drives it.
    boolean standIn =
        startUp.standIn() != null
            && !met
            && quantity != Quantity.X_COORDINATE
            && quantity != Quantity.Y_COORDINATE;
    return kept(
        named.judge(name, in, standIn).stream()
            .map(
                measurement ->
                    quantity == Quantity.CONTRAST_RATIO ? noneTooHigh(measurement) : measurement)
            .map(measurement -> precedent.excuse(limitName, measurement))
            .toList());
  }

  private Reading in(Limit limit, String what) {
    if (unit.equals("mA") && limit.unit().equals("uA")) {
      return reading.times(1000);
    }
    if (!unit.equals(limit.unit())) {
      throw new InputException(
          what
              + " ("
              + limit.describe()
              + ") is not a "
              + (quantity == null ? "figure in " + unit : quantity.words()));
    }
    return reading;
  }

  /** More contrast than is typical is no fault. */
  private static Measurement noneTooHigh(Measurement contrast) {
    Limit limit = contrast.limit();
    return limit.onlyTypical() && contrast.value() > requireNonNull(limit.typical())
        ? contrast.judged(Outcome.PASS, "")
        : contrast;
  }

  private List<Measurement> kept(List<Measurement> measurements) {
    if (quantity != Quantity.CONTRAST_RATIO
        && measurements.stream().noneMatch(each -> each.outcome() == Outcome.FAIL)) {
      measurements.forEach(MeterFigure::requireFineEnough);
    }
    for (Measurement measurement : measurements) {
      if (measurement.outcome() != Outcome.PASS
          && session.reportedDots().count() >= dotsThatSway()) {
        throw session.hiddenByReportedDots();
      }
      if (measurement.outcome() == Outcome.FAIL) {
        session.eye().ifPresent(Eye::readAgain);
      }
      session.measured(measurement);
    }
    return measurements;
  }

  private static void requireFineEnough(Measurement measurement) {
    Limit limit = measurement.limit();
    if (limit.tooCoarse(measurement.value(), measurement.uncertainty())) {
      throw NotObserved.lacking(
          "a meter that is fine enough for the "
              + measurement.name()
              + " ("
              + limit.describe()
              + "); this one read "
              + Numbers.plain(measurement.value())
              + " ± "
              + Numbers.plain(measurement.uncertainty(), limit.unit()));
    }
  }

  /** One stuck dot ruins the contrast, and a faulty line moves the mean light and the current. */
  private int dotsThatSway() {
    if (quantity == Quantity.LUMINANCE || quantity == Quantity.CURRENT) {
      return SHORTEST_LINE;
    }
    return quantity == Quantity.CONTRAST_RATIO ? 1 : Integer.MAX_VALUE;
  }
}
