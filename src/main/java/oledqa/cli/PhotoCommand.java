package oledqa.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import oledqa.desk.PhotoFiles;
import oledqa.desk.Published;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code oledqa photo}. */
@Command(
    name = "photo",
    description = "Read the dots from a photograph. Exits with 3 if it cannot be trusted.")
final class PhotoCommand implements Callable<Integer> {
  @Mixin private PartOption named = new PartOption();

  @Option(
      names = "--lit",
      paramLabel = "ALL_ON_IMAGE",
      order = 2,
      description = "Find the glass in this picture, taken from the same place with every dot lit.")
  private @Nullable Path lit;

  @Option(
      names = "--corners",
      paramLabel = "\"x,y x,y x,y x,y\"",
      order = 3,
      description =
          "Or give the corners of the dots' area, in pixels, clockwise from its top left.")
  private @Nullable String corners;

  @Option(
      names = "--corners-as",
      paramLabel = "stored|shown",
      order = 3,
      description = "Which pixels the corners count, if EXIF turns the picture. Default: try both.")
  private @Nullable String cornersAs;

  @Option(
      names = "--dark",
      paramLabel = "IMAGE",
      order = 4,
      description = "Subtract this picture, taken from the same place with the glass off.")
  private @Nullable Path dark;

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      order = 5,
      description = "Save a PNG of the glass with the grid drawn on it, even if it is refused.")
  private @Nullable Path fit;

  @Parameters(paramLabel = "IMAGE", description = "A PNG, JPEG, TIFF, WebP or BMP file.")
  private Path file = Path.of("");

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private Console console = new Console();

  private record Result(
      String part,
      List<String> dots,
      int lit,
      String corners,
      String cornersAs,
      boolean placeOpen,
      List<String> warnings)
      implements Published {}

  @Override
  public Integer call() {
    Profile part = named.in(profiles.catalogue());
    PhotoFiles.Reading photo = new PhotoFiles(file, lit, corners, dark, cornersAs).read(part, fit);
    Result result =
        new Result(
            part.part(),
            photo.dots().rows(),
            photo.dots().count(),
            photo.corners(),
            photo.cornersAs(),
            photo.placeOpen(),
            photo.warnings());
    if (console.json()) {
      console.printAsJson(result);
    } else {
      console.say(part.part() + ": " + result.lit() + " dots lit, within " + result.corners());
      ReplayCommand.showDots(result.dots(), part.glass(), console);
      result.warnings().forEach(warning -> console.say("warning: " + warning));
    }
    return Exit.PASS;
  }
}
