package oledqa.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oledqa.Runs;
import oledqa.lot.Delivery;
import oledqa.lot.Event;
import oledqa.lot.Frozen;
import oledqa.lot.Inspection;
import oledqa.lot.Lots;
import oledqa.records.Store;
import oledqa.sampling.Level;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import org.jspecify.annotations.Nullable;

/** Lots of hand-built records, in a store of their own. */
final class TestLots implements AutoCloseable {
  static final Limit CURRENT = new Limit(null, 13.0, 26.0, "mA", "datasheet", null);
  static final Event.Flaw SCRATCH =
      new Event.Flaw(new Defect("Scratch", "minor", "2.5"), "3 mm long");

  final Store store;

  TestLots(Path folder) {
    store = Store.open(folder.resolve("records.db").toString());
  }

  /**
   * A lot of 60: the major class has a sample of 20 with Ac 0, and the minor class 20 with Ac 1.
   */
  Inspection open(String text, boolean simulated) {
    return open(text, simulated, 60);
  }

  Inspection open(String text, boolean simulated, long size) {
    return new Lots(store)
        .open(
            Runs.PARTS.find(Runs.MDOB),
            new Frozen(Map.of(), Map.of()),
            new Delivery(
                size, text, "PO " + text, "2451", "Ines", simulated, null, Level.II, 4711));
  }

  static Check current(double milliamps) {
    Measurement reading = CURRENT.judge("VDD current", milliamps, 0);
    return Records.check("CUR-1", reading.outcome(), "", Records.measured(reading));
  }

  static void test(Inspection lot, String serial, @Nullable String reason, Check... checks) {
    lot.draw(serial, reason, "Tom");
    lot.keep(Records.unit(serial, lot.lot().terms().simulated(), checks), reason, "Tom");
  }

  static void look(Inspection lot, String serial, Event.Flaw... flaws) {
    Map<String, String> finding =
        flaws.length == 0
            ? Map.of("defect", "none")
            : Map.of("defect", "scratch", "length_mm", "3.0");
    lot.record(
        List.of(new Inspection.Visual(serial, List.of(finding), List.of(flaws), List.of())),
        Map.of(),
        false,
        null,
        "Ines");
  }

  /** Gives good units the free places, up to one. */
  static void fill(Inspection lot, int upTo, double milliamps) {
    while (lot.lot().nextPlace().filter(place -> place.position() <= upTo).isPresent()) {
      int position = lot.lot().nextPlace().orElseThrow().position();
      test(
          lot,
          "G" + position,
          null,
          Records.check("PIX-1", Outcome.PASS, ""),
          current(milliamps + (position % 2 == 0 ? 1 : -1)));
      look(lot, "G" + position);
    }
  }

  /** Closes a whole sample in which only the second unit, of this serial, has a dead dot. */
  static void reject(Inspection lot, String serial) {
    fill(lot, 1, 13);
    test(lot, serial, null, Records.deadDot(), current(14));
    look(lot, serial);
    fill(lot, Integer.MAX_VALUE, 13);
    lot.close("Ines").orElseThrow();
  }

  @Override
  public void close() {
    store.close();
  }
}
