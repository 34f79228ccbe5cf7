package oledqa.desk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import oledqa.lot.Delivery;
import oledqa.lot.Event;
import oledqa.lot.Inspection;
import oledqa.lot.Journal;
import oledqa.lot.Lots;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.records.Store;
import oledqa.suite.Scenario;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/** A made-up lot, from its delivery to its decision. Internal. */
public final class SimulatedLot {
  /**
   * What is in the box: so many of the sample are {@code defective}, and so many others {@code
   * blemished}. Internal.
   */
  public record Makeup(long size, String supplier, int defective, int blemished, long seed) {}

  private final Lots lots;
  private final Profile part;
  private final Delivery delivery;
  private final Simulation simulation;

  /** Records nothing yet, so that counts that do not fit leave nothing behind. */
  public SimulatedLot(Journal journal, Profile part, Makeup makeup) {
    this.part = part;
    lots = new Lots(journal);
    delivery =
        new Delivery(
            makeup.size(),
            makeup.supplier(),
            "",
            "",
            Simulation.INSPECTOR,
            true,
            null,
            part.sampling().level(),
            makeup.seed());
    simulation =
        new Simulation(
            lots.plans(part, delivery), makeup.defective(), makeup.blemished(), makeup.seed());
  }

  /** Works in these records; or, given none, in some that are then thrown away. */
  public static <T> T inRecords(@Nullable String records, Function<Store, T> work)
      throws IOException {
    if (records != null) {
      try (Store store = Store.open(records)) {
        return work.apply(store);
      }
    }
    Path scratch = Files.createTempFile("oledqa", ".db");
    try {
      return inRecords(scratch.toString(), work);
    } finally {
      Files.deleteIfExists(scratch);
    }
  }

  /** As {@link LotWork#open} does. */
  public Inspection open(Catalogue catalogue, Additions additions, Consumer<Scenario> leftOut) {
    return LotWork.open(lots, catalogue, part, delivery, additions, leftOut);
  }

  /**
   * Inspects the whole sample, and closes the lot. {@code progress} hears of each unit once it is
   * kept.
   */
  public Optional<Event.Closed> decide(Inspection inspection, Consumer<UnitRecord> progress) {
    simulation.run(inspection, progress);
    return inspection.close(Simulation.INSPECTOR);
  }
}
