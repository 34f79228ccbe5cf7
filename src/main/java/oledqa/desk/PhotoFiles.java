package oledqa.desk;

import java.nio.file.Path;
import java.util.List;
import oledqa.camera.ImageFiles;
import oledqa.camera.Outline;
import oledqa.camera.Photo;
import oledqa.camera.Picture;
import oledqa.input.InputException;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import org.jspecify.annotations.Nullable;

/**
 * A photograph of a glass, and what says where the glass is in it. Internal.
 *
 * @param lit taken from the same place with every dot lit; or else give the {@code corners}
 * @param dark taken from the same place with the glass off
 */
public record PhotoFiles(
    Path file, @Nullable Path lit, @Nullable String corners, @Nullable Path dark) {
  /** The dots that a photograph shows, and where they were found. Internal. */
  public record Reading(Dots dots, String corners, List<String> warnings) {}

  /** Saves in {@code fit}, if that is given, the glass with the grid drawn on it. */
  public Reading read(Profile part, @Nullable Path fit) {
    Photo photo = photo(part);
    if (fit != null) {
      ImageFiles.write(photo.sketch(), fit);
    }
    return new Reading(photo.dots(), photo.outline().toString(), photo.warnings());
  }

  private Photo photo(Profile part) {
    if ((lit == null) == (corners == null)) {
      throw new InputException("say where the glass is with either --lit or --corners");
    }
    Picture image = Picture.of(ImageFiles.read(file));
    Picture unlit = dark == null ? null : like(image, dark);
    return lit == null
        ? Photo.read(part.glass(), part.pitch(), image, outline(image), unlit)
        : Photo.read(part.glass(), part.pitch(), image, like(image, lit), unlit);
  }

  private Outline outline(Picture image) {
    try {
      Outline outline = Outline.parse(String.valueOf(corners));
      if (!outline.within(image)) {
        throw new InputException("a corner is outside the " + size(image) + " pixels of " + file);
      }
      return outline;
    } catch (InputException e) {
      throw e.at("--corners");
    }
  }

  private Picture like(Picture image, Path other) {
    Picture picture = Picture.of(ImageFiles.read(other));
    if (!size(picture).equals(size(image))) {
      throw new InputException(
          other + ": has " + size(picture) + " pixels, and " + file + " has " + size(image));
    }
    return picture;
  }

  private static String size(Picture picture) {
    return picture.width() + "x" + picture.height();
  }
}
