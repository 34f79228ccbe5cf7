package oledqa.station;

import java.util.Map;

/** Rewords advice that was written for the command line, where the page has a way of its own. */
final class Advice {
  private static final Map<String, String> ON_THE_PAGE =
      Map.of(
          "check the name with 'oledqa lot list'", "check the name in the list of lots, on F8",
          "'oledqa lot correct' adds", "F4 adds",
          ", and see 'oledqa jig list'", "",
          "; see 'oledqa jig list'", "; check its cable",
          "and run again", "and scan it again",
          "'oledqa lot switch", "the command 'oledqa lot switch");

  private Advice() {}

  static String forPage(String message) {
    String reworded = message;
    for (Map.Entry<String, String> each : ON_THE_PAGE.entrySet()) {
      reworded = reworded.replace(each.getKey(), each.getValue());
    }
    return reworded;
  }
}
