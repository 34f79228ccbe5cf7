package oledqa.verdict;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import oledqa.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a measurement is held to. A minimum or maximum is binding; a typical figure alone rejects
 * only the absurd.
 *
 * @param unit the unit of all three figures; empty for a plain number
 * @param source where the figures come from, such as "datasheet" or "house limit"
 * @param reviewOnly why a reading beyond this limit is no ground to reject, if it is none
 */
public record Limit(
    @Nullable Double min,
    @Nullable Double typical,
    @Nullable Double max,
    String unit,
    String source,
    @Nullable String reviewOnly) {

  /** A figure printed as typical only is flagged beyond this share of it, either way. */
  private static final double TYPICAL_BAND = 0.5;

  /** It rejects beyond this multiple of it, or this fraction: a house limit. */
  private static final double ABSURD = 3;

  /** A limit that assumes other start-up bytes rejects beyond this multiple, or this fraction. */
  private static final double STAND_IN_ALLOWANCE = 2;

  /** An instrument that is good to this share of a lone bound is fine enough for it. */
  private static final double COARSE_SHARE = 0.25;

  /** Refuses figures that contradict each other. */
  public Limit {
    if (min == null && typical == null && max == null) {
      throw new InputException("a limit needs a min, a typical or a max");
    }
    requireOrder("min", min, "max", max);
    requireOrder("min", min, "typical", typical);
    requireOrder("typical", typical, "max", max);
  }

  private static void requireOrder(
      String lowName, @Nullable Double low, String highName, @Nullable Double high) {
    if (low != null && high != null && low > high) {
      throw new InputException(
          "%s %s is above %s %s"
              .formatted(lowName, Numbers.plain(low), highName, Numbers.plain(high)));
    }
  }

  /** Whether a reading beyond it fails a unit. */
  public boolean binding() {
    return reviewOnly == null && (min != null || max != null);
  }

  /** Whether it has neither a minimum nor a maximum. */
  public boolean onlyTypical() {
    return min == null && max == null;
  }

  /** Judges a reading whose instrument is good to ± {@code uncertainty}. */
  public Measurement judge(String name, double value, double uncertainty) {
    if (!Double.isFinite(value) || !Double.isFinite(uncertainty)) {
      throw new IllegalArgumentException("the instrument gave no number for " + name);
    }
    Outcome outcome = Outcome.PASS;
    String remark = "";
    if (min == null && max == null && typical != null) {
      boolean high = value - uncertainty > ABSURD * typical;
      if (reviewOnly == null && typical > 0 && (high || value + uncertainty < typical / ABSURD)) {
        outcome = Outcome.FAIL;
        remark =
            (high ? "over three times" : "under a third of")
                + " the typical "
                + figure(typical)
                + " (house limit)";
      } else if (Math.abs(value - typical) > TYPICAL_BAND * Math.abs(typical)) {
        outcome = Outcome.REVIEW;
        remark = "more than 50 % from the typical " + figure(typical) + "; no limit is printed";
      }
    } else {
      double aboveMin = min == null ? Double.POSITIVE_INFINITY : value - min;
      double belowMax = max == null ? Double.POSITIVE_INFINITY : max - value;
      double margin = Math.min(aboveMin, belowMax);
      boolean low = aboveMin < belowMax;
      String bound = (low ? "the minimum of " : "the maximum of ") + figure(low ? min : max);
      if (Math.abs(margin) < uncertainty) {
        outcome = Outcome.REVIEW;
        remark = "closer to " + bound + " than the instrument's ±" + figure(uncertainty);
      } else if (margin < 0) {
        outcome = reviewOnly == null ? Outcome.FAIL : Outcome.REVIEW;
        remark = (low ? "below " : "above ") + bound + " (" + source + ")";
        remark += reviewOnly == null ? "" : "; no ground to reject: " + reviewOnly;
      }
    }
    return new Measurement(name, value, uncertainty, this, outcome, remark);
  }

  /** Judges a reading that was taken under other start-up bytes than the limit assumes. */
  public Measurement judgeUnderStandIn(String name, double value, double uncertainty) {
    if (!binding()) {
      return judge(name, value, uncertainty);
    }
    String why =
        "the start-up bytes are a stand-in, so only twice the maximum or half the minimum rejects";
    Measurement printed =
        new Limit(min, typical, max, unit, source, why).judge(name, value, uncertainty);
    String bytes = " (" + source + "), which stand-in start-up bytes cannot explain";
    if (max != null && value - uncertainty > STAND_IN_ALLOWANCE * max) {
      return printed.judged(Outcome.FAIL, "over twice the maximum of " + figure(max) + bytes);
    }
    if (min != null && value + uncertainty < min / STAND_IN_ALLOWANCE) {
      return printed.judged(Outcome.FAIL, "under half the minimum of " + figure(min) + bytes);
    }
    return printed;
  }

  /**
   * Whether a reading settles nothing, because its instrument could not show even a typical unit to
   * be within this limit. One that is surely within it, or surely beyond it, is never too coarse.
   */
  public boolean tooCoarse(double value, double uncertainty) {
    if (onlyTypical()) {
      double usual = Math.abs(requireNonNull(typical));
      return uncertainty > TYPICAL_BAND * usual
          && judge("", value, uncertainty).outcome() != Outcome.FAIL;
    }
    double bound = max == null ? requireNonNull(min) : max;
    double room =
        min != null && max != null
            ? (max - min) / 2
            : Math.max(
                COARSE_SHARE * Math.abs(bound), typical == null ? 0 : Math.abs(bound - typical));
    return uncertainty > room
        && Stream.of(min, max)
            .filter(Objects::nonNull)
            .anyMatch(end -> Math.abs(value - end) < uncertainty);
  }

  private String figure(@Nullable Double value) {
    return value == null ? "" : Numbers.plain(value, unit);
  }

  /** The figures in words, such as "min 100, typical 120 cd/m2". */
  public String describe() {
    StringJoiner words = new StringJoiner(", ");
    if (min != null) {
      words.add("min " + Numbers.plain(min));
    }
    if (typical != null) {
      words.add("typical " + Numbers.plain(typical));
    }
    if (max != null) {
      words.add("max " + Numbers.plain(max));
    }
    return (words + " " + unit).strip();
  }
}
