package oledqa.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import oledqa.desk.LotWork;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.Lots;
import oledqa.lot.SampleUnit;
import oledqa.lot.SupplierHistory;
import oledqa.picture.Dot;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store of each released format opens whole. The files are never made again. */
class ReleasedFormatTest {
  @TempDir Path folder;

  @Test
  void version1() throws IOException {
    Path file =
        Files.copy(
            Path.of("src/test/resources/oledqa/records/version-1.db"),
            folder.resolve("records.db"));
    try (Store store = Store.open(file.toString())) {
      Lots lots = new Lots(store);
      Lot lot = lots.find("SIM-0001").lot();
      assertThat(lot.terms().plans())
          .map(plan -> plan.aql() + " " + plan.n() + " " + plan.re())
          .containsExactly("0.65 2 1", "2.5 2 1");
      assertThat(lot.closed().orElseThrow().event().accepted()).isFalse();
      assertThat(lot.since(Event.Disposed.class))
          .map(entry -> entry.event().disposition())
          .containsExactly(Event.Disposition.RETURN);
      assertThat(lot.since(Event.Corrected.class))
          .map(entry -> entry.by() + ": " + entry.event().note())
          .containsExactly("qa: Two boxes");
      assertThat(lot.units()).map(unit -> unit.flaws().size()).containsExactly(1, 1);

      SampleUnit first = lot.units().get(0);
      assertThat(first.tests())
          .map(test -> test.event().reason())
          .containsExactly(null, "To be sure");
      Check failure = store.evidence(first.tests().get(0).number()).checks(Outcome.FAIL).get(0);
      assertThat(failure.steps().get(2).sightings().get(0).wrong().litDots())
          .containsExactly(new Dot(5, 2));

      assertThat(lots.history(lot.terms().series()).changes())
          .map(SupplierHistory.Change::to)
          .endsWith("tightened", "discontinued", "tightened");

      // The lot that was left open goes on, by the profile and features of its own day.
      try (LotWork work = new LotWork(lots.find("SIM-0008"))) {
        assertThat(
                work.test(new EmulatedBench(work.asMade(), Specimen.TYPICAL), "Z", null, "qa")
                    .verdict())
            .isEqualTo(Verdict.PASS);
      }
    }
  }
}
