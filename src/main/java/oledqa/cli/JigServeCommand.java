package oledqa.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import oledqa.desk.ServedJig;
import oledqa.input.InputException;
import oledqa.jig.MockedStation;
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

  @Option(
      names = "--bench",
      paramLabel = "FILE",
      order = 6,
      description = "Also serve a mock of each instrument that this file names.")
  private @Nullable Path bench;

  @Option(
      names = "--jig",
      paramLabel = "NAME",
      order = 7,
      description = "Which of the bench file's jigs.")
  private @Nullable String name;

  @Option(
      names = "--far-end",
      paramLabel = "AT=PORT",
      order = 8,
      description = "Serve the instrument whose 'at' is this serial port on the cable's other end.")
  private Map<String, String> farEnds = new LinkedHashMap<>();

  @Option(
      names = "--adaptor",
      paramLabel = "P",
      order = 9,
      description = "Seat this part's adaptor, in place of the right one.")
  private @Nullable String adaptor;

  @Option(
      names = "--no-delays",
      order = 10,
      description = "Have the mocks answer at once. Their delays still count as bench time.")
  private boolean noDelays;

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private EmulatorOptions emulator = new EmulatorOptions();
  @Mixin private DirtOption dirt = new DirtOption();
  @Mixin private Console console = new Console();

  private ServedJig.@Nullable Mocks mocks() {
    if (bench == null) {
      if (name != null || adaptor != null || noDelays || !farEnds.isEmpty()) {
        throw new InputException("--jig, --far-end, --adaptor and --no-delays need --bench");
      }
      return null;
    }
    return new ServedJig.Mocks(
        new MockedStation(StationOptions.only(bench, name), farEnds, !noDelays),
        adaptor == null ? null : profiles.asMade().find(adaptor),
        console::say);
  }

  @Override
  public Integer call() {
    Profile part = named.in(profiles.asMade());
    ServedJig jig = new ServedJig(part, emulator.unit(), !empty, sight, photographs, mocks());
    jig.soil(dirt.kind(photographs != null));
    String serving =
        "Serving " + (empty ? "an empty socket" : part.part()) + " on " + port + "  SIMULATED";
    try (CtrlC ctrlC = new CtrlC()) {
      jig.serve(port, () -> console.say(serving), ctrlC::pressed);
      return ctrlC.exitWith(Exit.PASS);
    }
  }
}
