package oledqa.steps;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oledqa.api.Figure;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.bench.Photometer;
import oledqa.bench.Reading;
import oledqa.input.InputException;
import oledqa.part.PartLimit;
import oledqa.part.Rail;
import oledqa.picture.TestPattern;
import oledqa.verdict.Limit;
import oledqa.verdict.Numbers;

/** Takes the readings of one scenario, each in the way that its quantity needs. */
final class Figures {
  private static final int READINGS_AFTER_A_HIGH_ONE = 7;

  /** A reading that is this many times the median is no mere noise. */
  private static final double SPIKE = 1.2;

  /** A current this many times a meter's uncertainty cannot be missed. */
  private static final double SURELY_SEEN = 10;

  private final Session session;
  private final Meters meters;
  private final Map<List<Object>, Photometer.Light> exposures = new HashMap<>();

  Figures(Session session) {
    this.session = session;
    this.meters = session.meters();
  }

  /** Luminance is that of the lit dots. */
  Figure of(Quantity quantity, String rail) {
    return figure(
        quantity,
        rail,
        quantity == Quantity.LUMINANCE ? meters.litLuminance() : read(quantity, rail));
  }

  /** The same, on the rail of a limit, and with as much care as that limit needs. */
  Figure forLimit(Quantity quantity, String name) {
    PartLimit named = session.profile().limit(name);
    if (!quantity.units().contains(named.limit().unit())) {
      throw new InputException(
          "the limit '"
              + name
              + "' ("
              + named.limit().describe()
              + ") is not a "
              + quantity.words());
    }
    return switch (quantity) {
      case CONTRAST_RATIO -> figure(quantity, "", contrast(named));
      case CURRENT -> figure(quantity, named.rail(), current(named));
      default -> of(quantity, named.rail());
    };
  }

  /** A reading above the maximum may have met a spike, so the median of several then counts. */
  private Reading current(PartLimit named) {
    Limit limit = named.limit();
    double most =
        Objects.requireNonNullElse(limit.max(), Double.POSITIVE_INFINITY)
            / (limit.unit().equals("uA") ? 1000 : 1);
    Reading first = meters.milliamps(named.rail());
    requireFlow(named, first);
    if (first.value() - first.uncertainty() <= most) {
      return first;
    }
    Reading median =
        Stream.generate(() -> meters.askMilliamps(named.rail()))
            .limit(READINGS_AFTER_A_HIGH_ONE)
            .toList()
            .stream()
            .map(Supplier::get)
            .sorted(Comparator.comparingDouble(Reading::value))
            .toList()
            .get(READINGS_AFTER_A_HIGH_ONE / 2);
    if (median.value() + median.uncertainty() < Math.min(most, first.value() / SPIKE)) {
      session.doubt(
          "the "
              + named.rail()
              + " current was once "
              + Numbers.plain(first.value(), "mA")
              + ", above its maximum: it has spikes; no ground to reject, as its usual level is"
              + " within the limit");
    }
    return median;
  }

  /** A meter that is not in the circuit would pass any maximum. A dead pump may draw nothing. */
  private void requireFlow(PartLimit named, Reading milliamps) {
    Double typical = named.limit().typical();
    if (typical != null
        && named.limit().unit().equals("mA")
        && typical > SURELY_SEEN * milliamps.uncertainty()
        && milliamps.lostInNoise()
        && session.profile().rail(named.rail()).role() != Rail.Role.PUMP
        && session.watch().sawLight()) {
      throw new BenchFault(
          "the glass lights, but no current flows through the meter of "
              + named.rail()
              + "; check that it is in that rail, and on its current terminals");
    }
  }

  private Figure figure(Quantity quantity, String rail, Reading reading) {
    boolean electrical = quantity.electrical();
    return new MeterFigure(
        session,
        (electrical ? rail + " " : "") + quantity.words(),
        reading,
        quantity.units().get(0),
        quantity,
        electrical ? rail : "");
  }

  /** A new reading, as a percentage of an earlier one. */
  Figure against(Quantity quantity, Reading before) {
    Reading after = read(quantity, session.profile().logicRail().name());
    if (before.lostInNoise() && after.lostInNoise()) {
      String nil = "the " + quantity.words() + " was nil both times";
      if (!quantity.electrical()) {
        requireLight(after, nil);
      }
      throw new NotObserved(nil + ", as far as the meter can tell");
    }
    Reading percent = after.over(before, 1).times(100);
    return new MeterFigure(
        session, quantity.words() + " against the reading noted", percent, "%", quantity, "");
  }

  /** The least contrast ratio that calls for no remark. */
  private static double leastContrast(PartLimit named) {
    return Stream.concat(Stream.of(named.limit()), Stream.ofNullable(named.advisory()))
        .mapToDouble(
            limit ->
                limit.onlyTypical()
                    ? requireNonNull(limit.typical()) / 2
                    : Objects.requireNonNullElse(limit.min(), 0.0))
        .max()
        .orElseThrow();
  }

  /**
   * Stray light can only lower it, so the dark is read with care only if the quick way does not
   * pass.
   */
  private Reading contrast(PartLimit named) {
    double least = leastContrast(named);
    Reading lit = luminanceOfAll();
    session.draw(session.profile().glass().dark());
    Reading ratio = lit.over(meters.luminanceAtMost(), least);
    Predicate<Reading> passes = figure -> figure.value() - figure.uncertainty() >= least;
    if (passes.test(ratio)) {
      return ratio;
    }
    if (!session.reportedDots().isDark()) {
      throw session.hiddenByReportedDots();
    }
    Reading dark = meters.faintLuminance(faint -> passes.test(lit.over(faint, least)));
    ratio = lit.over(dark, least);
    if (dark.lostInNoise() && ratio.value() < least) {
      requireLight(lit, "the glass stays dark");
      throw new NotObserved(
          "the bench lacks a light meter that can resolve a contrast of "
              + named.limit().describe()
              + "; this one reaches about "
              + Math.round(ratio.value()));
    }
    return ratio;
  }

  /**
   * Too little light for the meter is the unit's fault only if the sight finds the glass dark too.
   */
  private void requireLight(Reading light, String complaint) {
    boolean seenDark = session.watch().sight().isPresent() && !session.watch().sawLight();
    session.observed();
    Faults.assertNone(Faults.when(light.lostInNoise() && seenDark, () -> complaint));
  }

  /** Luminance is the mean over the whole glass. */
  Reading read(Quantity quantity, String rail) {
    return switch (quantity) {
      case CURRENT -> meters.milliamps(rail);
      case VOLTAGE -> meters.volts(rail);
      case LUMINANCE -> meters.light().luminance();
      case X_COORDINATE -> colour().x();
      case Y_COORDINATE -> colour().y();
      case CONTRAST_RATIO -> {
        Reading lit = luminanceOfAll();
        session.draw(session.profile().glass().dark());
        yield lit.over(meters.light().luminance(), 0);
      }
    };
  }

  private Reading luminanceOfAll() {
    session.draw(TestPattern.ALL.on(session.profile().glass()));
    return meters.light().luminance();
  }

  /** One exposure gives both coordinates. */
  private Photometer.Light colour() {
    Photometer.Light light =
        exposures.computeIfAbsent(session.host().stimulus(), same -> meters.exposure());
    if (Double.isNaN(light.x().value())) {
      throw NotObserved.lacking("a meter that gives colour coordinates");
    }
    // A meter gives 0 for both where it has too little light, and no real colour has either at 0.
    if (light.luminance().lostInNoise() || light.x().value() <= 0 || light.y().value() <= 0) {
      requireLight(light.luminance(), "the glass stays dark");
      throw new NotObserved(
          "too little light reaches the meter for it to tell the colour; bring its sensor nearer to"
              + " the glass, or use a hand-held meter");
    }
    return light;
  }
}
