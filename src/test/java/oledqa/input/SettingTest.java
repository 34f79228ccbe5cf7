package oledqa.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Values in YAML files, as people write them. */
class SettingTest {
  @Test
  void aDateMayHaveSlashesOnlyWithTheYearFirst(@TempDir Path folder) throws IOException {
    Setting top =
        Setting.read(Files.writeString(folder.resolve("a.yaml"), "a: 2026/11/02\nb: 02/11/2026"));
    assertThat(top.get("a").date()).isEqualTo("2026-11-02");
    assertThatThrownBy(top.get("b")::date).hasMessageContaining("a.yaml:2", "year-month-day");
  }
}
