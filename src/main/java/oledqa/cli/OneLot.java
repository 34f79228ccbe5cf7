package oledqa.cli;

import java.util.concurrent.Callable;
import oledqa.lot.Inspection;
import oledqa.lot.Journal;
import oledqa.lot.Lots;
import oledqa.records.Store;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What every command on one lot has: the lot, its records, and where to speak. */
abstract class OneLot implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "LOT", description = "The lot's id, such as LOT-0001.")
  private String id = "";

  @Mixin private RecordsOption records = new RecordsOption();
  @Mixin Console console = new Console();

  @Override
  public final Integer call() {
    try (Store store = records.open()) {
      return work(new Lots(store).find(id), store);
    }
  }

  /** Returns the exit status. */
  abstract int work(Inspection inspection, Journal journal);
}
