package oledqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
  @TempDir Path folder;

  @Test
  void simulatedAndRealRunsAreKeptApart() {
    run(true);
    run(true);

    assertThat(run(false).runs(false)).extracting(PastRun::number).containsExactly(1L);
    assertThat(run(true).runs(true)).extracting(PastRun::number).containsExactly(3L, 2L, 1L);
  }

  @Test
  void onlyTheLatestRunsAreKept() {
    for (int i = 0; i < History.RUNS_KEPT; i++) {
      run(true);
    }

    assertThat(run(true).runs(true))
        .extracting(PastRun::number)
        .hasSize(History.RUNS_KEPT)
        .startsWith(History.RUNS_KEPT + 1L)
        .endsWith(2L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "{}",
        "{\"runs\": [",
        "{\"runs\": [null]}",
        "{\"runs\": [{\"number\": 1, \"units\": [{}]}]}"
      })
  void damagedFileIsSetAside(String content) throws IOException {
    Files.writeString(folder.resolve("real.json"), content);

    assertThat(run(false).warnings()).singleElement().asString().contains("starts again");
    assertThat(folder.resolve("real.json.damaged")).hasContent(content);
    assertThat(run(false).runs(false)).hasSize(2);
  }

  @Test
  void unwritableHistoryIsOnlyAWarning() throws IOException {
    Path file = Files.createFile(folder.resolve("history"));

    History history = History.extend(file, List.of(Records.everyOutcome("17", true)));

    assertThat(history.warnings()).singleElement().asString().contains("could not be written");
  }

  private History run(boolean simulated) {
    return History.extend(folder, List.of(Records.everyOutcome("17", simulated)));
  }
}
