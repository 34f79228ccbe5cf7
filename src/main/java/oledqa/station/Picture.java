package oledqa.station;

import java.util.Base64;
import oledqa.desk.Published;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.report.GlassPicture;
import oledqa.verdict.Sighting;

/** The glass as the reports draw it, at an address that an image can load. */
record Picture(String caption, String image) implements Published {
  private static final double LIT = 100;

  /**
   * The datasheets' bound on the dimmest dot over the normal, and the normal over the brightest.
   */
  private static final double EVEN = 0.7;

  /** Dots within the rule are made alike. Drawn as they are, a good glass looks uneven. */
  static Frame evened(Frame frame) {
    double normal = frame.normal();
    return new Frame(
        frame.dots().width(),
        frame.dots().height(),
        (x, y) -> {
          double light = frame.luminance(x, y);
          return light >= normal * EVEN && light * EVEN <= normal ? normal : light;
        });
  }

  static String draw(Glass glass, Frame frame) {
    return address(GlassPicture.png(glass, frame));
  }

  /** With the dots at fault marked. */
  static String draw(Glass glass, Sighting sighting) {
    return address(GlassPicture.png(glass, sighting.seen(), sighting.wrong()));
  }

  private static String address(byte[] png) {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
  }

  /** The dots may be of part of the glass. */
  static String draw(Glass glass, Dots dots) {
    boolean whole = dots.width() == glass.width() && dots.height() == glass.height();
    return draw(
        whole ? glass : new Glass(dots.width(), dots.height(), false, glass.colour()),
        new Frame(dots.width(), dots.height(), (x, y) -> dots.lit(x, y) ? LIT : 0));
  }
}
