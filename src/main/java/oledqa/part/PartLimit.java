package oledqa.part;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.bench.Reading;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A limit in a profile.
 *
 * @param rail the rail on which it is measured, if it is a current or a voltage
 * @param advisory the datasheet's own figure, where that does not bind and a buyer has added one
 *     that does
 * @param agreed whether a buyer set it, who knew which start-up bytes would be used
 * @param houseMax our own ceiling, where the datasheet gives no usable one. It binds under any
 *     start-up bytes
 */
public record PartLimit(
    Limit limit, String rail, @Nullable Limit advisory, boolean agreed, @Nullable Double houseMax) {
  public PartLimit(Limit limit, String rail, @Nullable Limit advisory, boolean agreed) {
    this(limit, rail, advisory, agreed, null);
  }

  public PartLimit(Limit limit, String rail, @Nullable Limit advisory) {
    this(limit, rail, advisory, false);
  }

  /** The house maximum as a limit of its own, if there is one. */
  public Optional<Limit> ceiling() {
    return Optional.ofNullable(houseMax)
        .map(max -> new Limit(null, null, max, limit.unit(), "house limit", null));
  }

  /**
   * Judges a reading by the limit, then by the advisory one, and then by the house maximum.
   *
   * @param standIn whether it was taken under other start-up bytes than the datasheet assumes
   */
  public List<Measurement> judge(String title, Reading reading, boolean standIn) {
    return Stream.concat(
            judgeAsGiven(title, reading, standIn).stream(),
            ceiling()
                .map(house -> house.judge(title, reading.value(), reading.uncertainty()))
                .stream())
        .toList();
  }

  private List<Measurement> judgeAsGiven(String title, Reading reading, boolean standIn) {
    double value = reading.value();
    Measurement own =
        standIn && !agreed
            ? limit.judgeUnderStandIn(title, value, reading.uncertainty())
            : limit.judge(title, value, reading.uncertainty());
    if (advisory == null) {
      return List.of(own);
    }
    Measurement printed = advisory.judge(title, value, reading.uncertainty());
    boolean replaced =
        printed.outcome() == Outcome.FAIL
            && (value > requireNonNull(advisory.typical()) ? limit.max() : limit.min()) != null;
    return List.of(
        own,
        replaced
            ? printed.judged(Outcome.REVIEW, printed.remark() + ", which the buyer's replaces")
            : printed);
  }
}
