package oledqa.desk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oledqa.camera.ImageFiles;
import oledqa.driver.Replay;
import oledqa.emulator.Studio;
import oledqa.input.InputException;
import oledqa.part.Profile;
import oledqa.picture.Frame;
import oledqa.report.GlassPicture;
import oledqa.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * What a module showed and answered when it was sent a trace. Internal.
 *
 * @param glass null on a bench that cannot see, and then no picture is saved
 */
public record Replayed(
    Profile part,
    boolean simulated,
    @Nullable Frame glass,
    List<Integer> reads,
    List<String> warnings) {
  public static Replayed of(
      Trace trace, Profile part, int dataLines, UnitSocket socket, Seating.Attendant attendant) {
    try (UnitSocket.Seat seat = socket.seat(part, attendant)) {
      Replay replay = Replay.of(trace, part, seat.bench(), dataLines);
      return new Replayed(
          part, seat.bench().simulated(), replay.glass(), replay.reads(), replay.warnings());
    }
  }

  public List<String> dots() {
    return glass == null ? List.of() : glass.dots().rows();
  }

  public void savePicture(Path file) {
    if (glass != null) {
      try {
        Files.write(file, GlassPicture.png(part.glass(), glass));
      } catch (IOException e) {
        throw InputException.cannot("write", file, e);
      }
    }
  }

  /** As an emulated camera sees the glass. The unit's seed picks the camera. */
  public void savePhotograph(Path file, EmulatedUnit unit) {
    if (glass != null) {
      ImageFiles.write(
          new Studio(part).photographer(unit.specimen(part).seed()).shoot(glass::luminance), file);
    }
  }
}
