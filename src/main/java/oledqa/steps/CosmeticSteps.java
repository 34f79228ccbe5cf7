package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.cosmetic.Conditions;
import oledqa.cosmetic.CosmeticVerdict;
import oledqa.cosmetic.Cosmetics;
import oledqa.cosmetic.Finding;
import oledqa.criteria.Column;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.stress.AfterStress;
import oledqa.stress.StressVerdict;
import oledqa.stress.TestedUnit;
import oledqa.stress.TestedUnit.Figure;
import oledqa.stress.TestedUnit.Result;
import oledqa.verdict.Outcome;

/** Steps that hold made-up findings and records to a built-in part's inspection criteria. */
public final class CosmeticSteps {
  private static final Pattern FINDING =
      Pattern.compile("(?:(\\d+) )?([a-z-]+)(?: (\\S+) x (\\S+))?((?: \\w+=\\S+)*+)");
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** Read on first use, since most runs have no such scenario. */
  private static final class BuiltIn {
    static final Catalogue PARTS = Catalogue.builtIn();
  }

  private final Session session;
  private final List<Finding> findings = new ArrayList<>();
  private List<Profile> parts = List.of();

  public CosmeticSteps(Session session) {
    this.session = session;
  }

  @Given("the datasheet(s) of {string}")
  @Meaning("Built-in parts, with commas between. What follows must hold for each of them.")
  public void datasheets(String names) {
    parts = BuiltIn.PARTS.select(List.of(names.split(",", -1)));
  }

  @When("the inspector finds {string}")
  @Meaning(
      "One unit's findings, with semicolons between. Each is a count if above 1, the defect, LENGTH"
          + " x WIDTH in mm, and other columns as name=value.")
  public void finds(String text) {
    for (String one : text.split(";", -1)) {
      Matcher finding = FINDING.matcher(one.strip());
      if (!finding.matches()) {
        throw new InputException(Names.quote(one) + " is not like '2 spot 0.2 x 0.1 zone=B'");
      }
      Map<String, String> values = new HashMap<>();
      values.put("count", finding.group(1));
      values.put("length_mm", finding.group(3));
      values.put("width_mm", finding.group(4));
      values.values().removeIf(Objects::isNull);
      for (String pair : finding.group(5).split(" ", -1)) {
        if (!pair.isEmpty()) {
          String[] sides = pair.split("=", 2);
          Column column =
              Names.find("column", sides[0], EnumSet.allOf(Column.class), Column::heading);
          values.put(column.heading(), sides[1]);
        }
      }
      findings.add(new Finding("unit", finding.group(2), values, one.strip()));
    }
  }

  @Then("the cosmetic verdict is {string}")
  @Meaning("Either pass, or the class and AQL of the worst breach, such as minor 2.5.")
  public void verdict(String expected) {
    if (findings.isEmpty()) {
      throw new InputException("this step needs 'When the inspector finds ...' before it");
    }
    for (Profile part : parts()) {
      CosmeticVerdict unit = Cosmetics.judge(part, findings).get(0);
      String verdict =
          unit.breaches().stream()
              .map(breach -> breach.defect().aqlClass() + " " + breach.defect().aql())
              .findFirst()
              .orElse("pass");
      assertThat(verdict).as("%s: %s", part.part(), unit.rule()).isEqualTo(expected);
    }
  }

  @Then("the findings are refused with {string}")
  @Meaning("They are an input error, not a defect, and the message holds these words.")
  public void refused(String words) {
    for (Profile part : parts()) {
      assertThatThrownBy(() -> Cosmetics.judge(part, findings))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(words);
    }
  }

  @Then("an inspection at a {word} of {string} is {string}")
  @Meaning("A temperature, humidity, light or distance is valid or void by the printed conditions.")
  public void condition(String name, String value, String expected) {
    for (Profile part : parts()) {
      List<String> departures = Conditions.check(part, Map.of(name, value));
      assertThat(departures.isEmpty() ? "valid" : "void").as(part.part()).isEqualTo(expected);
    }
  }

  @Then("the stress test {string} is {string}")
  @Meaning("The conditions of one of the profile's reliability tests.")
  public void stressTest(String name, String conditions) {
    for (Profile part : parts()) {
      assertThat(AfterStress.printed(part).tests()).as(part.part()).containsEntry(name, conditions);
    }
  }

  @Then(
      "after stress, function {string} with {bigdecimal} % luminance and {bigdecimal} % current is"
          + " a {string}")
  @Meaning(
      "The outcome of the function checks, exact readings against those before, and the verdict.")
  public void afterStress(
      String function, BigDecimal luminance, BigDecimal current, String expected) {
    Outcome outcome = Names.find("outcome", function, Outcome.class);
    for (Profile part : parts()) {
      StressVerdict unit =
          AfterStress.judge(
              part,
              tested(part, 0, Outcome.PASS, HUNDRED, HUNDRED),
              tested(part, 1, outcome, luminance, current));
      assertThat(unit.verdict().toString()).as("%s", unit).isEqualTo(expected);
    }
  }

  private static TestedUnit tested(
      Profile part, int second, Outcome function, BigDecimal luminance, BigDecimal current) {
    List<Figure> figures =
        List.of(
            new Figure("luminance", luminance, BigDecimal.ZERO, "cd/m2"),
            new Figure("current", current, BigDecimal.ZERO, "mA"));
    List<Result> results = List.of(new Result("CHECK", function, "", "", figures));
    return new TestedUnit(part.part(), "unit", true, Instant.ofEpochSecond(second), results);
  }

  /** The parts that a Then step is about to judge by. */
  private List<Profile> parts() {
    if (parts.isEmpty()) {
      throw new InputException("this step needs 'Given the datasheet of ...' before it");
    }
    session.observed();
    return parts;
  }
}
