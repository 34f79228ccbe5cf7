package oledqa.steps;

import static oledqa.steps.Faults.assertNone;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Optional;
import oledqa.driver.Host;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.part.StartUp;
import oledqa.trace.Hex;
import oledqa.trace.Trace;

/** Steps that talk to the controller and judge what it answers. */
public final class BusSteps {
  private final Session session;
  private final Host host;

  public BusSteps(Session session) {
    this.session = session;
    this.host = session.host();
  }

  @When("the host sends {trace}{remark}")
  @Meaning("Sends it, and lets each instruction finish.")
  public void send(Trace trace, String remark) {
    host.send(trace);
  }

  @When("the host writes {string}")
  @Meaning("Sends ASCII text as data bytes.")
  public void write(String text) {
    if (!text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      throw new InputException(Names.quote(text) + " is not ASCII; send its codes as d:XX instead");
    }
    Trace.Builder trace = new Trace.Builder();
    text.chars().forEach(trace::data);
    host.send(trace.build());
  }

  @Then("sending {trace} reads {string}{remark}")
  @Meaning("One hex byte for each S or R in the trace; a dot stands for any digit.")
  public void reads(Trace trace, String expected, String remark) {
    assertNone(new ReadBack(session).departure(trace, expected));
  }

  @Then("the address counter is {word}")
  @Meaning("Reads the status: not busy, and this hex address.")
  public void addressCounter(String address) {
    assertNone(new ReadBack(session).departureOfAddress(Hex.parse(address, 0x7F)));
  }

  @Then("every data line carries both levels")
  @Meaning("Walks a 1 through the address counter, and names a stuck or bridged line.")
  public void dataLines() {
    Optional<String> fault =
        new DataLines(host).findFault(session.profile().startUp(StartUp.STANDARD));
    session.observedBy(Session.BUS);
    assertNone(fault);
  }

  @Then("{word} addresses {string} hold both levels in every bit")
  @Meaning(
      "DDRAM or CGRAM, with hex ranges such as \"00-27 40-67\". Names a stuck bit or address line.")
  public void ramHolds(String ram, String ranges) {
    session.observedBy(Session.BUS);
    assertNone(new RamCheck(host, ram, ranges).findFault());
  }

  @Then("{word} addresses {string} pass a march test")
  @Meaning(
      "The same, and then March C-: each byte is read and inverted in turn, twice upwards and twice"
          + " downwards. Names an address that another one disturbs.")
  public void ramMarches(String ram, String ranges) {
    session.observedBy(Session.BUS);
    assertNone(new RamCheck(host, ram, ranges).march());
  }

  @Then("the answer to {trace} names the ordered controller:")
  @Meaning("Takes a table of controllers and what each would read.")
  public void identify(Trace probe, DataTable table) {
    assertNone(new Identification(session).byAnswer(probe, table.asMap()));
  }
}
