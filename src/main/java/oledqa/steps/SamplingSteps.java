package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.part.Catalogue;
import oledqa.part.SamplingTerms;
import oledqa.sampling.Aql;
import oledqa.sampling.Level;
import oledqa.sampling.Plan;
import oledqa.sampling.Severity;
import oledqa.sampling.Switching;
import oledqa.sampling.Tally;
import org.jspecify.annotations.Nullable;

/** Steps for MIL-STD-105E. They need no module. */
public final class SamplingSteps {
  private final Session session;
  private long lotSize;
  private Level level = Level.II;
  private Severity severity = Severity.NORMAL;
  private @Nullable Switching switching;

  public SamplingSteps(Session session) {
    this.session = session;
  }

  @Given("lots of {int} at level {word}, under {word} inspection")
  @Meaning("Sets the lot size, the level and the severity.")
  public void lots(int size, String levelName, String severityName) {
    lotSize = size;
    level = Level.parse(levelName);
    severity = Severity.parse(severityName);
  }

  @Then("the code letter is {word}")
  @Meaning("Table I.")
  public void letter(String expected) {
    expect("the code letter", "" + level.letter(lotSize), expected);
  }

  @Then("AQL {word} takes {int} units, with Ac {int} and Re {int}")
  @Meaning("Tables II-A to II-C, with arrows followed and the sample capped at the lot.")
  public void plan(String aql, int n, int ac, int re) {
    Plan plan = planFor(aql);
    expect("the plan", plan.n() + ", " + plan.ac() + "/" + plan.re(), n + ", " + ac + "/" + re);
  }

  @Then("at AQL {word}, {int} defective(s) give(s) {word}")
  @Meaning("accept, accept-in-gap or reject.")
  public void decision(String aql, int defectives, String expected) {
    expect("the decision", Names.of(planFor(aql).decide(defectives)), expected);
  }

  @Then("AQL {word} accepts {int} % of lots that are {word} % defective")
  @Meaning("A point of the operating characteristic curve, to the nearest whole percent.")
  public void risk(String aql, int percent, String quality) {
    expect(
        "the percentage accepted",
        Math.round(100 * planFor(aql).chanceOfAccepting(Setting.decimal(quality))),
        (long) percent);
  }

  @Then("these units count as {string} defectives at AQLs {string}:")
  @Meaning("Takes a table of places in the sample, and the AQL of each defect found there.")
  public void tally(String counts, String aqls, DataTable table) {
    List<Plan> plans = words(aqls).map(this::planFor).toList();
    Map<Integer, List<Aql>> units = new HashMap<>();
    table
        .asMap()
        .forEach(
            (place, defects) ->
                units.put((int) Setting.decimal(place), words(defects).map(Aql::parse).toList()));
    expect(
        "the count",
        plans.stream().map(plan -> "" + Tally.defectives(plan.aql(), units, plans)).toList(),
        words(counts).toList());
  }

  @When("at AQL {word} the next lots have {string} defectives")
  @Meaning(
      "A count for each lot, each on the plan then in force. 0*10 repeats; r3 is a resubmitted"
          + " lot.")
  public void history(String aql, String counts) {
    Switching state =
        switching == null ? new Switching(Aql.parse(aql), severity, false, List.of()) : switching;
    for (String word : words(counts).toList()) {
      Matcher lot = Pattern.compile("(r?)(\\d{1,4})(?:\\*(\\d{1,3}))?").matcher(word);
      if (!lot.matches()) {
        throw new InputException(Names.quote(word) + " is not a count such as 2, 0*10 or r3");
      }
      for (int left = lot.group(3) == null ? 1 : Integer.parseInt(lot.group(3)); left > 0; left--) {
        state =
            state.after(
                new Switching.Inspection(
                    Plan.of(lotSize, level, state.aql(), state.severity()),
                    Integer.parseInt(lot.group(2)),
                    !lot.group(1).isEmpty()));
      }
    }
    switching = state;
  }

  @When("a person records {word}")
  @Meaning("approve-reduced, restore-normal or resume.")
  public void act(String action) {
    switching = history().after(Names.find("action", action, Switching.Action.class));
  }

  @Then("inspection is then {word}")
  @Meaning("normal, tightened, reduced or discontinued.")
  public void state(String expected) {
    expect("inspection", history().state(), expected);
  }

  @Then("{word} would be {word}")
  @Meaning("Whether one of those actions would be allowed or refused.")
  public void allowed(String action, String expected) {
    expect(
        action,
        history().objection(Names.find("action", action, Switching.Action.class)).isEmpty()
            ? "allowed"
            : "refused",
        expected);
  }

  @Then("{word} is sampled at level {word} for AQLs {string}, {string}")
  @Meaning("A built-in part's terms: \"as printed\" or \"by default\".")
  public void terms(String part, String levelName, String aqls, String footing) {
    SamplingTerms terms = Catalogue.builtIn().find(part).sampling();
    expect(
        "the terms",
        List.of(terms.level(), terms.aqls(), terms.printed() ? "as printed" : "by default"),
        List.of(Level.parse(levelName), words(aqls).map(Aql::parse).toList(), footing));
  }

  private Plan planFor(String aql) {
    return Plan.of(lotSize, level, Aql.parse(aql), severity);
  }

  private Switching history() {
    if (switching == null) {
      throw new InputException("this step needs some lots before it");
    }
    return switching;
  }

  private static Stream<String> words(String text) {
    return Arrays.stream(text.strip().split("\\s+", -1));
  }

  private void expect(String what, Object found, Object expected) {
    session.observed();
    assertThat(found)
        .withFailMessage(() -> what + " is " + found + ", not " + expected)
        .isEqualTo(expected);
  }
}
