package oledqa.steps;

import static oledqa.api.OledAssertions.assertThat;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.EnumMap;
import java.util.Map;
import oledqa.api.Figure;
import oledqa.bench.Reading;
import oledqa.input.InputException;

/** Steps that read a meter and hold the reading to a limit. */
public final class MeasurementSteps {
  /** In volts. No more than a pump's own supply reaches its output by itself. */
  private static final double NOT_PUMPING = 4.5;

  private final Figures figures;
  private final String logicRail;
  private final Map<Quantity, Reading> noted = new EnumMap<>(Quantity.class);

  public MeasurementSteps(Session session) {
    this.figures = new Figures(session);
    this.logicRail = session.profile().logicRail().name();
  }

  @Then("the {quantity} is within the limit {string}")
  @Meaning(
      "A limit in the part's profile. Luminance is that of the lit dots of the picture last drawn."
          + " The contrast ratio draws all dots, then none.")
  public void withinLimit(Quantity quantity, String name) {
    assertThat(figures.forLimit(quantity, name)).isWithinLimit(name);
  }

  @Then("the charge pump's voltage is within the limit {string}")
  @Meaning("The same for a voltage, naming the pump if it fails.")
  public void pumpWithinLimit(String name) {
    Figure volts = figures.forLimit(Quantity.VOLTAGE, name);
    try {
      assertThat(volts).isWithinLimit(name);
    } catch (AssertionError beyond) {
      throw new AssertionError(
          (volts.value() < NOT_PUMPING
                  ? "the charge pump is dead, or the controller has none: "
                  : "the charge pump makes the wrong voltage: ")
              + beyond.getMessage(),
          beyond);
    }
  }

  @When("the {quantity} is noted")
  @Meaning("Keeps a reading to compare with. A current or voltage is the first rail's.")
  public void note(Quantity quantity) {
    noted.put(quantity, figures.read(quantity, logicRail));
  }

  @Then("the {quantity} has {trend}")
  @Meaning("Compares a new reading with the one noted.")
  public void compare(Quantity quantity, Trend trend) {
    Reading before = noted.get(quantity);
    if (before == null) {
      throw new InputException(
          "this step needs 'When the " + quantity.words() + " is noted' before it");
    }
    assertThat(figures.against(quantity, before)).isWithin(trend.limit());
  }
}
