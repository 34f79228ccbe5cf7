package oledqa.jig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oledqa.input.InputException;
import oledqa.instrument.Placed;
import oledqa.instrument.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a bench file may say of a lab's instruments. */
class LabFileTest {
  private static final String FIGURES =
      "percent: 1, floor: 0.1, calibrated: 2020-01-01, due: 2999-01-01";

  @TempDir Path folder;

  /** A semicolon starts a line of the jig, and a star stands for a meter's figures. */
  private List<Station> read(String lines, String rest) throws IOException {
    String jig = lines.contains("current:") ? lines : lines + "; current: {*}";
    return BenchFile.read(
        Files.writeString(
            folder.resolve("bench.yaml"),
            ("name: b\njigs:\n  left:\n    port: COM3; supplyTolerance: 0.03; " + jig + "\n" + rest)
                .replace("; ", "\n    ")
                .replace("*", FIGURES)));
  }

  @Test
  void oneInstrumentMayDoSeveralJobs() throws IOException {
    List<Placed> placed =
        read(
                "supply: {model: e36312a, at: 'TCP://Lab-1:5025', outputs: {0: 1, 2: 3}}; current:"
                    + " [{model: 34465A, at: COM4, *}, {model: E36312A, at: 'tcp://lab-1:5025',"
                    + " channel: 2, *}]",
                "")
            .get(0)
            .outboard();
    assertThat(placed)
        .map(Placed::name)
        .containsExactly("E36312A at tcp://lab-1:5025", "34465A at COM4");
    assertThat(placed.get(0).channels(Slot.CURRENT)).isEqualTo(Map.of(2, 3));
    assertThat(placed.get(1).channels(Slot.CURRENT)).isEqualTo(Map.of(0, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          supply: {model: DP823, at: a, outputs: {0: 1}}                 | did you mean 'DP832'
          supply: {model: 34461A, at: a}                                 | unknown model for 'supply'
          supply: {model: DP832, at: a}                                  | say which output
          supply: {model: DP832, outputs: {0: 1}}                        | 'at' is missing
          supply: {model: DP832, at: a, outputs: {0: 4}}                 | from 1 to 3
          supply: {model: DP832, at: a, outputs: {3: 1}}                 | channels are 0
          supply: {model: DP832, at: a, outputs: {0: 1, 1: 1}}           | has another channel
          supply: {model: KA3005P, at: a, output: 1}                     | unknown key 'output'
          supply: {model: KA3005P, at: com3}                             | the jig has this port
          supply: {model: KA3005P, at: '192.0.2.1:5025'}                 | such as tcp://
          supply: {model: KA3005P, at: 'TCPIP::192.0.2.1::INSTR'}        | such as tcp://
          supply: {model: KA3005P, at: 'tcp://192.0.2.1'}                | such as tcp://
          supply: {model: KA3005P, at: 'tcp://192.0.2.1:99999'}          | such as tcp://
          supply: [{model: KA3005P, at: a}, {model: 2400, at: b}]        | channel 0 already has the KA3005P
          current: {at: a, *}                                            | 'model' is missing
          current: {serial: A1, *}                                       | unknown key 'serial'
          current: {model: 2450, at: a, *}                               | measures only what it feeds
          current: [{model: 34461A, at: a, *}, {model: 34461A, at: b, *}] | already has
          current: {model: 34461A, at: a, *}; voltage: {model: 34461A, at: a, *} | would break its rail
          current: {model: 34461A, at: a}                                | 'calibrated' is missing
          light: {model: CA-410, at: a, *}                               | 'colour' is missing
          light: {model: command, *}                                     | 'command' is missing
          """)
  void aSlipIsRefusedWithItsPlace(String lines, String words) {
    assertThatThrownBy(() -> read(lines, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bench.yaml", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          models: {DP832: {like: DP832}}                               | there is a model of this name
          models: {X: {like: KA3005P}}                                 | unknown SCPI model
          models: {X: {identity: Y}}                                   | give 'supply', 'current' or 'voltage'
          models: {X: {like: DP832, supply: {volts: VOLT}}}            | put {} where
          models: {X: {like: DP832, supply: {select: INST 1}}}         | put {output}
          models: {X: {like: DP832, first: "A\\nOUTP ON"}}             | is not one line
          models: {X: {current: {read: INIT, step: 1}}}                | must be a question
          adaptors: {MINE: 5100}                                       | too near the 4.7 kohm of MI1602AO-WP
          """)
  void soIsOneInAModelOrAnAdaptor(String line, String words) {
    assertThatThrownBy(() -> read("current: {*}", line))
        .hasMessageContainingAll("bench.yaml", words);
  }

  @Test
  void jigsShareASupplyByItsOutputsAndNothingElse() throws IOException {
    String supply = "supply: {model: DP832, at: a, outputs: {0: 1}}";
    String right = "  right:; port: COM4; supplyTolerance: 0.03; current: {*}; ";
    assertThat(read(supply, right + supply.replace("1}", "2}"))).hasSize(2);
    assertThatThrownBy(() -> read(supply, right + supply))
        .hasMessageContaining("another jig uses this");
    String light = "light: {model: LS-100, at: b, *}";
    assertThatThrownBy(() -> read(light, right + light))
        .hasMessageContaining("another jig uses this");
  }
}
