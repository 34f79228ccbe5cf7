package oledqa.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import oledqa.driver.Host;
import oledqa.driver.SupplyLevel;
import oledqa.part.StartUp;
import oledqa.trace.Hex;
import oledqa.trace.Token;
import oledqa.trace.Trace;

/** Steps that set the conditions and bring the module up. */
public final class PowerSteps {
  private final Session session;
  private final Host host;

  public PowerSteps(Session session) {
    this.session = session;
    this.host = session.host();
  }

  /** The same as {@link Session#beginScenario}, which the harness calls for each scenario. */
  public void beginScenario() {
    session.beginScenario();
  }

  @Given("the supply is at its {level}")
  @Meaning("Sets every rail for this scenario. Comes before the module is started.")
  public void conditionSupply(SupplyLevel level) {
    host.supplyAt(level);
  }

  @Given("the bus runs at its printed limits")
  @Meaning("Otherwise it runs at half that speed. Comes before the module is started.")
  public void conditionTiming() {
    host.runAtTimingLimits();
  }

  @Given("the module is started")
  @Meaning("Powered and given the profile's standard start-up: blank, with the display on.")
  public void start() {
    session.start(StartUp.STANDARD);
  }

  @Given("the module is started by its {string} start-up")
  @Meaning("The same, with another of the profile's start-ups.")
  public void startBy(String name) {
    session.start(name);
  }

  @Given("the module is running, in any state")
  @Meaning(
      "As 'the module is started'; but straight after another scenario that began so, the module is"
          + " left as that one left it. The scenario must set all that it relies on.")
  public void keepRunning() {
    session.keepRunning();
  }

  @Given("the module has just been powered")
  @Meaning("A cold start and the datasheet's wait, with no start-up bytes.")
  public void switchOn() {
    host.powerOn(8);
  }

  @Given("the module is unpowered")
  @Meaning("For a scenario that brings the rails up itself, with on:RAIL in a trace.")
  public void unpower() {
    host.unpower();
  }

  @When("the host repeats the start-up but for command {word}")
  @Meaning(
      "Sends an SSD1306's standard start-up without one command, to show what a reset left there.")
  public void repeatStartUp(String command) {
    host.send(
        host.dialect()
            .without(
                Hex.parse(command, 0xFF), session.profile().startUp(StartUp.STANDARD).bytes()));
  }

  @Then("no other rail is shorted")
  @Meaning(
      "Brings each rail but the first up and down again. Any rail is checked whenever it comes up.")
  public void noShorts() {
    Trace.Builder trace = new Trace.Builder();
    session.profile().rails().stream()
        .skip(1)
        .forEach(
            rail ->
                trace
                    .add(new Token.Power(rail.name(), true))
                    .add(new Token.Power(rail.name(), false)));
    host.send(trace.build());
    session.observedBy("supply's current limit");
  }

  @Given("the host uses {int} data lines")
  @Meaning("8 or 4. Changes the host's side alone, once the module is powered.")
  public void useDataLines(int lines) {
    host.requireInUse();
    host.useDataLines(lines);
  }
}
