package oledqa.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
import oledqa.jig.Jig;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.TestPattern;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa camera}. */
@Command(
    name = "camera",
    description = "Find USB cameras, and set one up over a jig.",
    subcommands = {CameraCommand.ListCameras.class, CameraCommand.AimCamera.class})
final class CameraCommand {

  /** {@code oledqa camera list}. */
  @Command(name = "list", description = "List the USB cameras, and their picture sizes.")
  static final class ListCameras implements Runnable {
    @Mixin private Console console = new Console();

    @Override
    public void run() {
      List<UsbSource.Found> found = UsbSource.list();
      if (console.json()) {
        console.printAsJson(Map.of("cameras", found));
      } else if (found.isEmpty()) {
        console.say("No USB cameras were found.");
      } else {
        console.table(
            "",
            found.stream()
                .map(each -> List.of(each.name(), each.id(), String.join(" ", each.sizes())))
                .toList());
      }
    }
  }

  /** {@code oledqa camera aim}. */
  @Command(
      name = "aim",
      description =
          "Check the camera's view of a known good unit, and save it beside the bench file.")
  static final class AimCamera implements Runnable {
    @Mixin private PartOption named = new PartOption();

    @Option(
        names = "--fit",
        paramLabel = "FILE",
        order = 2,
        description = "Save a PNG of the glass with the grid drawn on it.")
    private @Nullable Path fit;

    @Mixin private CatalogueOptions profiles = new CatalogueOptions();
    @Mixin private StationOptions stations = new StationOptions();
    @Mixin private Console console = new Console();

    private record Result(String part, String corners, double uncertaintyPercent, String file) {}

    @Override
    public void run() {
      Profile part = named.in(profiles.catalogue());
      Station station = stations.station().orElse(null);
      Mount mount = station == null ? null : station.camera();
      if (station == null || mount == null) {
        throw new InputException("give --bench, with a file in which the jig has a 'camera'");
      }
      Aim aim;
      try (CtrlC ctrlC = new CtrlC();
          Jig jig = Jig.open(station.port(), Jig.PATIENCE)) {
        aim = aim(part, mount, Sockets.seat(jig, station.withoutCamera(), part, console, ctrlC));
      } catch (SupplyShort | AssertionError e) {
        throw new BenchFault("the camera must be aimed at a good unit; " + e.getMessage());
      }
      Path file = mount.aimFile(part.part());
      aim.write(file, part.glass());
      double points = aim.uncertaintyPercent(mount.frames());
      console.say("The glass is within " + aim.outline());
      console.say("Dots are compared to ±" + Numbers.plain(points) + " points. Saved: " + file);
      if (console.json()) {
        console.printAsJson(
            new Result(part.part(), aim.outline().toString(), points, file.toString()));
      }
    }

    private Aim aim(Profile part, Mount mount, Bench bench) {
      Aiming aiming = new Aiming(part.glass(), part.pitch(), mount.camera(bench::catchUp));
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
}
