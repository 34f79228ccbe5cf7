package oledqa.part;

import java.util.List;

/** A display controller: one that a part is ordered with, or one that can turn up in its place. */
public enum Chip {
  WS0010,
  US2066,
  /** An LCD controller with much the same instructions as the two above. */
  HD44780,
  SSD1306,
  SSD1306B,
  SSD1315,
  SH1106;

  /** Those that the built-in features cover. */
  static final List<Chip> ORDERED = List.of(WS0010, US2066, SSD1306);

  /** Whether it shows characters and sits on a parallel bus, rather than dots and a serial one. */
  public boolean character() {
    return this == WS0010 || this == US2066 || this == HD44780;
  }
}
