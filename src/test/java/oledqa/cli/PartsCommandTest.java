package oledqa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import oledqa.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsCommandTest {
  @Test
  void explainsBothMakersNumbers() {
    assertThat(Cli.run("parts", Runs.MCOT).out())
        .contains("tape automated bonding", "96 x 16 dots", "-40 to +80 C", "white", "I2C");
    assertThat(Cli.run("parts", Runs.WEH).out())
        .contains(
            "character", "8 across by 2 down", "yellow", "with polarizer", "passive", "5.0 V");
  }

  @Test
  void explainsANumberThatHasNoProfile() {
    assertThat(Cli.run("parts", "MCOB21605A1V-EWI3").out())
        .contains(
            "There is no profile",
            "2 lines of 16 characters, 5 mm high",
            "variant 1",
            "Cyrillic",
            "3 V");
  }

  @Test
  void saysHowALabelDiffers() throws IOException {
    Cli cli = Cli.run("parts", Runs.WEH, "--label", "WEH000802AGPP3N00000", "--json");
    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.json().get("differences"))
        .map(JsonNode::textValue)
        .containsExactly(
            "colour: the label says G (green), the order L (yellow)",
            "voltage: the label says 3 (3.0 V), the order 5 (5.0 V)");
  }

  @ParameterizedTest
  @CsvSource({
    "MCOT096016AV-WI, mcot096016av– wi, 0",
    "MI1602AO-WP, mi1602ao-wp, 0",
    "MI1602AO-WP, MI1602AO-YP, 1",
    "MCOT096016AV-WI, WEH000802ALPP5N00000, 1"
  })
  void spacingAndCaseAreNoDifference(String ordered, String label, int status) {
    assertThat(Cli.run("parts", ordered, "--label", label).status()).isEqualTo(status);
  }

  @Test
  void refusesWhatIsNeitherKnownNorAPartNumber() {
    Cli.run("parts", "MI1602").isRefused("did you mean 'MI1602AO-WP'");
  }
}
