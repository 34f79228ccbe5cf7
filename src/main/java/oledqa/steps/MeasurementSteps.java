package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import oledqa.bench.NotObserved;
import oledqa.bench.Photometer;
import oledqa.bench.Reading;
import oledqa.input.InputException;
import oledqa.part.PartLimit;
import oledqa.picture.TestPattern;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;

/** Steps that read a meter and hold the reading to a limit. */
public final class MeasurementSteps {
  private static final int SHORTEST_LINE = 16;

  private final Session session;
  private final Meters meters;
  private final Map<List<Object>, Photometer.Light> exposures = new HashMap<>();
  private final Map<Quantity, Reading> noted = new EnumMap<>(Quantity.class);

  public MeasurementSteps(Session session) {
    this.session = session;
    this.meters = session.meters();
  }

  @Then("the {quantity} is within the limit {string}")
  @Meaning(
      "A limit in the part's profile. Luminance is that of the lit dots of the picture last drawn."
          + " The contrast ratio draws all dots, then none.")
  public void withinLimit(Quantity quantity, String name) {
    PartLimit named = session.profile().limit(name);
    Limit limit = named.limit();
    if (!quantity.units().contains(limit.unit())) {
      throw new InputException(
          "the limit '" + name + "' (" + limit.describe() + ") is not a " + quantity.words());
    }
    Reading reading =
        switch (quantity) {
          case LUMINANCE -> meters.litLuminance();
          case CONTRAST_RATIO -> contrast(named);
          default -> read(quantity, named.rail());
        };
    if (limit.unit().equals("uA")) {
      reading = reading.times(1000);
    }
    new Figures(session)
        .judge(name, quantity, reading)
        .forEach(measurement -> judge(quantity, measurement));
  }

  /**
   * Stray light can only lower it, so the dark is read with care only if the quick way does not
   * pass.
   */
  private Reading contrast(PartLimit named) {
    double least = Figures.leastContrast(named);
    Reading lit = luminanceOfAll();
    session.draw(session.profile().glass().dark());
    Reading ratio = lit.over(meters.luminanceAtMost(), least);
    if (ratio.value() - ratio.uncertainty() >= least) {
      return ratio;
    }
    if (!session.reportedDots().isDark()) {
      throw session.hiddenByReportedDots();
    }
    Reading dark = meters.faintLuminance();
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
    assertThat(light.lostInNoise() && seenDark).withFailMessage(complaint).isFalse();
  }

  @When("the {quantity} is noted")
  @Meaning("Keeps a reading to compare with. A current or voltage is the first rail's.")
  public void note(Quantity quantity) {
    noted.put(quantity, read(quantity, session.profile().logicRail().name()));
  }

  @Then("the {quantity} has {trend}")
  @Meaning("Compares a new reading with the one noted.")
  public void compare(Quantity quantity, Trend trend) {
    Reading before = noted.get(quantity);
    if (before == null) {
      throw new InputException(
          "this step needs 'When the " + quantity.words() + " is noted' before it");
    }
    Reading after = read(quantity, session.profile().logicRail().name());
    if (before.lostInNoise() && after.lostInNoise()) {
      String nil = "the " + quantity.words() + " was nil both times";
      if (!quantity.electrical()) {
        requireLight(after, nil);
      }
      throw new NotObserved(nil + ", as far as the meter can tell");
    }
    Reading percent = after.over(before, 1).times(100);
    judge(
        quantity,
        trend
            .limit()
            .judge(
                quantity.words() + " against the reading noted",
                percent.value(),
                percent.uncertainty()));
  }

  private void judge(Quantity quantity, Measurement measurement) {
    if (measurement.outcome() != Outcome.PASS
        && session.reportedDots().count() >= dotsThatSway(quantity)) {
      throw session.hiddenByReportedDots();
    }
    if (measurement.outcome() == Outcome.FAIL) {
      session.eye().ifPresent(Eye::readAgain);
    }
    session.judge(measurement);
  }

  /** One stuck dot ruins the contrast, and a faulty line moves the mean light and the current. */
  private static int dotsThatSway(Quantity quantity) {
    return switch (quantity) {
      case CONTRAST_RATIO -> 1;
      case LUMINANCE, CURRENT -> SHORTEST_LINE;
      default -> Integer.MAX_VALUE;
    };
  }

  private Reading read(Quantity quantity, String rail) {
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
        exposures.computeIfAbsent(session.host().stimulus(), same -> meters.light());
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
