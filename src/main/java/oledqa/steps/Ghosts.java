package oledqa.steps;

import java.util.Arrays;
import java.util.stream.IntStream;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.verdict.Sighting;

/**
 * Looks for a line whose dark dots glow, too faintly to count as lit. A lens spreads some light
 * onto every dark dot, so each line is compared with those beside it.
 */
final class Ghosts {
  /** As a percentage of a lit dot: a house figure. */
  private static final double FAINTEST = 2.5;

  /** In standard deviations of the noise, among the lines of a whole lot. */
  private static final double SURE = 6;

  private static final int REACH = 2;

  private final Session session;
  private final Glass glass;
  private final Frame frame;
  private final Frame levels;

  /** The frame must be the last that was taken, and show the picture last drawn. */
  Ghosts(Session session, Frame frame) {
    this.session = session;
    this.glass = session.profile().glass();
    this.frame = frame;
    this.levels = session.watch().withFaintLight();
  }

  /** Calls for review of any that it finds. */
  void seek() {
    for (boolean columns : new boolean[] {true, false}) {
      double[] glow = GlassLine.all(glass, columns).stream().mapToDouble(this::glow).toArray();
      double[] excess =
          IntStream.range(0, glow.length).mapToDouble(at -> glow[at] - beside(glow, at)).toArray();
      double least = Math.max(FAINTEST, SURE * scatter(excess));
      for (GlassLine line : GlassLine.all(glass, columns)) {
        if (excess[line.index()] > least) {
          session.saw(
              new Sighting(levels, session.drawn(), line.on(glass).without(session.drawn())));
          session.doubt(
              line
                  + " glows faintly among lit dots: a ghost, of about "
                  + Math.round(excess[line.index()])
                  + " % of their light; no ground to reject, as no datasheet sets a limit");
        }
      }
    }
  }

  /** The mean light of a line's dark dots, as a percentage of a lit dot's. */
  private double glow(GlassLine line) {
    double sum = 0;
    int count = 0;
    for (int along = 0; along < (line.column() ? glass.height() : glass.width()); along++) {
      int x = line.column() ? line.index() : along;
      int y = line.column() ? along : line.index();
      if (!frame.dots().lit(x, y)) {
        sum += levels.luminance(x, y);
        count++;
      }
    }
    return count == 0 ? Double.NaN : 100 * sum / count / frame.normal();
  }

  /** The upper median, since a line at an edge or a gap has fewer lit neighbours. */
  private static double beside(double[] glow, int at) {
    double[] near =
        IntStream.rangeClosed(Math.max(0, at - REACH), Math.min(glow.length - 1, at + REACH))
            .filter(other -> other != at && !Double.isNaN(glow[other]))
            .mapToDouble(other -> glow[other])
            .sorted()
            .toArray();
    return near.length == 0 ? Double.NaN : near[near.length / 2];
  }

  /** A standard deviation that a few ghosts do not move. */
  private static double scatter(double[] excess) {
    double[] sizes =
        Arrays.stream(excess).filter(each -> !Double.isNaN(each)).map(Math::abs).sorted().toArray();
    return sizes.length == 0 ? 0 : 1.48 * sizes[sizes.length / 2];
  }
}
