package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.EnumMap;
import java.util.Map;
import oledqa.bench.NotObserved;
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
  private final Map<Quantity, Reading> noted = new EnumMap<>(Quantity.class);

  private boolean darkUnresolved;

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
        quantity == Quantity.LUMINANCE ? meters.litLuminance() : read(quantity, named.rail());
    if (limit.unit().equals("uA")) {
      reading = reading.times(1000);
    }
    String title = quantity.electrical() ? named.rail() + " " + quantity.words() : quantity.words();
    Measurement measurement = limit.judge(title, reading.value(), reading.uncertainty());
    // With the dark glass lost in the meter's noise, the true ratio may be anything above the
    // reading.
    if (quantity == Quantity.CONTRAST_RATIO
        && darkUnresolved
        && measurement.outcome() != Outcome.PASS) {
      throw NotObserved.lacking("a light meter that can resolve a contrast of " + limit.describe());
    }
    judge(quantity, measurement);
    if (named.advisory() != null) {
      judge(quantity, named.advisory().judge(title, reading.value(), reading.uncertainty()));
    }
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
    session.observed();
    assertThat(before.value())
        .withFailMessage(() -> "the " + quantity.words() + " noted was nil")
        .isGreaterThan(before.uncertainty());
    Reading percent =
        ratio(read(quantity, session.profile().logicRail().name()), before).times(100);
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
      case X_COORDINATE -> colour(meters.light().x());
      case Y_COORDINATE -> colour(meters.light().y());
      case CONTRAST_RATIO -> {
        Reading lit = luminanceOf(TestPattern.ALL);
        Reading dark = luminanceOf(TestPattern.NONE);
        darkUnresolved = dark.lostInNoise() && !lit.lostInNoise();
        yield ratio(lit, dark);
      }
    };
  }

  private Reading luminanceOf(TestPattern pattern) {

    session.draw(pattern.on(session.profile().glass()));
    return meters.light().luminance();
  }

  private static Reading colour(Reading coordinate) {
    if (Double.isNaN(coordinate.value())) {
      throw NotObserved.lacking("a meter that gives colour coordinates");
    }
    return coordinate;
  }

  /**
   * A divisor lost in the meter's noise counts as that noise, which gives a floor for the ratio.
   */
  private static Reading ratio(Reading top, Reading bottom) {
    double divisor = Math.max(bottom.value(), bottom.uncertainty());
    double value = top.value() / divisor;
    if (bottom.lostInNoise()) {
      double least = (top.value() - top.uncertainty()) / (divisor + bottom.uncertainty());
      return new Reading(value, value - least);
    }
    double most = (top.value() + top.uncertainty()) / (divisor - bottom.uncertainty());
    return new Reading(value, most - value);
  }
}
