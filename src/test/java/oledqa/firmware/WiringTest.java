package oledqa.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import oledqa.Prerequisites;
import org.junit.jupiter.api.Test;

/** The manual's wiring picture follows the firmware. */
class WiringTest {
  private static final Path PICTURE = Path.of("docs/wiring.svg");

  @Test
  void thePictureIsCurrentAndShowsEveryPinButTheMegasOwnLight() throws IOException {
    PinTable table = new PinTable();
    String drawn = WiringPicture.of(table);
    if (Boolean.getBoolean("oledqa.redraw")) {
      Files.writeString(PICTURE, drawn);
    }

    assertThat(table.unasked()).containsExactly("BUSY");
    assertThat(table.megaPins()).doesNotHaveDuplicates();
    assertThat(Files.readString(PICTURE).equals(drawn))
        .as("%s is current; run: mvn -Dquick test -Dtest=WiringTest -Doledqa.redraw=true", PICTURE)
        .isTrue();
  }

  @Test
  void theMegasPinsHaveTheNamesThatArduinoGivesThem() throws IOException {
    String header =
        Files.readString(
            Prerequisites.installed(
                "/usr/share/arduino/hardware/arduino/avr/variants/mega/pins_arduino.h",
                "arduino-core-avr"));
    List<String> ports = column(header, "(?m)^\\s*P([A-L])\\s*,");
    List<String> bits = column(header, "(?m)^\\s*_BV\\( ?(\\d) ?\\)");

    PinTable.HEADERS.forEach(
        (port, names) -> {
          for (int bit = 0; bit < names.size(); bit++) {
            String name = names.get(bit);
            int number = Integer.parseInt(name.substring(1)) + (name.startsWith("A") ? 54 : 0);
            assertThat(ports.get(number) + bits.get(number)).as(name).isEqualTo(port + bit);
          }
        });
  }

  private static List<String> column(String header, String entry) {
    return Pattern.compile(entry).matcher(header).results().map(each -> each.group(1)).toList();
  }
}
