package oledqa.firmware;

import java.util.Locale;

/** The two jigs that the firmware is built for. */
enum Board {
  RELAY("oledqa Mega 2560 relay jig", 500_000),
  CUSTOM("oledqa Mega 2560 jig", 1_000_000);

  final String title;
  final int baud;

  Board(String title, int baud) {
    this.title = title;
    this.baud = baud;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
