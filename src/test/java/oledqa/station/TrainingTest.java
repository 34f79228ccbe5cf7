package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import oledqa.desk.LotWork;
import oledqa.lot.Delivery;
import oledqa.lot.Lots;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.records.Store;
import oledqa.sampling.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
  private final Training training = new Training(1, Duration.ZERO);

  @Test
  void someUnitsAreBadAndAChosenFaultStaysWithItsUnit(@TempDir Path folder) {
    Profile part = Catalogue.builtIn().find("MCOT096016AV-WI");
    Delivery delivery = new Delivery(500, "Acme", "", "", "QA-7", true, null, Level.II, 7);
    try (Store store = Store.open(folder.resolve("records.db").toString());
        Job job =
            new Job(store, LotWork.open(new Lots(store), Catalogue.builtIn(), part, delivery))) {
      assertThat(badAmongAHundred(job, "A-")).isBetween(3L, 20L);
      training.choose("none", part);
      assertThat(badAmongAHundred(job, "B-")).isZero();
      training.choose("dead-dot:5,2", part);
      assertThat(faults(job, "C-1")).containsExactly("Injected: dead-dot:5,2");
      assertThat(faults(job, "C-2")).isEmpty();
      assertThat(faults(job, "c-1")).containsExactly("Injected: dead-dot:5,2");
    }
  }

  @Test
  void everyFaultCanBeChosenAsItIsOffered() {
    for (Profile part : Catalogue.builtIn().all()) {
      for (Training.Offer offer : training.view(part).faults()) {
        training.choose(
            offer.name() + (offer.usage().contains(":") ? ":" + offer.example() : ""), part);
        assertThat(training.view(part).next()).startsWith(offer.name());
      }
    }
  }

  private long badAmongAHundred(Job job, String prefix) {
    return IntStream.range(0, 100).filter(n -> !faults(job, prefix + n).isEmpty()).count();
  }

  private List<String> faults(Job job, String serial) {
    Run run =
        new Run(
            new Run.Order(job, serial, null, "QA-7"),
            new Run.Shared(false, new Semaphore(1), new Changes()));
    List<String> notes = new ArrayList<>();
    training.fixtures().get(0).take(job, serial).during(run, bench -> notes.addAll(bench.notes()));
    return notes.stream().filter(note -> note.startsWith("Injected")).toList();
  }
}
