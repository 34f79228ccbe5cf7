package oledqa.selftest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import oledqa.emulator.unit.Argument;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;
import oledqa.part.Chip;
import oledqa.part.Emulation;
import oledqa.part.PartLimit;
import oledqa.part.Profile;
import oledqa.verdict.Limit;
import oledqa.verdict.Numbers;
import oledqa.verdict.Outcome;
import org.jspecify.annotations.Nullable;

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

  /** It fails beyond this multiple, or this fraction. */
  private static final double ABSURD = 3;

  /** A value outside a limit, and what it must give. */
  private record Beyond(double value, Outcome outcome) {}

  private final Profile part;
  private final List<Case> cases = new ArrayList<>();

  LimitCases(Profile part) {
    this.part = part;
  }

  /** The faults whose size is set by how well the instruments of a quiet bench can measure. */
  static boolean marginal(FaultKind kind) {
    return kind.arguments().stream()
        .anyMatch(
            Set.of(Argument.PERCENT, Argument.CIE_X, Argument.RATIO, Argument.VOLTS)::contains);
  }

  List<Case> cases(FaultKind kind) {
    part.limits().forEach((name, limit) -> add(kind, name, limit));
    if (kind == FaultKind.SLOW_BUSY) {
      // The WS0010 prints 6.2 ms, and a slow oscillator may take 8.2. The US2066 prints nothing,
      // and drivers allow it 2.
      boolean printed = part.controller() == Chip.WS0010;
      cases.add(
          new Case(
              new Fault(kind, List.of(printed ? "6.3" : "2.1")),
              Outcome.REVIEW,
              "WS-BSY-04|US-BSY-01",
              "the busy flag"));
      if (printed) {
        cases.add(
            new Case(new Fault(kind, List.of("8.3")), Outcome.FAIL, "WS-BSY-01", "the busy flag"));
      }
    }
    return cases.stream().distinct().toList();
  }

  private void add(FaultKind kind, String name, PartLimit named) {
    Limit limit = named.limit();
    String rail = named.rail();
    String current = rail + " current";
    boolean asleep = name.contains("sleep-current");
    Emulation typical = part.emulation();
    if (kind == FaultKind.LUMINANCE && name.equals("luminance")) {
      add(kind, percents(limit, LUMINANCE_MARGIN), "OPT-01", "luminance", List::of);
    } else if (kind == FaultKind.CURRENT && name.equals("current-50")) {
      add(kind, percents(limit, CURRENT_MARGIN), "CUR-0", current, List::of);
    } else if (kind == FaultKind.RAIL_CURRENT && name.contains("current") && !asleep) {
      add(
          kind,
          percents(limit, CURRENT_MARGIN),
          "CUR-0|SSD-CUR-0",
          current,
          percent -> List.of(rail, percent));
    } else if (kind == FaultKind.SLEEP_CURRENT && asleep) {
      add(
          kind,
          percents(limit, SLEEP_CURRENT_MARGIN),
          "US-PWR-03|SSD-CUR-02",
          current,
          percent -> List.of(rail, percent));
    } else if (kind == FaultKind.COLOUR && name.equals("x")) {
      add(
          kind,
          beyond(limit, 0, COLOUR_MARGIN),
          "OPT-02",
          "x coordinate",
          x -> List.of(x, Numbers.plain(typical.y())));
    } else if (kind == FaultKind.COLOUR && name.equals("y")) {
      add(
          kind,
          beyond(limit, 0, COLOUR_MARGIN),
          "OPT-02",
          "y coordinate",
          y -> List.of(Numbers.plain(typical.x()), y));
    } else if (kind == FaultKind.CONTRAST && name.equals("contrast")) {
      double usual = Objects.requireNonNullElse(limit.typical(), Double.MAX_VALUE);
      add(
          kind,
          beyond(limit, CONTRAST_MARGIN, 0).filter(ratio -> ratio.value() < usual),
          "OPT-03",
          "contrast ratio",
          List::of);
    } else if (kind == FaultKind.PUMP_VOLTAGE && name.equals("pump-voltage")) {
      add(kind, beyond(limit, VOLTAGE_MARGIN, 0), "SSD-CUR-03", "voltage", List::of);
      add(
          kind,
          named.ceiling().stream().flatMap(house -> beyond(house, VOLTAGE_MARGIN, 0)),
          "SSD-CUR-03",
          "above the maximum",
          List::of);
    }
  }

  private void add(
      FaultKind kind,
      Stream<Beyond> values,
      String checks,
      String words,
      Function<String, List<String>> arguments) {
    values.forEach(
        each ->
            cases.add(
                new Case(
                    new Fault(kind, arguments.apply(Numbers.plain(each.value()))),
                    each.outcome(),
                    checks,
                    words)));
  }

  /** The same as {@link #beyond}, as percentages of typical; none if the limit gives no typical. */
  private static Stream<Beyond> percents(Limit limit, double share) {
    Double typical = limit.typical();
    return typical == null
        ? Stream.empty()
        : beyond(limit, share, 0)
            .map(each -> new Beyond(100 * each.value() / typical, each.outcome()));
  }

  /** A value past each bound, by a share of it and a fixed amount. */
  private static Stream<Beyond> beyond(Limit limit, double share, double amount) {
    Outcome firmest = limit.reviewOnly() == null ? Outcome.FAIL : Outcome.REVIEW;
    if (!limit.onlyTypical()) {
      return past(limit.min(), limit.max(), share, amount, firmest);
    }
    double typical = requireNonNull(limit.typical());
    return Stream.concat(
        past(
            typical * (1 - TYPICAL_BAND),
            typical * (1 + TYPICAL_BAND),
            share,
            amount,
            Outcome.REVIEW),
        past(typical / ABSURD, typical * ABSURD, share, amount, firmest));
  }

  private static Stream<Beyond> past(
      @Nullable Double min, @Nullable Double max, double share, double amount, Outcome outcome) {
    return Stream.concat(
            Stream.ofNullable(min).map(bound -> bound * (1 - share) - amount),
            Stream.ofNullable(max).map(bound -> bound * (1 + share) + amount))
        .map(value -> new Beyond(value, outcome));
  }
}
