package oledqa.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;

/** Draws the glass as it looks: a dark panel with each dot at its share of the normal light. */
public final class GlassPicture {
  private static final int PANEL = 0x08090B;
  private static final int UNLIT = 0x1C1E22;

  private static final int MARK = 0xFF2D55;
  private static final int MARK_ON_RED = 0x2DD4FF;

  /** More dots than this get a thin frame, which leaves their pattern to be seen. */
  private static final int FEW = 6;

  /** Shades are 10 % apart. Finer ones would draw the sensor's noise and swell the file. */
  private static final int NORMAL = 10;

  private static final int BRIGHTEST = 14;

  private GlassPicture() {}

  /** A PNG some 500 to 660 pixels wide. The frame must be of the glass's size. */
  public static byte[] png(Glass glass, Frame frame) {
    return png(glass, shades(glass, frame));
  }

  /**
   * The same, with a frame around the dots at fault, and a tick in each margin that points to it.
   */
  public static byte[] png(Glass glass, Frame frame, Dots wrong) {
    // The canvas has 16 colours, so the mark takes the place of the brightest shade.
    int[] palette = palette(glass);
    int mark = palette.length - 1;
    palette[mark] = glass.colour().equalsIgnoreCase("red") ? MARK_ON_RED : MARK;
    Canvas canvas = new Canvas(glass, palette);
    byte[] shades = shades(glass, frame);
    Consumer<Dot> paint =
        dot ->
            canvas.dot(
                dot.x(),
                dot.y(),
                Math.min(mark - 1, 1 + shades[dot.y() * glass.width() + dot.x()]));
    glass.picture((x, y) -> true).litDots().forEach(paint);
    List<Dot> dots = wrong.litDots();
    boolean few = dots.size() <= FEW;
    if (few) {
      dots.forEach(dot -> ticks(canvas, dot, mark));
    }
    // Layer by layer, so that neighbours share one frame.
    dots.forEach(dot -> canvas.around(dot.x(), dot.y(), few ? 6 : 3, mark));
    dots.forEach(dot -> canvas.around(dot.x(), dot.y(), few ? 2 : 1, 0));
    dots.forEach(paint);
    return canvas.png();
  }

  private static void ticks(Canvas canvas, Dot dot, int mark) {
    int length = Canvas.MARGIN - 2;
    int size = canvas.dotSize();
    canvas.fill(canvas.left(dot.x()), 0, size, length, mark);
    canvas.fill(canvas.left(dot.x()), canvas.height() - length, size, length, mark);
    canvas.fill(0, canvas.top(dot.y()), length, size, mark);
    canvas.fill(canvas.width() - length, canvas.top(dot.y()), length, size, mark);
  }

  /** Draws one shade for each dot, given in reading order. */
  static byte[] png(Glass glass, byte[] shades) {
    Canvas canvas = new Canvas(glass, palette(glass));
    for (int i = 0; i < shades.length; i++) {
      canvas.dot(i % glass.width(), i / glass.width(), 1 + shades[i]);
    }
    return canvas.png();
  }

  static byte[] shades(Glass glass, Frame frame) {
    byte[] shades = new byte[glass.width() * glass.height()];
    for (int i = 0; i < shades.length; i++) {
      double percent = frame.percentOfNormal(i % glass.width(), i / glass.width());
      shades[i] = (byte) Math.max(0, Math.min(BRIGHTEST, Math.round(percent * NORMAL / 100)));
    }
    return shades;
  }

  static byte[] shades(Glass glass, Dots dots) {
    return shades(glass, new Frame(glass.width(), glass.height(), (x, y) -> light(dots, x, y)));
  }

  private static double light(Dots dots, int x, int y) {
    return dots.lit(x, y) ? 100 : 0;
  }

  private static int[] palette(Glass glass) {
    int light = colour(glass.colour());
    int[] palette = new int[BRIGHTEST + 2];
    palette[0] = PANEL;
    for (int shade = 0; shade <= BRIGHTEST; shade++) {
      palette[1 + shade] =
          shade <= NORMAL
              ? blend(UNLIT, light, (double) shade / NORMAL)
              : blend(light, 0xFFFFFF, (double) (shade - NORMAL) / (BRIGHTEST - NORMAL));
    }
    return palette;
  }

  /** White falls short of the screen's own, to leave room for a dot that is too bright. */
  private static int colour(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "yellow" -> 0xF5CE27;
      case "amber", "orange" -> 0xF59E1B;
      case "red" -> 0xF5483B;
      case "green" -> 0x4BE05A;
      case "blue" -> 0x4FB4F5;
      default -> 0xD5DCE3;
    };
  }

  private static int blend(int from, int to, double share) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = (from >> shift) & 0xFF;
      int end = (to >> shift) & 0xFF;
      colour |= (int) Math.round(start + share * (end - start)) << shift;
    }
    return colour;
  }
}
