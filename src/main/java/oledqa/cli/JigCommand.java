package oledqa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import oledqa.desk.Jigs;
import oledqa.input.InputException;
import oledqa.jig.SerialPorts;
import oledqa.jig.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa jig}. */
@Command(
    name = "jig",
    description = "Find and check jigs, or act as one.",
    subcommands = {JigCommand.ListJigs.class, JigCommand.CheckJig.class, JigServeCommand.class})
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

    @Override
    public void run() {
      List<Jigs.Found> found = Jigs.list(named);
      if (console.json()) {
        console.printAsJson("ports", found);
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
  }

  /** {@code oledqa jig check}. */
  @Command(
      name = "check",
      description = "Test a jig with its socket empty. With --bench, save its zero readings.")
  static final class CheckJig implements Callable<Integer> {
    @Mixin private StationOptions stations = new StationOptions();
    @Mixin private Console console = new Console();

    @Override
    public Integer call() {
      Station station =
          stations
              .station()
              .orElseThrow(() -> new InputException("name the jig with --port or --bench"));
      Jigs.Checked checked = Jigs.check(station, console::say);
      console.table(
          "  ",
          checked.items().stream()
              .map(item -> List.of(item.good() ? "ok" : "BAD", item.name(), item.found()))
              .toList());
      console.say(checked.good() ? "The jig is fit for use." : "The jig is not fit for use.");
      if (console.json()) {
        console.printAsJson(checked);
      }
      return checked.good() ? Exit.PASS : Exit.NO_VERDICT;
    }
  }
}
