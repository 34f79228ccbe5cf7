package oledqa.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Studio;
import oledqa.emulator.unit.Specimen;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.jig.Identity;
import oledqa.jig.Jig;
import oledqa.jig.JigCheck;
import oledqa.jig.JigServer;
import oledqa.jig.Line;
import oledqa.jig.SerialLine;
import oledqa.jig.SerialPorts;
import oledqa.jig.Station;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa jig}. */
@Command(
    name = "jig",
    description = "Find and check jigs, or act as one.",
    subcommands = {JigCommand.ListJigs.class, JigCommand.CheckJig.class, JigCommand.Serve.class})
final class JigCommand {
  /** {@code oledqa jig list}. */
  @Command(
      name = "list",
      description = "List the serial ports, and say hello on those that look like an Arduino.")
  static final class ListJigs implements Runnable {
    @Option(
        names = "--port",
        paramLabel = "PORT",
        order = 1,
        description = "Say hello on this port, or usb:SERIAL, whatever it looks like.")
    private List<String> named = new ArrayList<>();

    @Mixin private Console console = new Console();

    private record Found(
        String port, String description, String usbSerial, @Nullable Identity jig, String remark) {}

    @Override
    public void run() {
      Stream<SerialPorts.Port> ports =
          named.isEmpty()
              ? SerialPorts.list().stream()
              : named.stream().map(name -> new SerialPorts.Port(name, "", "", true));
      List<Found> found = ports.map(ListJigs::probe).toList();
      if (console.json()) {
        console.printAsJson(Map.of("ports", found));
      } else if (found.isEmpty()) {
        console.say(
            "No serial ports were found. Plug the jig in; or try 'oledqa jig serve' for a simulated"
                + " one.");
      } else {
        console.table(
            "",
            found.stream()
                .map(
                    port ->
                        List.of(
                            port.port(),
                            port.usbSerial().isEmpty() ? "" : SerialPorts.USB + port.usbSerial(),
                            port.description(),
                            port.remark()))
                .toList());
      }
    }

    /** Other people's devices are left alone: opening a port can restart what is on it. */
    private static Found probe(SerialPorts.Port port) {
      if (!port.likelyJig()) {
        return new Found(port.port(), port.description(), port.usbSerial(), null, "not tried");
      }
      try (Jig jig = Jig.open(port.port(), Jig.PATIENCE)) {
        return new Found(
            jig.port(), port.description(), port.usbSerial(), jig.identity(), describe(jig));
      } catch (BenchFault e) {
        return new Found(
            port.port(),
            port.description(),
            port.usbSerial(),
            null,
            String.valueOf(e.getMessage()).replace(port.port() + ": ", ""));
      }
    }
  }

  private static String describe(Jig jig) {
    Identity identity = jig.identity();
    return "jig "
        + Names.quote(identity.name())
        + ", protocol "
        + identity.version()
        + " ("
        + identity.capabilities().stream().map(Names::of).collect(joining(", "))
        + "), socket "
        + (jig.seated() ? "occupied" : "empty");
  }

  /** {@code oledqa jig check}. */
  @Command(
      name = "check",
      description = "Test a jig with its socket empty. With --bench, save its zero readings.")
  static final class CheckJig implements Callable<Integer> {
    @Mixin private StationOptions stations = new StationOptions();
    @Mixin private Console console = new Console();

    private record Result(Identity jig, boolean good, List<JigCheck.Item> items) {}

    @Override
    public Integer call() {
      Station station =
          stations
              .station()
              .orElseThrow(() -> new InputException("name the jig with --port or --bench"));
      try (Jig jig = Jig.open(station.port(), Jig.PATIENCE)) {
        console.say(describe(jig));
        List<JigCheck.Item> items = JigCheck.run(jig, station);
        boolean good = items.stream().allMatch(JigCheck.Item::good);
        console.table(
            "  ",
            items.stream()
                .map(item -> List.of(item.good() ? "ok" : "BAD", item.name(), item.found()))
                .toList());
        console.say(good ? "The jig is fit for use." : "The jig is not fit for use.");
        if (console.json()) {
          console.printAsJson(new Result(jig.identity(), good, items));
        }
        return good ? Exit.PASS : Exit.NO_VERDICT;
      }
    }
  }

  /** {@code oledqa jig serve}. */
  @Command(
      name = "serve",
      description =
          "Act as a jig on a serial port, with an emulated module in its socket, until Ctrl-C.")
  static final class Serve implements Callable<Integer> {
    @Mixin private PartOption named = new PartOption();

    @Option(
        names = "--port",
        paramLabel = "PORT",
        required = true,
        order = 2,
        description = "The port to answer on.")
    private String port = "";

    @Option(
        names = "--sight",
        order = 3,
        description = "Let the host see the glass, as if a camera were fitted.")
    private boolean sight;

    @Option(
        names = "--empty",
        order = 4,
        description = "Leave the socket empty, for 'oledqa jig check'.")
    private boolean empty;

    @Option(
        names = "--photographs",
        paramLabel = "DIR",
        order = 5,
        description = "Keep a photograph of the glass in this folder, as a camera's program would.")
    private @Nullable Path photographs;

    @Mixin private CatalogueOptions profiles = new CatalogueOptions();
    @Mixin private EmulatorOptions emulator = new EmulatorOptions();
    @Mixin private Console console = new Console();

    @Override
    public Integer call() {
      Profile part = named.in(profiles.asMade());
      Specimen unit = emulator.specimen(part);
      EmulatedBench bench = new EmulatedBench(part, unit);
      JigServer server = new JigServer(part, bench, !empty, sight);
      // Whatever the seed, it is the same camera, so that one aim serves every unit.
      Runnable camera =
          photographs == null
              ? () -> {}
              : new PhotographFeed(
                      photographs, bench, new Studio(part).photographer(0, unit.seed()))
                  ::refresh;
      try (CtrlC ctrlC = new CtrlC();
          Line line = SerialLine.open(port)) {
        console.say(
            "Serving " + (empty ? "an empty socket" : part.part()) + " on " + port + "  SIMULATED");
        server.serve(
            line,
            () -> {
              camera.run();
              return !ctrlC.pressed() && !Thread.currentThread().isInterrupted();
            });
        return ctrlC.exitWith(Exit.PASS);
      }
    }
  }
}
