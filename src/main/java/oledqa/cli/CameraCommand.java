package oledqa.cli;

import java.nio.file.Path;
import java.util.List;
import oledqa.desk.Cameras;
import oledqa.desk.Published;
import oledqa.jig.Station;
import oledqa.part.Profile;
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
      List<Cameras.Found> found = Cameras.list();
      if (console.json()) {
        console.printAsJson("cameras", found);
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

    private record Result(String part, String corners, double uncertaintyPercent, String file)
        implements Published {}

    @Override
    public void run() {
      Profile part = named.in(profiles.catalogue());
      Station station = stations.station().orElse(null);
      Cameras.Aimed aim;
      try (CtrlC ctrlC = new CtrlC()) {
        aim = Cameras.aim(part, station, new AtTerminal(console, ctrlC), fit);
      }
      double points = aim.uncertaintyPercent();
      Path file = aim.file();
      console.say("The glass is within " + aim.corners());
      console.say("Dots are compared to ±" + Numbers.plain(points) + " points. Saved: " + file);
      if (console.json()) {
        console.printAsJson(new Result(part.part(), aim.corners(), points, file.toString()));
      }
    }
  }
}
