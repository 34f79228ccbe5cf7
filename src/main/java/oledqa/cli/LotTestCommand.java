package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.desk.LotWork;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.input.InputException;
import oledqa.jig.Jig;
import oledqa.jig.Station;
import oledqa.lot.Inspection;
import oledqa.lot.Journal;
import oledqa.lot.Series;
import oledqa.lot.Typed;
import oledqa.part.Profile;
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

  @Mixin private StationOptions stations = new StationOptions();
  @Mixin private EmulatorOptions emulator = new EmulatorOptions();
  @Mixin private OperatorOption operator = new OperatorOption();
  @Mixin private Signature by = new Signature();

  @Override
  int work(Inspection inspection, Journal journal) {
    List<Station> jigs = stations.stations();
    if (serials.stream()
            .map(serial -> Series.fold(Typed.name("a serial number", serial)))
            .distinct()
            .count()
        < serials.size()) {
      throw new InputException("the same serial is given twice");
    }
    if (!jigs.isEmpty() && serials.size() > jigs.size()) {
      throw new InputException(
          serials.size() + " serials are given, for " + jigs.size() + " jig(s)");
    }
    if (operator.given() && serials.size() > 1) {
      throw new InputException("an operator watches one unit at a time; give one --serial");
    }
    try (LotWork work = new LotWork(inspection, glue);
        CtrlC ctrlC = new CtrlC();
        OperatorOption person = operator) {
      // Steps that cannot be had must not cost a unit its place.
      work.scenarios();
      List<UnitRecord> units =
          jigs.isEmpty()
              ? onEmulator(inspection, work, person)
              : onJigs(inspection, work, jigs, person, ctrlC);
      new Progress(console).summarise(units);
      LotSummary.print(inspection.lot(), console);
      return ctrlC.exitWith(Exit.of(units));
    }
  }

  private List<UnitRecord> onEmulator(Inspection inspection, LotWork work, OperatorOption person) {
    inspection.requireKind(true);
    Profile made = work.asMade();
    Specimen unit = emulator.specimen(made);
    List<Bench> benches =
        serials.stream()
            .map(serial -> person.attend(new EmulatedBench(made, unit), console))
            .toList();
    serials.forEach(serial -> inspection.draw(serial, reason, by.name()));
    return IntStream.range(0, serials.size())
        .mapToObj(i -> work.test(benches.get(i), serials.get(i), reason, by.name()))
        .toList();
  }

  /** Every jig is reached, and every unit given its place, before any is powered. */
  private List<UnitRecord> onJigs(
      Inspection inspection, LotWork work, List<Station> jigs, OperatorOption person, CtrlC ctrlC) {
    emulator.requireUnused();
    List<Jig> open = new ArrayList<>();
    ExecutorService threads = Executors.newFixedThreadPool(serials.size());
    try {
      List<Callable<UnitRecord>> tests = new ArrayList<>();
      for (String serial : serials) {
        Station station = jigs.get(open.size());
        Jig jig = Jig.open(station.port(), Jig.PATIENCE);
        open.add(jig);
        Bench bench =
            person.attend(Sockets.seat(jig, station, work.part(), console, ctrlC), console);
        inspection.requireKind(bench.simulated());
        tests.add(() -> work.test(bench, serial, reason, by.name()));
      }
      serials.forEach(serial -> inspection.draw(serial, reason, by.name()));
      List<UnitRecord> units = new ArrayList<>();
      for (Future<UnitRecord> test : threads.invokeAll(tests)) {
        units.add(test.get());
      }
      return units;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BenchFault("the test was interrupted");
    } finally {
      threads.shutdown();
      open.forEach(Jig::close);
    }
  }
}
