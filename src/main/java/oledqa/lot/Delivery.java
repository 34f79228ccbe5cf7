package oledqa.lot;

import oledqa.sampling.Level;
import oledqa.sampling.Standard;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a box when it arrives.
 *
 * @param resubmits the id of the rejected lot that this one is again, if it is one
 * @param seed for the pick list
 */
public record Delivery(
    long size,
    String supplier,
    String order,
    String dateCode,
    String inspector,
    boolean simulated,
    @Nullable String resubmits,
    Level level,
    long seed,
    Standard standard) {
  /** To be sampled by the default standard. */
  public Delivery(
      long size,
      String supplier,
      String order,
      String dateCode,
      String inspector,
      boolean simulated,
      @Nullable String resubmits,
      Level level,
      long seed) {
    this(
        size,
        supplier,
        order,
        dateCode,
        inspector,
        simulated,
        resubmits,
        level,
        seed,
        Standard.byDefault());
  }
}
