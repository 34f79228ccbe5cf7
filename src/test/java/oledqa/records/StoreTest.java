package oledqa.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.desk.LotWork;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Population;
import oledqa.lot.Delivery;
import oledqa.lot.Inspection;
import oledqa.lot.Lot;
import oledqa.lot.Lots;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.sampling.Level;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"sqlite", "postgresql"})
class StoreTest {
  private static final Profile PART = Runs.PARTS.find(Runs.WEH);

  @Parameter String kind;
  @TempDir Path folder;

  private String records;

  @BeforeEach
  void emptyStore() throws SQLException {
    records = Databases.fresh(kind, folder);
  }

  private static Inspection open(Store store, int size) {
    return LotWork.open(
        new Lots(store),
        Runs.PARTS,
        PART,
        new Delivery(
            size, "O'Brien \"; DROP TABLE entry; --", "", "", "qa", true, null, Level.II, 1));
  }

  @Test
  void aUnitComesBackWithItsEvidence() {
    UnitRecord before;
    try (Store store = Store.open(records);
        LotWork work = new LotWork(open(store, 50))) {
      before =
          work.test(
              new EmulatedBench(
                  PART,
                  Population.goodUnit(PART, 3)
                      .with(List.of(), List.of(Fault.parse("dim-dot:5,2,40", PART)))),
              "007 é\\",
              null,
              "qa");
    }
    try (Store store = Store.open(records)) {
      Lot lot = new Lots(store).find("sim-0001").lot();
      UnitRecord after = store.evidence(lot.units().get(0).tests().get(0).number());
      assertThat(lot.terms().supplier()).contains("DROP TABLE");
      assertThat(after)
          .usingRecursiveComparison()
          .withEqualsForType((one, other) -> one.dots().equals(other.dots()), Frame.class)
          .withEqualsForType(Dots::equals, Dots.class)
          .isEqualTo(before);
      Function<UnitRecord, Double> dimDot =
          unit ->
              unit.checks(Outcome.FAIL)
                  .get(0)
                  .steps()
                  .get(2)
                  .sightings()
                  .get(0)
                  .seen()
                  .luminance(5, 2);
      assertThat(dimDot.apply(after)).isEqualTo(dimDot.apply(before));
    }
  }

  @Test
  void twoStationsShareOneLotAndNeverOnePlace() throws Exception {
    try (Store first = Store.open(records);
        Store second = Store.open(records)) {
      List<Inspection> stations = List.of(open(first, 1000), new Lots(second).find("SIM-0001"));
      ExecutorService threads = Executors.newFixedThreadPool(2);
      List<Callable<Integer>> draws =
          IntStream.range(0, 80)
              .<Callable<Integer>>mapToObj(
                  i -> () -> stations.get(i % 2).draw("S" + i, null, "qa").position())
              .toList();
      Set<Integer> places = new HashSet<>();
      for (Future<Integer> place : threads.invokeAll(draws)) {
        places.add(place.get());
      }
      threads.shutdown();
      assertThat(places).hasSize(80);
      assertThatThrownBy(() -> stations.get(0).draw("one more", null, "qa"))
          .hasMessageContaining("the sample is full");
    }
  }

  @Test
  void twoStationsCanMeetAnEmptyStoreAtOnce() {
    List<String> ids =
        Stream.of(1, 2)
            .parallel()
            .map(
                station -> {
                  try (Store store = Store.open(records)) {
                    return open(store, 50).lot().id();
                  }
                })
            .toList();
    assertThat(ids).containsExactlyInAnyOrder("SIM-0001", "SIM-0002");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UPDATE entry SET author = 'x'", "DELETE FROM entry", "DELETE FROM frozen"})
  void theDatabaseItselfRefusesAChange(String sql) {
    try (Store store = Store.open(records)) {
      open(store, 50);
    }
    assertThatThrownBy(() -> Databases.execute(records, sql))
        .hasMessageContaining("records are only added to");
  }

  @Test
  void aStoreFromANewerVersionIsRefusedUntouched() throws Exception {
    Store.open(records).close();
    Databases.execute(records, "UPDATE oledqa_schema SET version = '" + (Schema.VERSION + 1) + "'");
    byte[] before = kind.equals("sqlite") ? Files.readAllBytes(Path.of(records)) : null;
    Cli.run(
            "lot",
            "open",
            "--part",
            Runs.WEH,
            "--size",
            50,
            "--supplier",
            "s",
            "--records",
            records)
        .isRefused("written by a newer oledqa");
    if (before != null) {
      assertThat(Path.of(records)).hasBinaryContent(before);
    }
    Databases.execute(records, "UPDATE oledqa_schema SET version = '" + Schema.VERSION + "'");
    assertThat(Cli.run("lot", "list", "--json", "--records", records).json().get("lots")).isEmpty();
  }

  @Test
  void someoneElsesDatabaseIsLeftAlone() throws Exception {
    Files.createDirectories(Path.of(Databases.fresh("sqlite", folder)).getParent());
    Databases.execute(records, "CREATE TABLE payroll (name TEXT)");
    Cli.run("lot", "list", "--records", records).isRefused("holds other tables, such as 'payroll'");
  }
}
