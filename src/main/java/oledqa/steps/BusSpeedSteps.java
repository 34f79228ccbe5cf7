package oledqa.steps;

import io.cucumber.java.en.When;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import oledqa.bench.BusTiming;
import oledqa.bench.CycleTime;
import oledqa.input.InputException;
import oledqa.verdict.Exhibit;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;

/** Says how near a bench comes to the printed bus timing. It judges nothing. Internal. */
public final class BusSpeedSteps {
  /** Two times within this ratio are told as one. */
  private static final double ALIKE = 1.1;

  private final Session session;

  public BusSpeedSteps(Session session) {
    this.session = session;
  }

  @When("the cycle time reached at the printed limits is recorded")
  @Meaning(
      "Puts the bench's bus cycle beside the printed one in the result. It never fails a unit.")
  public void recordCycleTime() {
    session.host().requireInUse();
    if (session.host().liveRails().isEmpty()) {
      throw new InputException("this step needs a started module");
    }
    BusTiming printed = session.profile().timing();
    CycleTime reached = session.bench().cycleTime(printed);
    if (reached instanceof CycleTime.Known known) {
      session.measured(
          new Measurement(
              "bus cycle time reached",
              (known.least() + known.most()) / 2,
              (known.most() - known.least()) / 2,
              new Limit((double) printed.cycle(), null, null, "ns", "datasheet", null),
              Outcome.PASS,
              ""));
    }
    String words = describe(reached, printed.cycle());
    session.host().remark(words);
    session.attach(new Exhibit(Exhibit.REACH, words));
  }

  static String describe(CycleTime reached, int printed) {
    String limit = "the printed " + time(printed, 4, RoundingMode.HALF_UP);
    if (reached instanceof CycleTime.Unknown unknown) {
      return "the bus cycle reached is unknown, as "
          + unknown.why()
          + ", so "
          + limit
          + " may not have been tested";
    }
    CycleTime.Known known = (CycleTime.Known) reached;
    boolean one = known.most() <= ALIKE * known.least();
    String cycle =
        known.least() == known.most()
            ? time(known.most(), 4, RoundingMode.HALF_UP)
            : one
                ? "about " + time((known.least() + known.most()) / 2, 2, RoundingMode.HALF_UP)
                : "between "
                    + time(known.least(), 2, RoundingMode.DOWN)
                    + " and "
                    + time(known.most(), 2, RoundingMode.UP);
    String lead =
        "the bus reached a cycle of " + cycle + " (" + known.ground() + "), against " + limit;
    if (known.most() <= ALIKE * printed) {
      return lead;
    }
    if (known.least() <= ALIKE * printed) {
      return lead + ", which may not have been tested";
    }
    return lead
        + ": "
        + (one ? "" : "at least ")
        + round(known.least() / printed, 2, one ? RoundingMode.HALF_UP : RoundingMode.DOWN)
        + " times as long, so that limit was not tested";
  }

  private static String time(double nanos, int digits, RoundingMode mode) {
    return nanos < 1000
        ? round(nanos, digits, mode) + " ns"
        : round(nanos / 1000, digits, mode) + " µs";
  }

  private static String round(double value, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits, mode))
        .stripTrailingZeros()
        .toPlainString();
  }
}
