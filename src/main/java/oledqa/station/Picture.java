package oledqa.station;

import java.util.Base64;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.report.GlassPicture;

/** The glass as the reports draw it, at an address that an image can load. */
record Picture(String caption, String image) {
  private static final double LIT = 100;

  static String draw(Glass glass, Frame frame) {
    return "data:image/png;base64,"
        + Base64.getEncoder().encodeToString(GlassPicture.png(glass, frame));
  }

  /** The dots may be of part of the glass. */
  static String draw(Glass glass, Dots dots) {
    boolean whole = dots.width() == glass.width() && dots.height() == glass.height();
    return draw(
        whole ? glass : new Glass(dots.width(), dots.height(), false, glass.colour()),
        new Frame(dots.width(), dots.height(), (x, y) -> dots.lit(x, y) ? LIT : 0));
  }
}
