package oledqa.lot;

import oledqa.sampling.Level;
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
    long seed) {}
