package oledqa.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oledqa.Prerequisites;
import oledqa.bench.BenchFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Place it;Result is XYZ: 95.0 100.5 108.0, Yxy: 100.5 0.3130 0.3311;Bye | 100.5 | 0.313 |"
            + " 0.3311",
        "Result is XYZ: 25 50 25, D50 Lab: 76.07 -80.1 22.3                     | 50    | 0.25  |"
            + " 0.5",
        "meter 7 on port 2;61.25 cd/m2                                          | 61.25 | NaN   |"
            + " NaN",
        "6.125e1, 0.29, 0.31                                                    | 61.25 | 0.29  |"
            + " 0.31"
      })
  void aReadingIsFoundAmongOtherLines(String printed, double value, double x, double y) {
    assertThat(ReadingCommand.parse(List.of(printed.split(";"))))
        .contains(new Instrument.Light(value, x, y));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "Error 12", "12;Calibration complete", "61,25", "1 2", "nan", "1e999"})
  void nothingElseIsTakenForOne(String printed) {
    assertThat(ReadingCommand.parse(List.of(printed.split(";")))).isEmpty();
  }

  private static Instrument.Light run(String script) {
    Prerequisites.program("sh");
    ReadingCommand model = new ReadingCommand(List.of("sh", "-c", script), Path.of("."));
    Surroundings around =
        new Surroundings() {
          @Override
          public String port(String typed) {
            return typed;
          }

          @Override
          public List<String> ports() {
            return List.of("3", "4");
          }

          @Override
          public void meanwhile() {}
        };
    return model.open(new Placed(model, "command", null, model.manner(), Map.of()), around).light();
  }

  @Test
  void argyllIsKeptFromTheBenchsPortsAndAFailureIsTheBenchs() {
    assertThat(run("test $ARGYLL_EXCLUDE_SERIAL_SCAN = 3,4 && echo 7").value()).isEqualTo(7);
    assertThatThrownBy(() -> run("echo 7; exit 2"))
        .isInstanceOf(BenchFault.class)
        .hasMessageContaining("status 2");
    assertThatThrownBy(() -> run("echo No device"))
        .hasMessageContaining("printed no reading: 'No device'");
  }
}
