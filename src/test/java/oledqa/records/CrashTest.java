package oledqa.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import oledqa.Prerequisites;
import oledqa.lot.Entry;
import oledqa.lot.Event;
import oledqa.lot.Lot;
import oledqa.lot.Lots;
import oledqa.lot.SampleUnit;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that was acknowledged is lost to a kill or a full disk, and the lot resumes. */
class CrashTest {
  private static final int KILLS = Integer.getInteger("kills", 3);
  private static final String ENDLESS = "1000000";

  /** Now and then the store is new, so that some kills fall in its setting up. */
  private static final int KILLS_A_STORE = 10;

  @TempDir Path folder;

  private static List<String> worker(String records) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        Worker.class.getName(),
        records,
        ENDLESS);
  }

  private static void assertKept(String records, List<String> said) {
    try (Store store = Store.open(records)) {
      Lots lots = new Lots(store);
      for (Entry<Event.Opened> opening : lots.openings()) {
        List<SampleUnit> units = lots.find(opening.lot()).lot().units();
        assertThat(units.stream().map(unit -> unit.inspections().size()).distinct())
            .as("a sheet is kept whole or not at all")
            .hasSize(1);
        assertThat(units)
            .allSatisfy(
                unit ->
                    assertThat(unit.tests())
                        .hasSizeLessThan(2)
                        .allSatisfy(
                            test ->
                                assertThat(store.evidence(test.number()).verdict())
                                    .isEqualTo(Verdict.PASS)));
      }
      for (String line :
          said.stream().filter(text -> text.matches("kept \\S+ \\S+ \\.")).toList()) {
        String[] words = line.split(" ");
        Lot lot = lots.find(words[1]).lot();
        boolean kept =
            switch (words[2]) {
              case "opened" -> true;
              case "closed" -> lot.closed().isPresent();
              case "inspected" -> lot.outstanding().isEmpty();
              default ->
                  lot.units()
                      .get(Integer.parseInt(words[2].substring("tested-".length())) - 1)
                      .tested();
            };
        assertThat(kept).as(line).isTrue();
      }
    }
  }

  private static void assertResumes(String records) {
    List<String> said = new ArrayList<>();
    Worker.work(records, 7, said::add);
    assertThat(said).anyMatch(line -> line.contains("closed"));
    assertKept(records, said);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void killedAtRandomMoments(String kind) throws Exception {
    Random random = new Random(1);
    // The nightly count is for SQLite, where the program itself is the database.
    int kills = kind.equals("sqlite") ? KILLS : Math.max(2, KILLS / 10);
    String records = "";
    for (int kill = 0; kill < kills; kill++) {
      boolean fresh = kill % KILLS_A_STORE == 0;
      records = fresh ? Databases.fresh(kind, folder) : records;
      Path log = folder.resolve("log");
      Process process =
          new ProcessBuilder(worker(records))
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      // The cue is the start of setting up, or the end of the slow first step.
      while (process.isAlive() && !Files.readString(log).contains(fresh ? "starting" : "kept")) {
        Thread.sleep(5);
      }
      Thread.sleep(random.nextInt(fresh ? 1500 : 700));
      assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
      process.destroyForcibly().waitFor();
      assertKept(records, Files.readAllLines(log));
      if (kill % KILLS_A_STORE == KILLS_A_STORE - 1 || kill == kills - 1) {
        assertResumes(records);
      }
    }
  }

  @Test
  void aDiskThatFillsUp() throws Exception {
    Path small = Files.createDirectory(folder.resolve("small"));
    Path roomy = Files.createDirectory(folder.resolve("roomy"));
    // The little disk exists only for this shell, so what is on it is copied off at the end.
    String script =
        "mount -t tmpfs -o size=300k none \"$1\" || exit 99; small=$1; roomy=$2; shift 2; \"$@\";"
            + " cp \"$small\"/* \"$roomy\"";
    List<String> command =
        new ArrayList<>(
            List.of(
                Prerequisites.program("unshare").toString(),
                "--map-root-user",
                "--mount",
                "sh",
                "-c",
                script,
                "sh",
                small.toString(),
                roomy.toString()));
    command.addAll(worker(small.resolve("records.db").toString()));
    Path log = folder.resolve("log");
    new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start()
        .waitFor();
    List<String> said = Files.readAllLines(log);
    assumeTrue(said.contains("starting"), "this user may not mount a small disk: " + said);

    assertThat(said)
        .anyMatch(line -> line.contains("tested-"))
        .anyMatch(line -> line.contains("cannot write the records") && line.contains("full"));
    assertKept(roomy.resolve("records.db").toString(), said);
    assertResumes(roomy.resolve("records.db").toString());
  }
}
