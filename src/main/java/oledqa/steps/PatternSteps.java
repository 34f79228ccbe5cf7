package oledqa.steps;

import static oledqa.api.OledAssertions.assertThat;
import static oledqa.steps.Faults.assertNone;

import io.cucumber.java.en.Then;
import oledqa.input.InputException;
import oledqa.verdict.Limit;

/** The steps of the pattern check. Each looks for one of the datasheets' defects, and no other. */
public final class PatternSteps {
  private final Session session;
  private final PatternCheck pattern;

  public PatternSteps(Session session) {
    this.session = session;
    this.pattern = new PatternCheck(session);
  }

  @Then("the glass lights")
  @Meaning("At least one dot is lit. A light meter will do, where nothing can see the glass.")
  public void lights() {
    assertNone(pattern.noLight());
  }

  @Then("the glass follows the data")
  @Meaning("Draws all dots and then none, and some dot goes dark.")
  public void followsData() {
    assertNone(pattern.ignoredData());
  }

  @Then("no row or column of the picture is missing")
  @Meaning("Judges whole lines of the picture last drawn, and leaves single dots alone.")
  public void noLineMissing() {
    assertNone(pattern.missingLines());
  }

  @Then("no dot outside the picture lights")
  @Meaning("Judges the dark dots of the picture last drawn, and names shorted neighbours.")
  public void noShorts() {
    assertNone(pattern.shorts());
  }

  @Then("no single dot is darker than the limit {string}")
  @Meaning(
      "Compares each lit dot with the median. Dim areas of more than four dots are left alone.")
  public void noDarkerDots(String limitName) {
    Limit limit = percentLimit(limitName);
    if (session.eye().isPresent()) {
      assertNone(pattern.byEye(Seen.DARKER_DOT));
    } else {
      assertThat(new Evenness(session, limit).dimmestSingleDot()).isWithin(limit);
    }
  }

  @Then("the light is even within the limit {string}")
  @Meaning("Dimmest over normal (B/A) and normal over brightest (A/C), where normal is the median.")
  public void lightIsEven(String limitName) {
    Limit limit = percentLimit(limitName);
    if (session.eye().isPresent()) {
      assertNone(pattern.byEye(Seen.DARKER_DOT, Seen.UNEVEN));
    } else {
      Evenness light = new Evenness(session, limit);
      try {
        assertThat(light.dimmest()).isWithin(limit);
        assertThat(light.brightest()).isWithin(limit);
      } catch (AssertionError uneven) {
        throw light
            .slope()
            .map(slope -> new AssertionError(slope + ": " + uneven.getMessage(), uneven))
            .orElse(uneven);
      }
      light.reviewTexture();
    }
  }

  @Then("every bit of the graphic RAM shows both levels")
  @Meaning(
      "Writes it from the left and from the right at both levels (for an operator, bands from the"
          + " left), and brings each part onto the glass. Names a stuck or coupled bit.")
  public void graphicRamHolds() {
    assertNone(new GraphicRamCheck(session).findFault());
  }

  private Limit percentLimit(String name) {
    Limit limit = session.profile().limit(name).limit();
    if (!limit.unit().equals("%") || limit.min() == null) {
      throw new InputException("the limit '" + name + "' must have a min, in %");
    }
    return limit;
  }
}
