package oledqa.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oledqa.input.Bundled;
import oledqa.part.Catalogue;
import oledqa.part.Profile;

/** The example profile, and the changes to its text that make other SSD1306 modules of it. */
record ExamplePart(String yaml) {
  static final String NAME = "EXAMPLE-128X64";
  static final ExamplePart I2C =
      new ExamplePart(Bundled.text("fixtures/examples/parts/" + NAME + ".yaml"));
  static final ExamplePart SPI =
      I2C.replace("bus: i2c\ni2cAddress: 3C", "bus: spi")
          .replace(
              "{cycle: 2500, dataSetup: 100, dataHold: 300}",
              "{cycle: 100, pulse: 20, addressSetup: 15, dataSetup: 15, dataHold: 15}");

  ExamplePart with32Rows() {
    return replace("height: 64", "height: 32").replace("A8 3F", "A8 1F");
  }

  /** Glass whose bottom row is on COM0, the next on COM1, and so on. */
  ExamplePart withSequentialPads() {
    return replace("comPins: 12", "comPins: 02").replace("DA 12", "DA 02");
  }

  private ExamplePart replace(String old, String replacement) {
    assertThat(yaml).contains(old);
    return new ExamplePart(yaml.replace(old, replacement));
  }

  Path writeTo(Path folder) throws IOException {
    return Files.writeString(folder.resolve(NAME + ".yaml"), yaml);
  }

  Profile profile() {
    try {
      Path folder = Files.createTempDirectory("parts");
      Path file = writeTo(folder);
      try {
        return new Catalogue(List.of(folder), List.of()).find(NAME);
      } finally {
        Files.delete(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
