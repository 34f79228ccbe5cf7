package oledqa.selftest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;
import oledqa.part.Chip;
import oledqa.part.Emulation;
import oledqa.part.PartLimit;
import oledqa.part.Profile;
import oledqa.verdict.Limit;
import oledqa.verdict.Numbers;
import oledqa.verdict.Outcome;

/**
 * Units just outside each of a part's limits. "Just" is twice the emulated instrument's
 * uncertainty, the least at which no reading can come near enough to the limit to call for review
 * instead.
 */
final class LimitCases {
  private static final double CURRENT_MARGIN = 0.012;
  private static final double SLEEP_CURRENT_MARGIN = 0.055;
  private static final double LUMINANCE_MARGIN = 0.04;
  private static final double CONTRAST_MARGIN = 0.11;
  private static final double COLOUR_MARGIN = 0.004;
  private static final double VOLTAGE_MARGIN = 0.012;

  /** A figure printed as typical only is flagged beyond half of it. */
  private static final double TYPICAL_BAND = 0.5;

  private final Profile part;
  private final List<Case> cases = new ArrayList<>();

  LimitCases(Profile part) {
    this.part = part;
  }

  List<Case> cases(FaultKind kind) {
    part.limits().forEach((name, limit) -> add(kind, name, limit));
    if (kind == FaultKind.SLOW_BUSY) {
      // The WS0010 prints 6.2 ms. The US2066 prints nothing, and drivers allow it 2.
      boolean printed = part.controller() == Chip.WS0010;
      cases.add(
          new Case(
              new Fault(kind, List.of(printed ? "6.3" : "2.1")),
              printed ? Outcome.FAIL : Outcome.REVIEW,
              "WS-BSY-01|US-BSY-01",
              "the busy flag"));
    }
    return cases.stream().distinct().toList();
  }

  private void add(FaultKind kind, String name, PartLimit named) {
    Limit limit = named.limit();
    String current = named.rail() + " current";
    boolean asleep = name.contains("sleep-current");
    Emulation typical = part.emulation();
    if (kind == FaultKind.LUMINANCE && name.equals("luminance")) {
      percents(limit, LUMINANCE_MARGIN)
          .forEach(percent -> add(kind, limit, "OPT-01", "luminance", percent));
    } else if (kind == FaultKind.CURRENT && name.equals("current-50")) {
      percents(limit, CURRENT_MARGIN)
          .forEach(percent -> add(kind, limit, "CUR-0", current, percent));
    } else if (kind == FaultKind.RAIL_CURRENT && name.contains("current") && !asleep) {
      percents(limit, CURRENT_MARGIN)
          .forEach(percent -> add(kind, limit, "CUR-0|SSD-CUR-0", current, named.rail(), percent));
    } else if (kind == FaultKind.SLEEP_CURRENT && asleep) {
      percents(limit, SLEEP_CURRENT_MARGIN)
          .forEach(
              percent -> add(kind, limit, "US-PWR-03|SSD-CUR-02", current, named.rail(), percent));
    } else if (kind == FaultKind.COLOUR && name.equals("x")) {
      beyond(limit, 0, COLOUR_MARGIN)
          .forEach(x -> add(kind, limit, "OPT-02", "x coordinate", x, typical.y()));
    } else if (kind == FaultKind.COLOUR && name.equals("y")) {
      beyond(limit, 0, COLOUR_MARGIN)
          .forEach(y -> add(kind, limit, "OPT-02", "y coordinate", typical.x(), y));
    } else if (kind == FaultKind.CONTRAST && name.equals("contrast")) {
      beyond(limit, CONTRAST_MARGIN, 0)
          .forEach(ratio -> add(kind, limit, "OPT-03", "contrast ratio", ratio));
    } else if (kind == FaultKind.PUMP_VOLTAGE && name.equals("pump-voltage")) {
      beyond(limit, VOLTAGE_MARGIN, 0)
          .forEach(volts -> add(kind, limit, "SSD-CUR-03", "voltage", volts));
    }
  }

  private void add(FaultKind kind, Limit limit, String checks, String words, Object... arguments) {
    List<String> texts =
        Arrays.stream(arguments)
            .map(value -> value instanceof Double number ? Numbers.plain(number) : value.toString())
            .toList();
    cases.add(
        new Case(
            new Fault(kind, texts),
            limit.binding() ? Outcome.FAIL : Outcome.REVIEW,
            checks,
            words));
  }

  /** The same as {@link #beyond}, as percentages of typical; none if the limit gives no typical. */
  private static Stream<Double> percents(Limit limit, double share) {
    Double typical = limit.typical();
    return typical == null
        ? Stream.empty()
        : beyond(limit, share, 0).map(value -> 100 * value / typical);
  }

  /** A value past each bound, by a share of it and a fixed amount. */
  private static Stream<Double> beyond(Limit limit, double share, double amount) {
    Double min = limit.min();
    Double max = limit.max();
    if (min == null && max == null && limit.typical() != null) {
      min = limit.typical() * (1 - TYPICAL_BAND);
      max = limit.typical() * (1 + TYPICAL_BAND);
    }
    return Stream.concat(
        Stream.ofNullable(min).map(bound -> bound * (1 - share) - amount),
        Stream.ofNullable(max).map(bound -> bound * (1 + share) + amount));
  }
}
