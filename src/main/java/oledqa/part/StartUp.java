package oledqa.part;

import oledqa.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that take a freshly powered module to a blank, lit-up display.
 *
 * @param dataLines 8, or 4 on a parallel bus
 * @param standIn why these are not the supplier's own bytes, if they are not
 */
public record StartUp(Trace bytes, int dataLines, @Nullable String standIn) {
  /** The start-up that every profile has, and that scenarios get unless they name another. */
  public static final String STANDARD = "standard";
}
