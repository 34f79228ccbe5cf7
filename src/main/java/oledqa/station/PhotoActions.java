package oledqa.station;

import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import oledqa.camera.ImageFiles;
import oledqa.camera.Outline;
import oledqa.camera.Shot;
import oledqa.camera.Shot.Axes;
import oledqa.camera.Viewing;
import oledqa.desk.Published;
import oledqa.input.InputException;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;

/** Reads a photograph within corners that are clicked on the page. Nothing goes in the records. */
final class PhotoActions {
  /** The size is in the file's pixels, as they are shown; the preview may have fewer. */
  record Opened(String id, int width, int height, boolean turned, String preview)
      implements Published {}

  /** A refused picture has no dots. */
  record Read(List<String> dots, int lit, List<String> warnings, String refusal, String fit)
      implements Published {}

  private final Workplace place;

  /** Only the latest is kept, since one may take a hundred megabytes. */
  private @Nullable Shot shot;

  private String id = "";

  PhotoActions(Workplace place) {
    this.place = place;
  }

  synchronized Opened open(InputStream upload) throws IOException {
    byte[] bytes = upload.readNBytes(ImageFiles.MOST_PHOTOGRAPH_BYTES + 1);
    if (bytes.length > ImageFiles.MOST_PHOTOGRAPH_BYTES) {
      throw new HttpResponseException(
          413, "a picture may have at most " + (ImageFiles.MOST_PHOTOGRAPH_BYTES >> 20) + " MB");
    }
    Shot opened = Shot.of(bytes);
    shot = opened;
    id = UUID.randomUUID().toString();
    return new Opened(
        id,
        opened.width(Axes.SHOWN),
        opened.height(Axes.SHOWN),
        opened.isTurned(),
        address("jpeg", opened.preview()));
  }

  synchronized Read read(Form form) {
    if (shot == null || !id.equals(form.text("id"))) {
      throw new InputException("the station no longer holds this picture; choose its file again");
    }
    Profile part = place.catalogue().find(form.text("part"));
    Outline corners = Outline.parse(form.text("corners"));
    Viewing seen = Viewing.within(part.glass(), part.pitch(), shot, corners, Axes.SHOWN, null);
    String fit = address("png", ImageFiles.encode(seen.sketch(), "png"));
    return seen.refusal()
        .map(why -> new Read(List.of(), 0, List.of(), why, fit))
        .orElseGet(
            () -> new Read(seen.dots().rows(), seen.dots().count(), seen.warnings(), "", fit));
  }

  private static String address(String format, byte[] picture) {
    return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(picture);
  }
}
