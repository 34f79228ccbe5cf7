package oledqa.part;

import oledqa.verdict.Limit;
import org.jspecify.annotations.Nullable;

/**
 * A limit in a profile.
 *
 * @param rail the rail on which it is measured, if it is a current or a voltage
 * @param advisory the datasheet's own figure, where that does not bind and a buyer has added one
 *     that does
 */
public record PartLimit(Limit limit, String rail, @Nullable Limit advisory) {}
