package oledqa.emulator.chip;

import oledqa.picture.Dots;

/**
 * What a controller puts on the glass at one moment.
 *
 * @param awake whether the display is on
 * @param converter whether its own converter or pump is making the panel's voltage
 * @param drive the current in each lit dot, as a multiple of that after the standard start-up
 * @param dots which dots of the glass it selects
 */
public record Output(boolean awake, boolean converter, double drive, Dots.Rule dots) {
  /** The display is off, and so is everything else that can be. */
  public static final Output ASLEEP = new Output(false, false, 0, (x, y) -> false);

  /** The display is off, but a regulator still runs. */
  public static final Output IDLE = new Output(false, true, 0, (x, y) -> false);
}
