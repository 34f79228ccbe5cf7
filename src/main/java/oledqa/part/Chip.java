package oledqa.part;

/** A display controller. */
public enum Chip {
  WS0010,
  /** An LCD controller with much the same instructions. No part is ordered with it. */
  HD44780
}
