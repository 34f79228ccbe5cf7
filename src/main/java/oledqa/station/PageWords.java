package oledqa.station;

import oledqa.input.Advice;
import oledqa.input.Remedy;

/** Says each remedy as it is done on the page. */
final class PageWords {
  private PageWords() {}

  static String of(Advice advice) {
    return advice.words(PageWords::remedy);
  }

  private static String remedy(Remedy remedy) {
    return switch (remedy) {
      case CHECK_SUPPLIER_NAME -> "check the name in the list of lots, on F8.";
      case APPROVE_REDUCED -> "the command 'oledqa lot switch approve-reduced' grants it.";
      case RESUME_INSPECTION -> "record it with the command 'oledqa lot switch resume'";
      case CORRECT_LOT -> "F4 adds a correction";
      case PLUG_JIG_IN -> "plug the jig in";
      case FIND_JIG -> "check its cable";
      case SEAT_MODULE -> "seat the module, and scan it again";
    };
  }
}
