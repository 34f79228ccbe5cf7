package oledqa.steps;

import static oledqa.api.OledAssertions.assertThat;
import static oledqa.steps.Faults.assertNone;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import oledqa.picture.Dots;
import oledqa.picture.Region;
import oledqa.trace.Trace;

/** Steps that see a command's effect, and name the command if it has none. Internal. */
public final class CommandSteps {
  private final Session session;
  private final Effects effects;

  public CommandSteps(Session session) {
    this.session = session;
    this.effects = new Effects(session);
  }

  @When("the host tries the {string} command {trace}{remark}")
  @Meaning("Sends it. If the check that follows fails, this command is named as the cause.")
  public void tryCommand(String name, Trace bytes, String remark) {
    suspect("the " + name + " command (" + bytes + ")");
    session.host().send(bytes);
  }

  @When("the suspect is {string}")
  @Meaning("If the check that follows fails, its message begins by saying that this does not work.")
  public void suspect(String name) {
    session.onTrial().add(name);
  }

  @Then("a camera sees {picture}{remark}")
  @Meaning(
      "As 'the glass shows', for a step on the way. An operator is spared it, and sees only where"
          + " the steps lead.")
  public void cameraSees(Dots picture, String remark) {
    if (session.eye().isEmpty()) {
      assertThat(session.lookFor(picture)).shows(picture);
    }
  }

  @Then("a camera reads {text}{remark}")
  @Meaning("The same, for text.")
  public void cameraReads(Text text, String remark) {
    if (session.eye().isEmpty()) {
      assertThat(session.look("")).showsText(text.lines(), session.profile().glass().dark());
    }
  }

  @Then("the {string} command {trace}{remark} dims the glass")
  @Meaning(
      "For a picture just drawn, or every dot lit. Compares the light before and after, by camera"
          + " or by eye.")
  public void dims(String name, Trace bytes, String remark) {
    assertNone(effects.dimming(() -> tryCommand(name, bytes, remark)));
  }

  @Then("the picture scrolls sideways, at about {int} columns a second")
  @Meaning(
      "A picture that stands still fails. Half or twice that pace calls for review; or, beside a"
          + " golden unit, a third less or half more than its own.")
  public void scrolls(int pace) {
    assertNone(effects.scrolling(pace));
  }

  @Then("the place {string} blinks, about every {int} ms")
  @Meaning("Nothing blinking fails. Its pace is judged as that of a scroll is.")
  public void blinks(String places, int millis) {
    assertNone(
        effects.blinking(
            Region.parse(places, session.profile().glass()), Duration.ofMillis(millis)));
  }
}
