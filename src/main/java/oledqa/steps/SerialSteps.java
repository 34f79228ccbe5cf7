package oledqa.steps;

import static oledqa.steps.Faults.assertNone;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.LinkedHashMap;
import java.util.Map;
import oledqa.picture.Dots;
import oledqa.trace.Trace;

/** Steps for I2C framing, and for telling the SSD1306 from its look-alikes. */
public final class SerialSteps {
  private final Session session;
  private final Identification identity;

  public SerialSteps(Session session) {
    this.session = session;
    this.identity = new Identification(session);
  }

  @When("the host makes the I2C transfer {trace}{remark}")
  @Meaning("Sends just these bytes after the module's address, control bytes included.")
  public void transfer(Trace bytes, String remark) {
    session.host().transfer(session.profile().i2cAddress(), bytes.bytes());
  }

  @Then("the module acknowledges its own I2C address and no other")
  @Meaning("Tries every address.")
  public void acknowledges() {
    assertNone(identity.byAddress());
  }

  @Then("the glass names the ordered controller:")
  @Meaning("Takes a table of controllers and the picture that each would show. The nearest counts.")
  public void identify(DataTable table) {
    Words words = new Words(session);
    Map<String, Dots> pictures = new LinkedHashMap<>();
    table.asMap().forEach((name, picture) -> pictures.put(name, words.picture(picture)));
    assertNone(identity.byPicture(pictures));
  }

  @Then("the kind of SSD1306 is recorded")
  @Meaning(
      "Tells an SSD1306B or SSD1315 from the original on a started module, and notes it on the"
          + " unit.")
  public void recordKind() {
    identity.recordKind();
  }
}
