package oledqa.cosmetic;

import oledqa.verdict.Defect;

/**
 * One way in which a unit breaks its part's criteria.
 *
 * @param rule what was found and what is allowed, in words
 */
public record Breach(Defect defect, String rule) {}
