package oledqa.driver;

/** The settings of the drive that the SSD1306 and the US2066 share. */
final class DriveWords {
  private DriveWords() {}

  static String clock(int value) {
    return "oscillator step " + (value >> 4) + ", divided by " + ((value & 15) + 1);
  }

  static String phases(int first, int second) {
    return "phases of " + first + " and " + second + " clocks";
  }

  static String fade(int value) {
    String pace = ", a step every " + 8 * ((value & 15) + 1) + " frames";
    return switch (value >> 4 & 3) {
      case 0 -> "fade off";
      case 2 -> "fade out" + pace;
      case 3 -> "fade out and in" + pace;
      default -> "an undefined fade";
    };
  }
}
