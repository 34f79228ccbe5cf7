package oledqa.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import oledqa.cosmetic.CosmeticVerdict;
import oledqa.cosmetic.FindingsSheet;
import oledqa.desk.ListedLot;
import oledqa.desk.LotWork;
import oledqa.desk.NextSeverity;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Event;
import oledqa.lot.Inspection;
import oledqa.lot.Journal;
import oledqa.lot.Lots;
import oledqa.lot.Series;
import oledqa.lot.Typed;
import oledqa.part.Profile;
import oledqa.records.Store;
import oledqa.sampling.Switching;
import oledqa.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code oledqa lot}, and those of its commands that are a single step. */
@Command(
    name = "lot",
    description = "Inspect a lot: open it, test and look over its sample, and decide.",
    subcommands = {
      LotOpenCommand.class,
      LotTestCommand.class,
      LotCommand.RecordFindings.class,
      LotCommand.Status.class,
      LotCommand.Close.class,
      LotCommand.Dispose.class,
      LotCommand.Correct.class,
      LotReportCommand.class,
      LotExportCommand.class,
      LotCommand.ListLots.class,
      LotCommand.Switch.class,
      LotSimulateCommand.class
    })
final class LotCommand {
  /** {@code oledqa lot record}. */
  @Command(
      name = "record",
      description = "Enter a sheet of visual findings. A clean unit has the defect 'none'.")
  static final class RecordFindings extends OneLot {
    @Parameters(index = "1", paramLabel = "FILE", description = "The findings sheet.")
    private Path sheet = Path.of("");

    @Option(
        names = "--draw",
        order = 1,
        description =
            "Let serials that are new to the lot take the next places, in the sheet's order.")
    private boolean draw;

    @Option(
        names = "--reason",
        paramLabel = "TEXT",
        order = 2,
        description = "Why units that were already inspected are entered again.")
    private @Nullable String reason;

    @Option(
        names = "--withdraw",
        order = 3,
        description = "Let those new entries drop defects that were entered before.")
    private boolean withdraw;

    @Mixin private ConditionOptions conditions = new ConditionOptions();
    @Mixin private Signature by = new Signature();

    @Override
    int work(Inspection inspection, Journal journal) {
      try (LotWork work = new LotWork(inspection)) {
        work.requireConditions(conditions.recorded());
        List<CosmeticVerdict> verdicts =
            work.enter(
                FindingsSheet.read(sheet),
                conditions.recorded(),
                draw,
                reason,
                withdraw,
                by.name());
        long failed = verdicts.stream().filter(unit -> unit.verdict() == Verdict.FAIL).count();
        console.say("Entered " + verdicts.size() + " unit(s), of which " + failed + " failed.");
        LotSummary.print(inspection.lot(), console);
        return failed > 0 ? Exit.FAIL : Exit.PASS;
      } catch (LotWork.OutsideConditions e) {
        e.departures().forEach(console::say);
        console.say("Nothing was entered. Inspect the units again under the printed conditions.");
        LotSummary.print(inspection.lot(), console);
        return Exit.NO_VERDICT;
      } catch (LotWork.WouldWithdraw e) {
        throw new InputException(
            sheet + ": " + e.getMessage() + ". List those again, or add --withdraw", e);
      }
    }
  }

  /** {@code oledqa lot status}. */
  @Command(name = "status", description = "Say how a lot stands, and what is outstanding.")
  static final class Status extends OneLot {
    @Option(names = "--picks", order = 1, description = "Print the pick list too.")
    private boolean picks;

    @Override
    int work(Inspection inspection, Journal journal) {
      LotSummary.print(inspection.lot(), console);
      if (picks) {
        LotOpenCommand.printPicks(inspection.lot(), console);
      }
      return Exit.PASS;
    }
  }

  /** {@code oledqa lot close}. */
  @Command(
      name = "close",
      description =
          "Decide a lot. It stays open, with status 3, while its sample is unfinished and could"
              + " still pass.")
  static final class Close extends OneLot {
    @Mixin private Signature by = new Signature();

    @Override
    int work(Inspection inspection, Journal journal) {
      Optional<Event.Closed> closed = inspection.close(by.name());
      LotSummary.print(inspection.lot(), console);
      if (closed.isEmpty()) {
        console.say("The lot cannot be decided yet, and stays open.");
      }
      return closed.map(Exit::of).orElse(Exit.NO_VERDICT);
    }
  }

  /** {@code oledqa lot dispose}. */
  @Command(
      name = "dispose",
      description = "Record what is to be done with a closed lot. The decision stays as it is.")
  static final class Dispose extends OneLot {
    @Parameters(
        index = "1",
        paramLabel = "HOW",
        description = "stock, return, screen or concession.")
    private String how = "";

    @Option(
        names = "--note",
        paramLabel = "TEXT",
        order = 1,
        description = "The grounds. A concession needs them.")
    private String note = "";

    @Mixin private Signature by = new Signature();

    @Override
    int work(Inspection inspection, Journal journal) {
      inspection.dispose(Names.find("disposition", how, Event.Disposition.class), note, by.name());
      LotSummary.print(inspection.lot(), console);
      return Exit.PASS;
    }
  }

  /** {@code oledqa lot correct}. */
  @Command(
      name = "correct",
      description = "Add a correction to a closed lot. What was recorded stays as it is.")
  static final class Correct extends OneLot {
    @Option(
        names = "--note",
        paramLabel = "TEXT",
        required = true,
        order = 1,
        description = "What was wrong, and what is right.")
    private String note = "";

    @Mixin private Signature by = new Signature();

    @Override
    int work(Inspection inspection, Journal journal) {
      inspection.correct(note, by.name());
      console.say("The correction is recorded under the name " + by.name() + ".");
      LotSummary.print(inspection.lot(), console);
      return Exit.PASS;
    }
  }

  /** {@code oledqa lot list}. */
  @Command(name = "list", description = "List the lots.")
  static final class ListLots implements Runnable {
    @Mixin private RecordsOption records = new RecordsOption();
    @Mixin private Console console = new Console();

    private static List<String> cells(ListedLot row) {
      return List.of(
          row.lot(),
          row.opened().substring(0, 10),
          row.part(),
          "" + row.size(),
          row.supplier(),
          Objects.requireNonNullElse(row.decision(), "open"),
          row.simulated() ? "SIMULATED" : "");
    }

    @Override
    public void run() {
      try (Store store = records.open()) {
        List<ListedLot> rows = ListedLot.all(store);
        if (console.json()) {
          console.printAsJson("lots", rows);
        } else {
          console.table("", rows.stream().map(ListLots::cells).toList());
        }
      }
    }
  }

  /** {@code oledqa lot switch}. */
  @Command(
      name = "switch",
      description = "Record a person's decision on the severity for a supplier and part.")
  static final class Switch implements Runnable {
    @Parameters(
        paramLabel = "ACTION",
        description = "approve-reduced, restore-normal, or resume (after corrective action).")
    private String action = "";

    @Mixin private PartOption named = new PartOption();

    @Option(
        names = "--supplier",
        paramLabel = "S",
        required = true,
        order = 2,
        description = "The supplier.")
    private String supplier = "";

    @Option(
        names = "--by",
        paramLabel = "NAME",
        required = true,
        order = 3,
        description = "Who decided.")
    private String by = "";

    @Option(
        names = "--reason",
        paramLabel = "TEXT",
        required = true,
        order = 4,
        description = "On what grounds.")
    private String reason = "";

    @Option(
        names = "--aql",
        paramLabel = "A",
        order = 5,
        description = "Only this class. Default: each class that the rules allow.")
    private @Nullable String aql;

    @Option(names = "--simulated", order = 6, description = "For the supplier's simulated lots.")
    private boolean simulated;

    @Mixin private CatalogueOptions profiles = new CatalogueOptions();
    @Mixin private RecordsOption records = new RecordsOption();
    @Mixin private Console console = new Console();

    @Override
    public void run() {
      Profile part = named.in(profiles.catalogue());
      Series series = new Series(part.part(), Typed.name("the supplier", supplier), simulated);
      Switching.Action chosen = Names.find("action", action, Switching.Action.class);
      try (Store store = records.open()) {
        List<NextSeverity> rows =
            NextSeverity.decide(new Lots(store), part, series, aql, chosen, by, reason);
        rows.forEach(row -> console.say("AQL " + row.aql() + ": " + row.nextSeverity()));
        if (console.json()) {
          console.printAsJson("classes", rows);
        }
      }
    }
  }
}
