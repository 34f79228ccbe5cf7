package oledqa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import oledqa.desk.Briefing;
import oledqa.desk.SimulatedLot;
import oledqa.lot.Event;
import oledqa.lot.Inspection;
import oledqa.part.Profile;
import oledqa.records.Store;
import oledqa.report.LotReports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa lot simulate}. */
@Command(
    name = "simulate",
    description = "Inspect a whole made-up lot on the emulator, and decide it.")
final class LotSimulateCommand implements Callable<Integer> {
  private static final int UNITS_A_LINE = 25;

  @Mixin private PartOption named = new PartOption();

  @Option(
      names = "--size",
      paramLabel = "N",
      required = true,
      order = 2,
      description = "Units in the lot.")
  private long size;

  @Option(
      names = "--supplier",
      paramLabel = "S",
      order = 3,
      description = "Whose simulated history sets the severity.")
  private String supplier = "simulated supplier";

  @Option(
      names = "--defective",
      paramLabel = "K",
      order = 4,
      description = "Units of the major sample that have a major defect. Default: 0")
  private int defective;

  @Option(
      names = "--blemished",
      paramLabel = "J",
      order = 5,
      description = "Units of the minor sample that have a minor one. Default: 0")
  private int blemished;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 6,
      description = "For the pick list and the units. Default: 1")
  private long seed = 1;

  @Option(
      names = "--records",
      paramLabel = "PATH-OR-URL",
      order = 7,
      description = "Keep the lot in these records. Default: it is not kept.")
  private @Nullable String records;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 8,
      description = "Where the reports go. Default: reports")
  private Path out = Path.of("reports");

  @Option(names = "--no-report", order = 9, description = "Write no reports.")
  private boolean noReport;

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private AdditionOptions own = new AdditionOptions();
  @Mixin private Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Profile part = named.in(profiles.catalogue());
    return SimulatedLot.inRecords(records, store -> simulate(part, store));
  }

  private int simulate(Profile part, Store store) {
    SimulatedLot lot =
        new SimulatedLot(
            store, part, new SimulatedLot.Makeup(size, supplier, defective, blemished, seed));
    if (!noReport) {
      LotReports.prepare(out);
    }
    Inspection inspection =
        lot.open(
            profiles.catalogue(),
            own.additions(),
            leftOut -> console.say(Briefing.leftOut(leftOut)));
    int sample = inspection.lot().units().size();
    AtomicInteger kept = new AtomicInteger();
    console.say(inspection.lot().id() + ": testing " + sample + " units on the emulator");
    Optional<Event.Closed> closed =
        lot.decide(
            inspection,
            unit -> {
              int count = kept.incrementAndGet();
              if (count % UNITS_A_LINE == 0 || count == sample) {
                console.say("  " + count + " of " + sample + " kept");
              }
            });

    LotSummary.print(inspection.lot(), console);
    if (!noReport) {
      LotReportCommand.write(inspection.lot(), store, out, console);
    }
    return closed.map(Exit::of).orElse(Exit.NO_VERDICT);
  }
}
