package oledqa.desk;

import java.nio.file.Path;
import java.util.List;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.SupplyShort;
import oledqa.camera.Aim;
import oledqa.camera.Aiming;
import oledqa.camera.ImageFiles;
import oledqa.camera.Metering;
import oledqa.camera.Mount;
import oledqa.camera.UsbSource;
import oledqa.driver.Host;
import oledqa.input.InputException;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.TestPattern;
import org.jspecify.annotations.Nullable;

/** Finds cameras, and sets one up over a jig. Internal. */
public final class Cameras {
  /** A USB camera. Scripts depend on the names of the components. Internal. */
  public record Found(String name, String id, List<String> sizes) implements Published {}

  /** Where the glass is in a camera's view, and the file that now says so. Internal. */
  public record Aimed(String corners, double uncertaintyPercent, Path file) {}

  private Cameras() {}

  public static List<Found> list() {
    return UsbSource.list().stream()
        .map(each -> new Found(each.name(), each.id(), each.sizes()))
        .toList();
  }

  /**
   * Checks the view of a known good unit, and saves it beside the bench file.
   *
   * @param fit where to save the glass with the grid drawn on it
   */
  public static Aimed aim(
      Profile part, @Nullable Station station, Seating.Attendant attendant, @Nullable Path fit) {
    Mount mount = station == null ? null : station.camera();
    if (station == null || mount == null) {
      throw new InputException("give --bench, with a file in which the jig has a 'camera'");
    }
    Aim aim;
    try (UnitSocket.Seat seat = new JigSocket(station.withoutCamera()).seat(part, attendant)) {
      aim = measure(part, mount, seat.bench(), fit);
    } catch (SupplyShort | AssertionError e) {
      throw new BenchFault("the camera must be aimed at a good unit; " + e.getMessage());
    }
    Path file = mount.aimFile(part.part());
    aim.write(file, part.glass());
    return new Aimed(aim.outline().toString(), aim.uncertaintyPercent(mount.frames()), file);
  }

  private static Aim measure(Profile part, Mount mount, Bench bench, @Nullable Path fit) {
    Aiming aiming =
        new Aiming(
            part.glass(),
            part.pitch(),
            mount.camera(bench::catchUp),
            () -> Metering.luminance(bench));
    Host host = new Host(part, bench);
    try {
      host.start(StartUp.STANDARD);
      host.draw(TestPattern.ALL.on(part.glass()));
      double typical = part.emulation().luminance().at(part.logicRail().nominal());
      double luminance = Metering.luminance(bench).orElse(typical);
      Aim aim = aiming.aim(host::draw, luminance);
      if (fit != null) {
        Dots shown = TestPattern.IRREGULAR.on(part.glass());
        host.draw(shown);
        ImageFiles.write(aiming.sketch(aim, shown), fit);
      }
      return aim;
    } finally {
      host.powerDown();
      bench.catchUp();
    }
  }
}
