package oledqa.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import oledqa.bench.BenchFault;
import oledqa.suite.UnitSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class UnitByPropertiesTest {
  @TempDir Path folder;

  private static UnitSource.Seated seat(Map<String, String> properties) {
    Map<String, Optional<String>> before = new HashMap<>();
    properties.forEach(
        (name, value) ->
            before.put(
                "oledqa." + name,
                Optional.ofNullable(System.setProperty("oledqa." + name, value))));
    try {
      return new UnitByProperties().seat("MI1602AO-WP");
    } finally {
      before.forEach(
          (name, value) ->
              value.ifPresentOrElse(
                  old -> System.setProperty(name, old), () -> System.clearProperty(name)));
    }
  }

  @Test
  void aSeedIsANumberForTheEmulator() {
    assertThat(seat(Map.of("golden", "none", "seed", "7")).bench().simulated()).isTrue();
    assertThatThrownBy(() -> seat(Map.of("golden", "none", "seed", "x")))
        .hasMessageContaining("whole number");
    assertThatThrownBy(() -> seat(Map.of("golden", "none", "seed", "7", "port", absent())))
        .hasMessage("oledqa.seed is for the emulator, and oledqa.port names a jig");
  }

  @Test
  void aPortNamesAJig() {
    assertThatThrownBy(() -> seat(Map.of("golden", "none", "port", absent())))
        .isInstanceOf(BenchFault.class)
        .hasMessageContaining(absent());
  }

  @Test
  void aMistypedGoldenFolderIsRefused() {
    assertThatThrownBy(() -> seat(Map.of("golden", absent())))
        .hasMessageEndingWith("there are no golden captures here");
  }

  private String absent() {
    return folder.resolve("absent").toString();
  }
}
