package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import oledqa.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** MI1602AO-WP's hot tests say what its polarizer bears. */
class PolarizerTest {
  private static final String BEARS = "bears only 80 C";

  @Test
  void eachListingMarksTheHotterTests() throws IOException {
    for (Cli listing :
        List.of(Cli.run("parts", Runs.MI), Cli.run("judge", "--part", Runs.MI, "--criteria"))) {
      assertThat(
              listing
                  .out()
                  .lines()
                  .filter(line -> line.endsWith(BEARS))
                  .map(line -> line.strip().split(" ", -1)[0]))
          .containsExactly("hot-operation", "hot-storage", "thermal-shock");
    }
    assertThat(
            Cli.run("parts", Runs.MI, "--json").json().at("/parts/0/stressCautions").fieldNames())
        .toIterable()
        .containsExactly("hot-operation", "hot-storage", "thermal-shock");
    assertThat(Cli.run("parts", Runs.MDOB).out())
        .contains("hot-storage")
        .doesNotContain("polarizer");
  }

  @Test
  void compareSaysSoUnlessTheTestWasCoolEnough(@TempDir Path folder) {
    for (String when : List.of("before", "after")) {
      Cli.run(
          "run",
          "--part",
          Runs.MI,
          "--serial",
          "1",
          "--tags",
          "@incoming",
          "--golden",
          "none",
          "--out",
          folder.resolve(when));
    }
    Path before = folder.resolve("before/results.json");
    Path after = folder.resolve("after/results.json");
    Cli hot = Cli.run("compare", before, after, "--test", "hot-storage");
    assertThat(hot.status()).isZero();
    assertThat(hot.out()).contains(BEARS + ", and hot-storage is hotter");
    assertThat(Cli.run("compare", before, after).out())
        .contains("hot-operation, hot-storage, thermal-shock are hotter");
    assertThat(Cli.run("compare", before, after, "--test", "damp-operation").out())
        .contains("damp-operation")
        .doesNotContain(BEARS);
  }
}
