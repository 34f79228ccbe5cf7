package oledqa.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import oledqa.desk.ServedJig;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa jig serve}. */
@Command(
    name = "serve",
    description =
        "Act as a jig on a serial port, with an emulated module in its socket, until Ctrl-C.")
final class JigServeCommand implements Callable<Integer> {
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
    ServedJig jig = new ServedJig(part, emulator.unit(), !empty, sight, photographs);
    String serving =
        "Serving " + (empty ? "an empty socket" : part.part()) + " on " + port + "  SIMULATED";
    try (CtrlC ctrlC = new CtrlC()) {
      jig.serve(port, () -> console.say(serving), ctrlC::pressed);
      return ctrlC.exitWith(Exit.PASS);
    }
  }
}
