package oledqa.api;

import java.util.List;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;

/**
 * A reading. Judge it with {@link OledAssertions#assertThat(Figure)}, which keeps it as evidence.
 */
public interface Figure {
  double value();

  /** How far the true value may be from it, either way. */
  double uncertainty();

  /** Such as "mA". */
  String unit();

  /** Holds it to a limit, and keeps the result. */
  List<Measurement> judgeBy(Limit limit);

  /**
   * Holds it to a limit of the part's profile or an overlay, as firmly as the built-in steps do.
   */
  List<Measurement> judgeBy(String limitName);
}
