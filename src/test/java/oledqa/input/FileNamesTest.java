package oledqa.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import oledqa.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          C:\\My Reports";        before the closing one
          reports\\10:30;         forbids ':'
          lot?.csv;               forbids '?'
          nul;                    the name nul for a device
          C:\\lots\\Aux.2026.csv; the name Aux for a device
          out/COM3/report;        the name COM3 for a device
          Acme Ltd.\\records.db;  drops a dot
          'lots \\records.db';    drops a dot or a space
          """)
  void aNameThatWindowsWouldMisreadIsRefused(String typed, String reason) {
    assertThatThrownBy(() -> FileNames.typed(typed, true))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(typed, reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C:\\Program Files (x86)\\R&D\\",
        "c:lots.db",
        "..\\.\\console.txt",
        "\\\\server\\qa$\\lots.db",
        "COM10.csv",
        "~lots.db",
        "-"
      })
  void anyOtherStandsAsTyped(String typed) {
    assertThat(FileNames.typed(typed, true)).isEqualTo(Path.of(typed));
  }

  @Test
  void onWindowsATildeIsTheHomeFolder() {
    assertThat(FileNames.typed("~/lots.db", true))
        .isEqualTo(Path.of(System.getProperty("user.home"), "lots.db"));
    assertThat(FileNames.typed("~/nul", false)).isEqualTo(Path.of("~/nul"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run --out", "run --golden", "lot list --records", "unpack"})
  void aNameThatNoFileCanHaveIsBadInput(String command) {
    Cli.run((Object[]) (command + " a\0b").split(" ")).isRefused("cannot name a file");
  }

  /** Neither system tells letter cases apart. */
  @ParameterizedTest
  @ValueSource(strings = {"bin", "config", "docs", "features", "fixtures", "src"})
  void theProjectCanBeCheckedOutOnWindowsAndMacOs(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      List<String> names = files.map(file -> file.toString().toLowerCase(Locale.ROOT)).toList();
      assertThat(names)
          .doesNotHaveDuplicates()
          .allSatisfy(name -> assertThat(FileNames.objectionOfWindows(name)).isEmpty());
    }
  }
}
