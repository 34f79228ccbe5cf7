package oledqa.camera;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import oledqa.camera.Shot.Axes;
import oledqa.input.InputException;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;
import org.jspecify.annotations.Nullable;

/**
 * The reading of a photograph's file, trusted or refused. Where EXIF turns the picture, it works
 * out whether the corners count the pixels as stored or as shown. Internal.
 */
public final class Viewing {
  /** With fewer pixels to a dot than this, a picture cannot spare any. */
  private static final double FINE = 12;

  private final Shot shot;
  private final Axes axes;
  private final Photo photo;
  private final @Nullable String objection;

  private Viewing(Shot shot, Axes axes, Photo photo, @Nullable String objection) {
    this.shot = shot;
    this.axes = axes;
    this.photo = photo;
    this.objection = objection;
  }

  /** Whether a glass within these corners needs every pixel of its picture. */
  public static boolean isFine(Glass glass, Pitch pitch, Outline corners) {
    return Grid.of(glass, pitch, corners, Grid.USUAL_BLUR).pixelsADot() < FINE;
  }

  /** With no {@code given} axes, tries both. */
  public static Viewing within(
      Glass glass,
      Pitch pitch,
      Shot shot,
      Outline corners,
      @Nullable Axes given,
      @Nullable Shot dark) {
    List<Viewing> tried = new ArrayList<>();
    for (Axes axes : given == null ? choices(shot, Axes.STORED, Axes.SHOWN) : List.of(given)) {
      if (corners.within(shot.width(axes), shot.height(axes))) {
        Outline start = corners.scaled(1.0 / shot.bin);
        Photo photo = Photo.attempt(glass, pitch, shot.picture(axes), start, of(dark, shot, axes));
        tried.add(new Viewing(shot, axes, photo, null));
      }
    }
    if (tried.isEmpty()) {
      throw new InputException(
          "a corner is outside the picture's %s pixels"
              .formatted(shot.size(given == null ? Axes.SHOWN : given)));
    }
    Viewing best = best(tried);
    Point from = corners.corners().get(0);
    Point to = corners.corners().get(1);
    if (tried.size() == 2
        && tried.stream().allMatch(Viewing::isTrusted)
        && !tried.get(0).dots().equals(tried.get(1).dots())
        && !shot.orientation.showsRightwards(to.x() - from.x(), to.y() - from.y())) {
      return best.objecting(
          "the file's EXIF turns the picture, and the corners fit a glass both as it is stored and"
              + " as it is shown; add --corners-as stored or --corners-as shown");
    }
    return best;
  }

  /** Finds a glass that is upright as the picture is shown, or else as it is stored. */
  public static Viewing found(
      Glass glass, Pitch pitch, Shot shot, @Nullable Shot allOn, @Nullable Shot dark) {
    List<Viewing> tried = new ArrayList<>();
    for (Axes axes : choices(shot, Axes.SHOWN, Axes.STORED)) {
      Picture picture = shot.picture(axes);
      Picture all = of(allOn, shot, axes);
      Picture off = of(dark, shot, axes);
      Photo photo =
          all == null
              ? Photo.attempt(glass, pitch, picture, off)
              : Photo.attempt(glass, pitch, picture, all, off);
      Viewing viewing = new Viewing(shot, axes, photo, null);
      if (!viewing.standsOnEnd()) {
        return viewing;
      }
      tried.add(
          viewing.objecting(
              "the glass stands on end, and nothing shows which way is up; turn the picture, or"
                  + " give the corners"));
    }
    return tried.get(0);
  }

  private static List<Axes> choices(Shot shot, Axes first, Axes second) {
    return shot.isTurned() ? List.of(first, second) : List.of(Axes.STORED);
  }

  /** A fellow picture that was saved upright can be matched only as it is shown. */
  private static @Nullable Picture of(@Nullable Shot other, Shot shot, Axes axes) {
    if (other == null) {
      return null;
    }
    if (other.orientation.equals(shot.orientation)) {
      return other.picture(axes);
    }
    Picture shown = other.picture(Axes.SHOWN);
    return axes == Axes.SHOWN ? shown : shown.turned(shot.orientation.undone());
  }

  private boolean standsOnEnd() {
    List<Point> corners = photo.grid().map(grid -> grid.outline().corners()).orElse(List.of());
    return !corners.isEmpty()
        && Math.abs(corners.get(1).y() - corners.get(0).y())
            > 5 * Math.abs(corners.get(1).x() - corners.get(0).x());
  }

  private static Viewing best(List<Viewing> tried) {
    return tried.stream()
        .filter(Viewing::isTrusted)
        .findFirst()
        .or(() -> tried.stream().max(Comparator.comparingDouble(each -> each.photo.likeness())))
        .orElseThrow();
  }

  private Viewing objecting(String why) {
    return new Viewing(shot, axes, photo, why);
  }

  private boolean isTrusted() {
    return refusal().isEmpty();
  }

  /** Why the dots cannot be believed, if they cannot. */
  public Optional<String> refusal() {
    return Optional.ofNullable(objection).or(photo::refusal);
  }

  public Dots dots() {
    return photo.dots();
  }

  /** In the file's pixels, along {@link #axes}; none if no glass was found. */
  public Optional<Outline> corners() {
    return photo.grid().map(grid -> grid.outline().scaled(shot.bin));
  }

  public Axes axes() {
    return axes;
  }

  /** Whether blank edges would let the same dots lie elsewhere on the glass. */
  public boolean isOpen() {
    return photo.isOpen();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(photo.warnings());
    if (shot.depth < 16) {
      warnings.add("the file has 16 bits a sample but uses " + shot.depth + ", and is read so");
    }
    return warnings;
  }

  public BufferedImage sketch() {
    return photo.sketch();
  }
}
