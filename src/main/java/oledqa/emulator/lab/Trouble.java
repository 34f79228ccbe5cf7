package oledqa.emulator.lab;

/** What can be made to go wrong with a mock. Internal. */
public enum Trouble {
  /** It hears and answers nothing, until it is mended. */
  SILENCE,
  /** It closes the connection, once, in place of the command. The host may connect again. */
  DROPPED_CONNECTION,
  /** One error is put in its queue; a light meter answers with one, and a Korad has none. */
  ERROR,
  /** Every reading is over its range, until it is mended. A Korad cannot say so. */
  OVERLOAD,
  /** A supply's protection trips on every output that is on. */
  OVP_TRIP,
  /** A light meter's switch is at foot-lamberts, until it is mended. */
  FOOT_LAMBERTS
}
