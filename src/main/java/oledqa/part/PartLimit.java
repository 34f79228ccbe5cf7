package oledqa.part;

import oledqa.verdict.Limit;

/**
 * A limit in a profile.
 *
 * @param rail the rail on which it is measured, if it is a current or a voltage
 */
public record PartLimit(Limit limit, String rail) {}
