package oledqa.verdict;

import oledqa.picture.Dots;
import oledqa.picture.Frame;
import org.jspecify.annotations.Nullable;

/**
 * What the glass showed at one moment.
 *
 * @param expected the picture that was called for, if the step called for one
 * @param wrong the dots found at fault: lit, dark, dim or bright when they should not be
 */
public record Sighting(Frame seen, @Nullable Dots expected, Dots wrong) {}
