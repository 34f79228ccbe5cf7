package oledqa.records;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.LogManager;
import oledqa.Runs;
import oledqa.cosmetic.Finding;
import oledqa.desk.LotWork;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.lot.Delivery;
import oledqa.lot.Inspection;
import oledqa.lot.Lots;
import oledqa.lot.SampleUnit;
import oledqa.part.Profile;
import oledqa.sampling.Level;

/**
 * Inspects small lots until it is stopped, from wherever the records stand, and says what was kept.
 */
final class Worker {
  private Worker() {}

  /** Takes the records, and how many steps to make. */
  public static void main(String[] args) {
    LogManager.getLogManager().reset();
    work(args[0], Integer.parseInt(args[1]), System.out::println);
  }

  static void work(String records, int steps, Consumer<String> acknowledge) {
    Profile part = Runs.PARTS.find(Runs.WEH);
    acknowledge.accept("starting");
    try (Store store = Store.open(records)) {
      Lots lots = new Lots(store);
      for (int step = 0; step < steps; step++) {
        Optional<Inspection> open =
            lots.openings().stream()
                .reduce((earlier, later) -> later)
                .map(entry -> lots.find(entry.lot()))
                .filter(last -> last.lot().closed().isEmpty());
        if (open.isEmpty()) {
          acknowledge.accept(
              "kept "
                  + LotWork.open(
                          lots,
                          Runs.PARTS,
                          part,
                          new Delivery(4, "s", "", "", "qa", true, null, Level.II, 1))
                      .lot()
                      .id()
                  + " opened .");
        } else {
          acknowledge.accept(
              "kept " + open.get().lot().id() + " " + advance(open.get(), part) + " .");
        }
      }
    }
  }

  private static String advance(Inspection inspection, Profile part) {
    try (LotWork work = new LotWork(inspection)) {
      for (SampleUnit unit : inspection.lot().units()) {
        if (!unit.tested()) {
          work.test(new EmulatedBench(part, Specimen.TYPICAL), "S" + unit.position(), null, "qa");
          return "tested-" + unit.position();
        }
      }
      if (inspection.close("qa").isPresent()) {
        return "closed";
      }
      work.record(
          inspection.lot().units().stream()
              .map(unit -> new Finding(unit.serial(), "none", Map.of(), "sheet"))
              .toList(),
          Map.of(),
          false,
          null,
          "qa");
      return "inspected";
    }
  }
}
