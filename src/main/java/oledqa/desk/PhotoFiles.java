package oledqa.desk;

import java.nio.file.Path;
import java.util.List;
import oledqa.bench.BenchFault;
import oledqa.camera.ImageFiles;
import oledqa.camera.Outline;
import oledqa.camera.Shot;
import oledqa.camera.Shot.Axes;
import oledqa.camera.Viewing;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import org.jspecify.annotations.Nullable;

/**
 * A photograph of a glass, and what says where the glass is in it. Internal.
 *
 * @param lit taken from the same place with every dot lit; or else give the {@code corners}
 * @param dark taken from the same place with the glass off
 * @param cornersAs "stored" or "shown", for a picture that its EXIF turns; or else both are tried
 */
public record PhotoFiles(
    Path file,
    @Nullable Path lit,
    @Nullable String corners,
    @Nullable Path dark,
    @Nullable String cornersAs) {
  /**
   * The dots that a photograph shows, and where they were found. Internal.
   *
   * @param placeOpen whether blank edges would let the same dots lie elsewhere on the glass
   */
  public record Reading(
      Dots dots, String corners, List<String> warnings, String cornersAs, boolean placeOpen) {}

  /**
   * Saves in {@code fit}, if that is given, the glass with the grid drawn on it, refused or not.
   */
  public Reading read(Profile part, @Nullable Path fit) {
    Viewing seen = view(part);
    if (fit != null) {
      ImageFiles.write(seen.sketch(), fit);
    }
    if (seen.refusal().isPresent()) {
      if (lit == null && corners == null) {
        throw new InputException(
            "the dots alone do not show where the glass is; say where with either --lit or"
                + " --corners, or click the corners on the station's page photo.html");
      }
      throw new BenchFault(seen.refusal().get());
    }
    return new Reading(
        seen.dots(),
        seen.corners().orElseThrow().toString(),
        seen.warnings(),
        seen.axes() == Axes.SHOWN ? "shown" : "stored",
        seen.isOpen());
  }

  private Viewing view(Profile part) {
    if (lit != null && corners != null) {
      throw new InputException("say where the glass is with either --lit or --corners");
    }
    Axes axes = axes();
    if (corners == null) {
      Shot shot = Shot.of(file, false);
      return Viewing.found(part.glass(), part.pitch(), shot, fellow(shot, lit), fellow(shot, dark));
    }
    Outline outline;
    try {
      outline = Outline.parse(corners);
    } catch (InputException e) {
      throw e.at("--corners");
    }
    Shot shot = Shot.of(file, Viewing.isFine(part.glass(), part.pitch(), outline));
    Shot unlit = fellow(shot, dark);
    try {
      return Viewing.within(part.glass(), part.pitch(), shot, outline, axes, unlit);
    } catch (InputException e) {
      throw e.at(file).at("--corners");
    }
  }

  private @Nullable Axes axes() {
    if (cornersAs == null) {
      return null;
    }
    if (corners == null) {
      throw new InputException("--corners-as needs --corners");
    }
    return switch (cornersAs) {
      case "stored" -> Axes.STORED;
      case "shown" -> Axes.SHOWN;
      default ->
          throw new InputException(
              "--corners-as is stored or shown, not " + Names.quote(cornersAs));
    };
  }

  private @Nullable Shot fellow(Shot shot, @Nullable Path other) {
    if (other == null) {
      return null;
    }
    Shot fellow = shot.fellow(other);
    if (!fellow.size(Axes.SHOWN).equals(shot.size(Axes.SHOWN))) {
      throw new InputException(
          "%s: has %s pixels, and %s has %s"
              .formatted(other, fellow.size(Axes.SHOWN), file, shot.size(Axes.SHOWN)));
    }
    return fellow;
  }
}
