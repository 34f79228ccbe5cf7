package oledqa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import oledqa.desk.Additions;
import oledqa.desk.Briefing;
import oledqa.desk.LotWork;
import oledqa.lot.Delivery;
import oledqa.lot.Lot;
import oledqa.lot.Lots;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.records.Store;
import oledqa.sampling.Level;
import oledqa.suite.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa lot open}. */
@Command(name = "open", description = "Record a delivery, fix its plan, and draw its pick list.")
final class LotOpenCommand implements Runnable {
  private static final int PICKS_A_LINE = 10;

  @Mixin private PartOption named = new PartOption();

  @Option(
      names = {"--size", "--quantity"},
      paramLabel = "N",
      required = true,
      order = 2,
      description = "Units in the lot.")
  private long size;

  @Option(
      names = "--supplier",
      paramLabel = "S",
      required = true,
      order = 3,
      description = "Its history sets the severity.")
  private String supplier = "";

  @Option(names = "--order", paramLabel = "TEXT", order = 4, description = "The purchase order.")
  private String order = "";

  @Option(
      names = "--date-code",
      paramLabel = "TEXT",
      order = 5,
      description = "The maker's date or lot code.")
  private String dateCode = "";

  @Option(
      names = "--inspector",
      paramLabel = "NAME",
      order = 6,
      description = "Default: your login name.")
  private String inspector = System.getProperty("user.name");

  @Option(
      names = "--resubmits",
      paramLabel = "LOT",
      order = 7,
      description = "The rejected lot that this is again. It then has no say in switching.")
  private @Nullable String resubmits;

  @Option(
      names = "--level",
      paramLabel = "L",
      order = 8,
      description = "The inspection level. Default: the part's.")
  private @Nullable String level;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 9,
      description = "For the pick list. Default: a random one, which is recorded.")
  private long seed = new SplittableRandom().nextLong(1_000_000_000);

  @Option(
      names = "--simulated",
      order = 10,
      description = "A lot for training, on the emulator or a served jig.")
  private boolean simulated;

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private GoldenOptions goldens = new GoldenOptions();
  @Mixin private AdditionOptions own = new AdditionOptions();
  @Mixin private RecordsOption records = new RecordsOption();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Catalogue catalogue = goldens.existing(profiles).catalogue(simulated);
    Profile part = named.in(catalogue);
    Additions additions = own.additions();
    Delivery delivery =
        new Delivery(
            size,
            supplier,
            order,
            dateCode,
            inspector,
            simulated,
            resubmits,
            level == null ? part.sampling().level() : Level.parse(level),
            seed);
    try (Store store = records.openOrStart()) {
      Lots lots = new Lots(store);
      List<Scenario> leftOut = new ArrayList<>();
      Lot lot = LotWork.open(lots, catalogue, part, delivery, additions, leftOut::add).lot();
      LotSummary.print(lot, console);
      leftOut.forEach(scenario -> console.say(Briefing.leftOut(scenario)));
      Briefing.of(lots, lot, part).forEach(console::say);
      printPicks(lot, console);
      console.say("Recorded in " + store.name());
    }
  }

  static void printPicks(Lot lot, Console console) {
    console.say(
        "Take these units, counting from 1 in the box, and keep them in this order (seed "
            + lot.terms().seed()
            + "):");
    List<Long> picks = lot.terms().picks();
    List<List<String>> rows = new ArrayList<>();
    for (int from = 0; from < picks.size(); from += PICKS_A_LINE) {
      rows.add(
          Stream.concat(
                  Stream.of("no. " + (from + 1) + ":"),
                  picks.stream().skip(from).limit(PICKS_A_LINE).map(Object::toString))
              .toList());
    }
    console.table("  ", rows);
  }
}
