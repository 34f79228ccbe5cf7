package oledqa.steps;

import static oledqa.steps.Faults.assertNone;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import oledqa.input.InputException;
import org.jspecify.annotations.Nullable;

/** Steps that leave the module as it is for a while, and look for what changes. Internal. */
public final class HoldSteps {
  private final Session session;
  private @Nullable Retention filled;

  public HoldSteps(Session session) {
    this.session = session;
  }

  @When("the host fills the RAM to light all dots")
  @Meaning(
      "Gives every bit a level. A fill that the scenario before left is kept, so its time counts.")
  public void fill() {
    filled = new Retention(session, true);
    filled.fill();
  }

  @When("the host fills the RAM with the opposite")
  @Meaning("The same, with every bit at its other level.")
  public void fillOpposite() {
    filled = new Retention(session, false);
    filled.fill();
  }

  @Then("every bit has kept its level after {int} ms")
  @Meaning(
      "Counts from when the RAM was filled. Reads a character controller's text and user characters"
          + " back, and sees graphic RAM on the glass.")
  public void kept(int millis) {
    if (filled == null) {
      throw new InputException("this step needs 'When the host fills the RAM ...' before it");
    }
    assertNone(filled.findLoss(Duration.ofMillis(millis)));
  }

  @Then("the light and the current are steady for {int} ms")
  @Meaning(
      "For all dots lit. A line that drops out fails. Drift, flicker and spikes call for review.")
  public void steady(int millis) {
    assertNone(session.steadiness().watchAll(Duration.ofMillis(millis)));
  }

  @Then("the current is steady for {int} ms")
  @Meaning("Reads each rail as often as it can. A spike or a dip calls for review.")
  public void steadyCurrent(int millis) {
    session.steadiness().watchCurrent(Duration.ofMillis(millis));
  }

  @When("the glass has been lit for {int} ms in all")
  @Meaning("Since power came on. Keeps the picture up for whatever is left of that.")
  public void soak(int millis) {
    session.steadiness().soak(Duration.ofMillis(millis));
  }

  @Then("no line has dropped out of any picture so far")
  @Meaning("Judges every look that a camera has taken of a drawn picture, in any scenario.")
  public void noDropout() {
    assertNone(session.steadiness().dropout());
  }

  @Then("the light and the current are as they were at first")
  @Meaning(
      "For all dots lit, against the step that found them steady, if it has run. A change of 10 %"
          + " calls for review.")
  public void asAtFirst() {
    session.steadiness().compareWithFirst();
  }
}
