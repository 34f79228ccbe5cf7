package oledqa.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.devices.oled.MonochromeSsdOled.Height;
import com.diozero.devices.oled.SSD1306;
import com.diozero.devices.oled.SsdOledCommunicationChannel;
import com.diozero.devices.oled.SsdOledCommunicationChannel.I2cCommunicationChannel;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Arrays;
import oledqa.bench.Bench;
import oledqa.bench.Register;
import oledqa.part.Bus;
import oledqa.picture.Dots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The diozero library's SSD1306 driver, unmodified, on the emulated pins. */
class DiozeroSsd1306Test {
  private Bench bench;

  @ParameterizedTest
  @CsvSource({
    "SPI-64, TALL",
    "I2C-64, TALL",
    "SEQUENTIAL-32, SHORT",
    "SPI-64 ssd1306b, TALL",
    "I2C-64 ssd1315, TALL"
  })
  void drawsInvertsSleepsAndClears(Unit unit, Height height) {
    SSD1306 driver = connect(unit, height);
    Dots picture = Pictures.noise(128, height.lines);

    driver.display(image(picture));
    assertThat(glass()).isEqualTo(picture);
    driver.invertDisplay(true);
    assertThat(glass()).isEqualTo(picture.xor(unit.picture("x all, y all")));
    driver.invertDisplay(false);
    driver.setDisplay(false);
    assertThat(glass()).isEqualTo(unit.picture("dark"));
    driver.setDisplay(true);
    assertThat(glass()).isEqualTo(picture);
    driver.clear();
    driver.setPixel(127, height.lines - 1, true);
    driver.show();
    assertThat(glass()).isEqualTo(unit.picture("x last 1, y last 1"));
    assertThat(bench.takeMisuse()).isEmpty();
  }

  /** It sends DA 02 for 32 rows, as most drivers do, but this glass needs DA 12. */
  @Test
  void losesEveryOtherRowOnTheMidasModule() {
    Dots picture = Pictures.noise(128, 32);

    connect(Unit.of("MDOB"), Height.SHORT).display(image(picture));

    assertThat(glass())
        .isEqualTo(Dots.of(128, 32, (x, y) -> y % 2 == 1 && picture.lit(x, 16 + y / 2)));
  }

  private SSD1306 connect(Unit unit, Height height) {
    bench = unit.powered();
    return new SSD1306(unit.part().bus() == Bus.SPI ? new Spi() : new I2c(), height);
  }

  private Dots glass() {
    bench.clock().pause(Duration.ofMillis(100));
    return bench.sight().look().dots();
  }

  private static BufferedImage image(Dots picture) {
    var image = new BufferedImage(128, picture.height(), BufferedImage.TYPE_BYTE_BINARY);
    picture.litDots().forEach(dot -> image.getRaster().setSample(dot.x(), dot.y(), 0, 1));
    return image;
  }

  /** The library's own channel, so that the control bytes are its own too. */
  private final class I2c extends I2cCommunicationChannel {
    I2c() {
      super(null);
    }

    @Override
    public void write(byte... buffer) {
      assertThat(bench.i2c().write(SSD1306.DEFAULT_I2C_ADDRESS, buffer).getAsBoolean()).isTrue();
    }
  }

  /** Stands in for the library's SPI channel, which needs GPIO pins and sleeps in real time. */
  private final class Spi implements SsdOledCommunicationChannel {
    @Override
    public void reset() {
      bench.resetLine().pulse(Duration.ofMillis(10));
    }

    @Override
    public void sendCommand(byte... commands) {
      bench.spi().write(Register.COMMAND, commands);
    }

    @Override
    public void sendData(byte... buffer) {
      bench.spi().write(Register.DATA, buffer);
    }

    @Override
    public void sendData(byte[] buffer, int offset, int length) {
      sendData(Arrays.copyOfRange(buffer, offset, offset + length));
    }

    @Override
    public void write(byte... buffer) {
      throw new UnsupportedOperationException("the level of D/C is not given");
    }

    @Override
    public void write(byte[] buffer, int offset, int length) {
      write(buffer);
    }

    @Override
    public void close() {}
  }
}
