package oledqa.instrument;

/**
 * A job that an instrument can take over from the jig. Its word is its key in a bench file.
 * Internal.
 */
public enum Slot {
  SUPPLY,
  CURRENT,
  VOLTAGE,
  LIGHT
}
