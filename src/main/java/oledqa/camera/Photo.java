package oledqa.camera;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.bench.BenchFault;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;
import org.jspecify.annotations.Nullable;

/** Which dots are lit in one photograph, from a camera that has not been aimed. */
public final class Photo {
  private static final double LEAST_PIXELS = 2.5;
  private static final double IN_STEP = 0.05;
  private static final double LEAST_FIRMNESS = 2;

  /** In pitches: two pictures whose grids are nearer than this were taken from one place. */
  private static final double UNMOVED = 0.3;

  /** Against the all-on picture, less light than this is that of a dark glass. */
  private static final double DARK_GLASS = 0.08;

  private final List<String> warnings = new ArrayList<>();
  private Picture picture;
  private @Nullable Grid grid;
  private Dots dots;
  private List<Dot> unclear = List.of();
  private @Nullable String refusal;
  private boolean open;
  private double likeness;

  private Photo(Glass glass, Picture picture) {
    this.picture = picture;
    dots = glass.dark();
  }

  /** Finds the glass in {@code allOn}, a picture of it from the same place with every dot lit. */
  public static Photo read(
      Glass glass, Pitch pitch, Picture image, Picture allOn, @Nullable Picture dark) {
    return attempt(glass, pitch, image, allOn, dark).trusted();
  }

  /** Takes the corners as a start, since those picked by hand are half a dot or so off. */
  public static Photo read(
      Glass glass, Pitch pitch, Picture image, Outline corners, @Nullable Picture dark) {
    return attempt(glass, pitch, image, corners, dark).trusted();
  }

  private Photo trusted() {
    if (refusal != null) {
      throw new BenchFault(refusal);
    }
    return this;
  }

  static Photo attempt(
      Glass glass, Pitch pitch, Picture image, Outline corners, @Nullable Picture dark) {
    Photo photo = new Photo(glass, image);
    return photo.trying(
        () -> {
          Grid given = photo.start(Grid.of(glass, pitch, corners, Grid.USUAL_BLUR));
          photo.subtract(dark, given);
          photo.readFrom(given, false);
        });
  }

  static Photo attempt(
      Glass glass, Pitch pitch, Picture image, Picture allOn, @Nullable Picture dark) {
    Photo photo = new Photo(glass, image);
    return photo.trying(() -> photo.readBy(glass, pitch, allOn, dark));
  }

  /** With nothing to say where the glass is, the lit dots must reach all four of its edges. */
  static Photo attempt(Glass glass, Pitch pitch, Picture image, @Nullable Picture dark) {
    Photo photo = new Photo(glass, image);
    return photo.trying(
        () -> {
          Picture lit = dark == null ? image : image.minus(dark);
          Outline around = Silhouette.of(lit, glass.width() * glass.height() / 4);
          Grid given = photo.start(Grid.of(glass, pitch, around, Grid.USUAL_BLUR));
          photo.subtract(dark, given);
          photo.readFrom(given, false);
          if (photo.open) {
            throw new BenchFault("the lit dots do not reach every edge of the glass");
          }
        });
  }

  private Photo trying(Runnable reading) {
    try {
      reading.run();
    } catch (BenchFault fault) {
      refusal = fault.getMessage();
    }
    return this;
  }

  private Grid start(Grid given) {
    grid = given;
    given.requireInView(picture, LEAST_PIXELS);
    return given;
  }

  /** A camera that sets its own exposure takes the dark glass for longer. */
  private void subtract(@Nullable Picture dark, Grid given) {
    if (dark != null) {
      double ratio = Surroundings.against(picture, dark, given);
      picture = picture.minus(dark.times(ratio));
      if (ratio != 1) {
        warnings.add(Surroundings.changed(ratio, "dark") + "; lock the camera's exposure");
      }
    }
  }

  private void readBy(Glass glass, Pitch pitch, Picture allOn, @Nullable Picture dark) {
    int count = glass.width() * glass.height();
    Picture image = picture;
    Picture all = dark == null ? allOn : allOn.minus(dark);
    Outline silhouette = Silhouette.of(all, count);
    Grid rough = start(Grid.of(glass, pitch, silhouette, Grid.USUAL_BLUR));
    if (dark != null) {
      all = allOn.minus(dark.times(Surroundings.against(allOn, dark, rough)));
      silhouette = Silhouette.of(all, count);
    }
    subtract(dark, rough);
    double ratio = Surroundings.against(image, allOn, rough);
    if (ratio != 1 && warnings.isEmpty()) {
      warnings.add(Surroundings.changed(ratio, "all-on") + "; lock the camera's exposure");
    }
    Grid found = start(Survey.of(glass, pitch, silhouette, Picture.mean(List.of(all, picture))));
    Scrutiny whole = new Scrutiny(all, found);
    if (whole.seesNothing() || 2 * whole.dots().count() < count) {
      throw new BenchFault(
          "most dots are dark in the all-on picture; check the part; in a lit room, add a dark"
              + " frame or give the corners");
    }
    Scrutiny seen = new Scrutiny(picture, found);
    if (seen.seesNothing() && seen.contrast() < DARK_GLASS * ratio * whole.contrast()) {
      warnings.add("no dot is lit; a covered lens would look the same");
    } else {
      readFrom(found, true);
    }
  }

  private void readFrom(Grid given, boolean surveyed) {
    Lattice lattice = Lattice.of(given, picture);
    likeness = lattice.likeness();
    Scrutiny seen = look(lattice.grid());
    List<Dot> lit =
        new ArrayList<>(Spread.litDots(new Flat(lattice.grid(), picture, Spread.MARGIN)));
    boolean outside = lit.stream().anyMatch(dot -> !isOnTheGlass(dot));
    // Dots beyond the grid explain more than anything that is wrong within it.
    Optional<String> trouble =
        outside && lattice.astray() < IN_STEP ? seen.spoilt(lattice) : seen.trouble(lattice);
    if (trouble.isPresent()) {
      // A grid that has locked on to nothing would only mislead whoever looks at it.
      grid = seen.seesNothing() ? given : grid;
      // Under a grid of the wrong pitch, the glass's own dots look like a reflection.
      boolean astray =
          !surveyed && lattice.astray() >= IN_STEP && trouble.get().startsWith("glare");
      throw refusal(trouble.get() + (astray ? ". If there is none, " + Place.ADVICE : ""));
    }
    lit.addAll(seen.dots().litDots());
    Place across = new Place(lattice, lit, true);
    Place down = new Place(lattice, lit, false);
    Point shift = new Point(across.shift(), down.shift());
    if (shift.distance(new Point(0, 0)) > 0.01) {
      seen = look(start(lattice.grid().moved((s, t) -> shift)));
    }
    trouble = seen.trouble(lattice);
    if (trouble.isPresent()) {
      throw refusal(trouble.get());
    }
    if (seen.spillsOut()) {
      throw new BenchFault("lit dots or a reflection lie just outside the grid; " + Place.ADVICE);
    }
    if (!surveyed && lattice.firmness() < LEAST_FIRMNESS) {
      throw new BenchFault(
          "the lit dots lie in groups, and the corners leave open how many dark dots are between"
              + " them; set the corners more exactly, or light a line that joins the groups");
    }
    boolean unmoved = surveyed && shift.distance(lattice.offset()) < UNMOVED;
    open = !unmoved && (across.isOpen() || down.isOpen());
    warn(seen, across, down, given);
    if (unmoved) {
      // Every dot shows in the all-on picture, so its grid is the surer.
      grid = given;
    }
  }

  private boolean isOnTheGlass(Dot dot) {
    return dot.x() >= 0 && dot.x() < dots.width() && dot.y() >= 0 && dot.y() < dots.height();
  }

  private Scrutiny look(Grid placed) {
    Scrutiny seen = new Scrutiny(picture, placed);
    grid = placed;
    dots = seen.seesNothing() ? dots.without(dots) : seen.dots();
    unclear = seen.unclear();
    return seen;
  }

  /** Until now, only a change of exposure has been warned of, and it may be the cause. */
  private BenchFault refusal(String trouble) {
    return new BenchFault(warnings.isEmpty() ? trouble : warnings.get(0) + ". Also, " + trouble);
  }

  private void warn(Scrutiny seen, Place across, Place down, Grid given) {
    if (seen.isSaturated()) {
      warnings.add("the picture is saturated: it tells lit from dark, but not how bright a dot is");
    }
    if (open) {
      List<String> ways = new ArrayList<>(List.of(across.freedom(), down.freedom()));
      ways.removeIf(String::isEmpty);
      warnings.add(
          "the glass's blank edges leave the place open, so it rests on the corners: by the picture"
              + " alone, the dots could lie up to "
              + String.join(", and ", ways));
    }
    if (seen.hasDimDots()) {
      warnings.add("some dots that are read as lit have under 40 % of the others' light");
    }
    if (given.pixelsADot() < 3.95) {
      warnings.add("a dot is under 4 pixels wide; move the camera closer");
    }
  }

  /** Why the dots cannot be believed, if they cannot. */
  Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** How much of the picture's detail is in step with the grid; next to 0 if no glass is there. */
  double likeness() {
    return likeness;
  }

  /** Whether blank edges would let the same dots lie elsewhere on the glass. */
  boolean isOpen() {
    return open;
  }

  Optional<Grid> grid() {
    return Optional.ofNullable(grid);
  }

  public Dots dots() {
    return dots;
  }

  public Outline outline() {
    return grid().orElseThrow().outline();
  }

  public double pixelsADot() {
    return grid().orElseThrow().pixelsADot();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The glass, enlarged, with the grid drawn on it; or the whole picture, if none was found. */
  public BufferedImage sketch() {
    return grid == null ? Sketch.of(picture) : Sketch.of(picture, grid, dots, unclear);
  }
}
