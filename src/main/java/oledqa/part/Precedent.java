package oledqa.part;

import java.util.Map;
import java.util.Optional;
import oledqa.bench.Reading;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Numbers;
import oledqa.verdict.Outcome;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * What a golden unit did in the full suite. It settles what a datasheet does not print. Internal.
 *
 * @param checks by id, how each one that was made ended
 * @param figures by the name of each limit, what was read against it
 * @param startUps the bytes of each start-up that it was given
 * @param waivers by id, the checks that it was approved without
 * @param contrastSetting the contrast byte at which it came nearest its typical luminance, if that
 *     was sought
 */
public record Precedent(
    Map<String, Deed> checks,
    Map<String, Reading> figures,
    Map<String, String> startUps,
    Map<String, Waiver> waivers,
    @Nullable Integer contrastSetting) {
  /** Where there is no golden unit, or its capture is of format 1. */
  public static final Precedent NONE = new Precedent(Map.of(), Map.of(), Map.of(), Map.of(), null);

  /**
   * How far a unit's figure may be from the golden unit's, and still be like it. The datasheets'
   * own bound on uneven light, for want of a printed one between units.
   */
  public static final double LIKENESS = 0.3;

  /**
   * How a scenario ended, before its grounds were weighed.
   *
   * @param outcome {@code FAIL} if the unit departed from it, and {@code REVIEW} if that stayed in
   *     doubt
   * @param step the one at which it departed, from 1; 0 if it did not
   */
  public record Deed(Outcome outcome, int step, String message) {}

  public Optional<Deed> deed(String id) {
    return Optional.ofNullable(checks.get(id));
  }

  /** Whether the unit was given this start-up's bytes. */
  public boolean had(String name, StartUp startUp) {
    return startUp.bytes().toString().equals(startUps.get(name));
  }

  /** Whether the unit kept within a limit, beyond doubt. */
  public boolean met(String name, Limit limit) {
    Reading figure = figures.get(name);
    return figure != null
        && limit.judge(name, figure.value(), figure.uncertainty()).outcome() == Outcome.PASS;
  }

  /** Passes a figure that is no ground to reject, if the golden unit's was as far out. */
  public Measurement excuse(String name, Measurement measurement) {
    Reading figure = figures.get(name);
    Limit limit = measurement.limit();
    if (figure == null
        || measurement.outcome() != Outcome.REVIEW
        || limit.binding()
        || met(name, limit)
        || Math.abs(measurement.value() - figure.value()) > LIKENESS * Math.abs(figure.value())) {
      return measurement;
    }
    return measurement.judged(
        Outcome.PASS,
        "like the golden unit's "
            + Numbers.plain(figure.value(), limit.unit())
            + ", though "
            + measurement.remark());
  }
}
