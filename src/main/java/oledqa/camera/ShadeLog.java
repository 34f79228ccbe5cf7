package oledqa.camera;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;
import oledqa.input.Setting;
import oledqa.picture.Dots;
import org.jspecify.annotations.Nullable;

/**
 * Where in a camera's view earlier units had shades. One on the lens stays put from unit to unit,
 * and a unit's own leaves with it and comes back with it. Internal.
 */
public final class ShadeLog {
  /** In dots: how near a shade must be to the last, and how far a unit must sit from the last. */
  private static final double SAME_PLACE = 1.5;

  private static final double ELSEWHERE = 0.5;
  private static final int MOST_PLACES = 200;

  /**
   * @param unit a digest of its serial number; empty if it had none
   * @param seat the middle of its glass, in pixels, as are the {@code places}
   */
  record Entry(String unit, Point seat, List<Point> places) {
    static final Entry NONE = new Entry("", new Point(0, 0), List.of());

    static Entry of(String serial, Grid grid, Dots shaded) {
      int stride = shaded.count() / MOST_PLACES + 1;
      List<Point> all =
          shaded.litDots().stream().map(dot -> grid.centre(dot.x(), dot.y())).toList();
      return new Entry(
          serial.isEmpty() ? "" : UUID.nameUUIDFromBytes(serial.getBytes(UTF_8)).toString(),
          grid.outline().at(0.5, 0.5),
          IntStream.range(0, all.size()).filter(i -> i % stride == 0).mapToObj(all::get).toList());
    }

    /** Whether most of a later unit's shades lie within some pixels of this one's. */
    private boolean covers(Entry later, double reach) {
      return 2
              * later.places.stream()
                  .filter(place -> places.stream().anyMatch(old -> old.distance(place) < reach))
                  .count()
          > later.places.size();
    }

    private boolean namedAs(Entry other) {
      return !unit.isEmpty() && unit.equals(other.unit);
    }
  }

  /**
   * @param last the unit before
   * @param gone the latest whose shades the next unit did not have
   */
  record Past(Entry last, Entry gone) {
    /** The same unit, not moved, proves nothing. */
    boolean staysPut(Entry now, double pixelsADot) {
      boolean retest = last.namedAs(now) && last.seat.distance(now.seat) < ELSEWHERE * pixelsADot;
      return !retest && last.covers(now, SAME_PLACE * pixelsADot);
    }

    boolean cameBack(Entry now, double pixelsADot) {
      return gone.unit.equals(now.unit)
          && gone.covers(now, gone.seat.distance(now.seat) + SAME_PLACE * pixelsADot)
          && (last.namedAs(now) || !staysPut(now, pixelsADot));
    }

    /** A unit that has only been wiped since does not clear the lens for itself. */
    Past then(Entry now, double pixelsADot) {
      boolean left =
          !last.places.isEmpty()
              && !last.namedAs(now)
              && !now.covers(last, SAME_PLACE * pixelsADot);
      return new Past(now, left ? last : gone);
    }
  }

  private final @Nullable Path file;
  private Past past = new Past(Entry.NONE, Entry.NONE);

  /** One that lasts as long as this object. */
  public ShadeLog() {
    file = null;
  }

  /** One that lasts from run to run. The file is made when a shade is first seen. */
  public ShadeLog(Path file) {
    this.file = file;
  }

  /** A file that cannot be read is as good as none. */
  Past past() {
    if (file == null || !Files.exists(file)) {
      return past;
    }
    try {
      Setting top = Setting.read(file);
      return new Past(entry(top.get("last")), entry(top.get("gone")));
    } catch (InputException e) {
      return past;
    }
  }

  private static Entry entry(Setting unit) {
    return new Entry(
        unit.find("unit").map(Setting::text).orElse(""),
        point(unit.get("seat")),
        unit.find("places").map(Setting::items).orElse(List.of()).stream()
            .map(ShadeLog::point)
            .toList());
  }

  private static Point point(Setting pair) {
    List<Setting> both = pair.items();
    if (both.size() != 2) {
      throw pair.problem("must be two numbers");
    }
    return new Point(both.get(0).number(), both.get(1).number());
  }

  /** Without the file a shade is only less well explained, so it must not cost a verdict. */
  void keep(Past now) {
    past = now;
    if (file == null) {
      return;
    }
    try {
      if (now.last.places.isEmpty() && now.gone.places.isEmpty()) {
        Files.deleteIfExists(file);
        return;
      }
      String text =
          "# Where the camera has seen shades, in pixels. This file may be deleted.\n"
              + text("last", now.last)
              + text("gone", now.gone);
      AtomicFile.replace(file, text.getBytes(UTF_8));
    } catch (IOException | InputException e) {
      past = now;
    }
  }

  private static String text(String key, Entry entry) {
    return (key + ":\n  seat: " + text(entry.seat) + "\n")
        + (entry.unit.isEmpty() ? "" : "  unit: \"" + entry.unit + "\"\n")
        + (entry.places.isEmpty()
            ? ""
            : entry.places.stream()
                .map(ShadeLog::text)
                .collect(joining(", ", "  places: [", "]\n")));
  }

  private static String text(Point point) {
    return String.format(Locale.ROOT, "[%.1f, %.1f]", point.x(), point.y());
  }
}
