package oledqa.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import oledqa.desk.Forecast;
import oledqa.desk.Jigs;
import oledqa.input.InputException;
import oledqa.jig.SerialPorts;
import oledqa.jig.Station;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
    @Option(
        names = "--part",
        paramLabel = "P",
        order = 0,
        description =
            "Say which of this part's checks the bench can make, with waiver lines for the rest.")
    private @Nullable String part;

    @Mixin private StationOptions stations = new StationOptions();
    @Mixin private CatalogueOptions profiles = new CatalogueOptions();
    @Mixin private GoldenOptions golden = new GoldenOptions();
    @Mixin private AdditionOptions additions = new AdditionOptions();
    @Spec private @Nullable CommandSpec spec;
    @Mixin private Signature by = new Signature();
    @Mixin private Console console = new Console();

    @Override
    public Integer call() {
      for (String option :
          List.of("--overlay", "--parts", "--golden", "--add-features", "--glue", "--by")) {
        if (part == null
            && requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option)) {
          throw new InputException(option + " is of use here only with --part");
        }
      }
      Station station =
          stations
              .station()
              .orElseThrow(() -> new InputException("name the jig with --port or --bench"));
      Jigs.Checked checked =
          Jigs.check(
              station,
              part == null
                  ? null
                  : new Forecast.Question(
                      part, golden.approvals(profiles), additions.additions(), by.name()),
              console::say);
      console.table(
          "  ",
          checked.items().stream()
              .map(item -> List.of(item.good() ? "ok" : "BAD", item.name(), item.found()))
              .toList());
      Optional.ofNullable(checked.forecast()).ifPresent(this::print);
      console.say(checked.good() ? "The jig is fit for use." : "The jig is not fit for use.");
      if (console.json()) {
        console.printAsJson(checked);
      }
      return checked.good() ? Exit.PASS : Exit.NO_VERDICT;
    }

    private void print(Forecast forecast) {
      long missed = forecast.gaps().stream().filter(Forecast.Gap::incoming).count();
      console.say(
          "%nFor %s, this bench can make %d of the %d incoming checks, and %d of a first article's %d.%s"
              .formatted(
                  forecast.part(),
                  forecast.incoming() - missed,
                  forecast.incoming(),
                  forecast.made(),
                  forecast.checks(),
                  forecast.byEye()
                      ? " It has no camera, so that is with an operator as the sight."
                      : ""));
      console.table(
          "  ",
          forecast.gaps().stream()
              .map(
                  gap ->
                      List.of(
                          gap.id(),
                          gap.incoming() ? "incoming" : "first article",
                          gap.reason() + (gap.waivable() ? "" : " (cannot be waived)")))
              .toList());
      if (!forecast.waiverLines().isEmpty()) {
        console.say(
            "\n"
                + "No unit passes while a check that it is due is not made. To go without these,"
                + " save the lines below and give them with --overlay:\n\n"
                + forecast.waiverLines());
      }
    }
  }
}
