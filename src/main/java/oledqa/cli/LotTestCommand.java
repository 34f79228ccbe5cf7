package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import oledqa.desk.LotRound;
import oledqa.desk.LotWork;
import oledqa.input.InputException;
import oledqa.lot.Inspection;
import oledqa.lot.Journal;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa lot test}. */
@Command(
    name = "test",
    description =
        "Run the incoming tier on the next unit; or on one in each of the bench's jigs at once.")
final class LotTestCommand extends OneLot {
  @Option(
      names = "--serial",
      paramLabel = "S",
      required = true,
      order = 1,
      description =
          "The unit's serial number. Give one for each jig in use, in the bench file's order.")
  private List<String> serials = new ArrayList<>();

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      order = 2,
      description = "Why a unit that has been tested is tested again.")
  private @Nullable String reason;

  @Option(
      names = "--glue",
      paramLabel = "JAR-OR-DIR",
      order = 3,
      description = "Where the lot's own steps are now, if they have moved.")
  private List<Path> glue = new ArrayList<>();

  @Option(
      names = "--confirm-part",
      paramLabel = "P",
      order = 4,
      description = "The part number on the module, for a jig that cannot tell. Once for each lot.")
  private @Nullable String confirmed;

  @Mixin private StationOptions stations = new StationOptions();
  @Mixin private EmulatorOptions emulator = new EmulatorOptions();
  @Mixin private OperatorOption operator = new OperatorOption();
  @Mixin private Signature by = new Signature();

  @Override
  int work(Inspection inspection, Journal journal) {
    LotRound round = new LotRound(serials, stations.stations(), emulator.unit());
    if (operator.given() && serials.size() > 1) {
      throw new InputException("an operator watches one unit at a time; give one --serial");
    }
    try (LotWork work = new LotWork(inspection, glue);
        CtrlC ctrlC = new CtrlC();
        AtTerminal person = new AtTerminal(console, ctrlC, operator)) {
      if (confirmed != null) {
        work.confirmPart(confirmed, by.name());
      }
      List<UnitRecord> units = round.test(work, person, reason, by.name());
      new Progress(console).summarise(units);
      LotSummary.print(inspection.lot(), console);
      return ctrlC.exitWith(Exit.of(units));
    }
  }
}
