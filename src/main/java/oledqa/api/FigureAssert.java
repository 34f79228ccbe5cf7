package oledqa.api;

import java.util.List;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a reading. One that is nearer to a bound than its own uncertainty does not fail,
 * but makes the check a {@code review}.
 */
public final class FigureAssert extends AbstractAssert<FigureAssert, Figure> {
  FigureAssert(Figure figure) {
    super(figure, FigureAssert.class);
  }

  /** By a limit of the part's profile, or of an overlay. */
  public FigureAssert isWithinLimit(String name) {
    return unlessFailed(actual.judgeBy(name));
  }

  public FigureAssert isWithin(Limit limit) {
    return unlessFailed(actual.judgeBy(limit));
  }

  /** The bounds of this and the next two are in the reading's own unit. */
  public FigureAssert isBetween(double min, double max) {
    return isWithin(own(min, max));
  }

  public FigureAssert isAtLeast(double min) {
    return isWithin(own(min, null));
  }

  public FigureAssert isAtMost(double max) {
    return isWithin(own(null, max));
  }

  private Limit own(@Nullable Double min, @Nullable Double max) {
    return new Limit(min, null, max, actual.unit(), "own step's limit", null);
  }

  private FigureAssert unlessFailed(List<Measurement> measurements) {
    for (Measurement measurement : measurements) {
      if (measurement.outcome() == Outcome.FAIL) {
        throw failure("%s", measurement.describe());
      }
    }
    return this;
  }
}
