package oledqa.bench;

import oledqa.font.Glyphs;

/** What no datasheet prints, and only a known-good unit can tell. */
public interface ApprovedSample {
  /** The exact dots of each character. */
  Glyphs glyphs();

  /** The font ROM's content, from address 0. */
  byte[] fontRom();
}
