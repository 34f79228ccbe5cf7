package oledqa.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import oledqa.desk.Additions;
import oledqa.desk.Approvals;
import oledqa.desk.Published;
import oledqa.input.InputException;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.records.Store;
import oledqa.station.Fixture;
import oledqa.station.JigFixture;
import oledqa.station.StationServer;
import oledqa.station.Training;
import oledqa.station.Workplace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa station}. */
@Command(
    name = "station",
    description = "Serve the operator's page, which takes a lot from box to certificate.")
final class StationCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;
  private static final int USUAL_SOCKETS = 2;
  private static final int MOST_SOCKETS = 6;
  private static final Duration EACH_LOOK = Duration.ofMillis(120);

  @Option(
      names = "--listen",
      paramLabel = "N",
      order = 1,
      description = "The page's TCP port, on 127.0.0.1; 0 takes any free one. Default: 8470")
  private int listen = 8470;

  @Option(
      names = "--training",
      order = 2,
      description = "Practise on the emulator, with simulated lots. The default with no jig.")
  private boolean training;

  @Option(
      names = "--sockets",
      paramLabel = "N",
      order = 3,
      description = "How many emulated sockets there are in training. Default: " + USUAL_SOCKETS)
  private @Nullable Integer sockets;

  @Option(
      names = "--operator",
      order = 4,
      description = "Ask the operator about the glass, even where there is a camera.")
  private boolean operator;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 5,
      description = "Where each lot gets a folder of reports. Default: reports")
  private Path out = Path.of("reports");

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();

  @Mixin private GoldenOptions goldens = new GoldenOptions();
  @Mixin private AdditionOptions own = new AdditionOptions();
  @Mixin private StationOptions stations = new StationOptions();
  @Mixin private RecordsOption records = new RecordsOption();
  @Mixin private Console console = new Console();

  private record Serving(String address, boolean simulated) implements Published {}

  @Override
  public Integer call() throws InterruptedException {
    List<Station> jigs = stations.stations();
    if (listen < 0 || listen > LAST_PORT) {
      throw new InputException("--listen must be from 0 to " + LAST_PORT);
    }
    if (!jigs.isEmpty() && (training || sockets != null)) {
      throw new InputException("--training and --sockets are for the emulator; leave out the jig");
    }
    if (sockets != null && (sockets < 1 || sockets > MOST_SOCKETS)) {
      throw new InputException("--sockets must be from 1 to " + MOST_SOCKETS);
    }
    Approvals approvals = goldens.approvals(profiles);
    try (CtrlC ctrlC = new CtrlC();
        Store store = records.openOrStart();
        Workplace place = workplace(jigs, store, approvals);
        StationServer server = new StationServer(place, listen, out)) {
      if (console.json()) {
        console.printAsJson(new Serving(server.address().toString(), place.simulated()));
      }
      console.say("Open " + server.address() + (place.simulated() ? "  SIMULATED" : ""));
      console.say("Lots are recorded in " + store.name() + ". Ctrl-C stops the station.");
      approvals.caution().ifPresent(words -> console.say(words + "."));
      CountDownLatch stop = new CountDownLatch(1);
      ctrlC.tell(stop::countDown);
      stop.await();
      return ctrlC.exitWith(Exit.PASS);
    }
  }

  private Workplace workplace(List<Station> jigs, Store store, Approvals approvals) {
    // A bad profile, capture, waiver or feature is refused here, rather than on the page.
    List<Profile> parts = approvals.catalogue(jigs.isEmpty()).all();
    Additions additions = own.additions();
    if (!additions.features().isEmpty()) {
      additions.suite(parts, parts);
    }
    if (jigs.isEmpty()) {
      Training box = new Training(sockets == null ? USUAL_SOCKETS : sockets, EACH_LOOK);
      return Workplace.on(box, store, approvals, additions, operator);
    }
    List<Fixture> reached = new ArrayList<>();
    try {
      jigs.forEach(jig -> reached.add(JigFixture.reach(jig)));
      return Workplace.on(reached, store, approvals, additions, operator);
    } catch (RuntimeException e) {
      reached.forEach(Fixture::close);
      throw e;
    }
  }
}
