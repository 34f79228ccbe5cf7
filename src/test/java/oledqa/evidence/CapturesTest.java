package oledqa.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import oledqa.Prerequisites;
import oledqa.bench.Bench;
import oledqa.bench.Register;
import oledqa.picture.Dots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two logic-analyser captures of a real host driving a 128x64 module, from display/ssd1306 in
 * sigrokproject/sigrok-dumps.
 *
 * <p>The dumps come with no picture. The hashes are from a separate, minimal model of the RAM: the
 * first 16 digits of SHA-256 over its 1024 bytes, page by page in column-address order.
 */
class CapturesTest {
  /** Blank; "Testing..." above "ABCDEFGHIJK", dark on light; then "BCDEFGHIJKA" below. */
  private static final List<String> FRAMES =
      List.of("5f70bf18a0860070", "208c7e852f5a3e5b", "9495ca702da644d6");

  private static final byte FIRST_PAGE = (byte) 0xB0;

  @TempDir Path folder;

  /** What the host put on the bus between a START and a STOP, or in one period of CS# low. */
  private interface Transfer {
    void playOn(Bench bench);

    /** Whether it is the command B0, with which the host begins each frame. */
    boolean beginsFrame();
  }

  private record I2cTransfer(int address, byte[] bytes, boolean acknowledged) implements Transfer {
    @Override
    public void playOn(Bench bench) {
      assertThat(bench.i2c().write(address, bytes).getAsBoolean())
          .as("acknowledge at %02X", address)
          .isEqualTo(acknowledged);
    }

    @Override
    public boolean beginsFrame() {
      return bytes.length == 2 && bytes[0] == 0 && bytes[1] == FIRST_PAGE;
    }
  }

  private record SpiTransfer(Register register, byte[] bytes) implements Transfer {
    @Override
    public void playOn(Bench bench) {
      bench.spi().write(register, bytes);
    }

    @Override
    public boolean beginsFrame() {
      return register == Register.COMMAND && bytes[0] == FIRST_PAGE;
    }
  }

  @Test
  void theI2cCaptureGivesItsFramesAndItsAcknowledges() throws Exception {
    List<I2cTransfer> capture = decodeI2c();

    assertThat(capture).filteredOn(transfer -> !transfer.acknowledged()).hasSize(125);
    assertThat(frames("I2C-64", capture, false)).startsWith(FRAMES.toArray(String[]::new));
    // The host sends 130 bytes a page in horizontal mode, so only its page commands keep it in
    // step.
    assertThat(frames("I2C-64 page-commands-need-page-mode", capture, false))
        .doesNotContain(FRAMES.get(1), FRAMES.get(2));
  }

  @Test
  void theSpiCaptureGivesItsFrames() throws Exception {
    List<SpiTransfer> capture = decodeSpi();

    assertThat(capture).filteredOn(t -> t.register() == Register.COMMAND).hasSize(2017);
    // This host sends A0 and C0.
    assertThat(frames("SPI-64", capture, true)).startsWith(FRAMES.toArray(String[]::new));
  }

  /** Plays a whole capture, and hashes what the glass shows as each frame ends. */
  private static List<String> frames(
      String unit, List<? extends Transfer> capture, boolean upsideDown)
      throws NoSuchAlgorithmException {
    Bench bench = Unit.of(unit).powered();
    List<String> hashes = new ArrayList<>();
    int begun = 0;
    for (Transfer transfer : capture) {
      // The first B0 is part of the start-up, and the second has no frame before it.
      if (transfer.beginsFrame() && ++begun > 2) {
        bench.clock().pause(Duration.ofMillis(100));
        hashes.add(hash(bench.sight().look().dots(), upsideDown));
      }
      transfer.playOn(bench);
    }
    assertThat(bench.takeMisuse()).isEmpty();
    return hashes;
  }

  private static String hash(Dots glass, boolean upsideDown) throws NoSuchAlgorithmException {
    Dots upright = upsideDown ? Dots.of(128, 64, (x, y) -> glass.lit(127 - x, 63 - y)) : glass;
    byte[] ram = new byte[1024];
    upright.litDots().forEach(dot -> ram[dot.y() / 8 * 128 + dot.x()] |= (byte) (1 << dot.y() % 8));
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(ram), 0, 8);
  }

  /** The capture ends within a transfer, which is left out. */
  private List<I2cTransfer> decodeI2c() throws IOException, InterruptedException {
    List<I2cTransfer> transfers = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int address = 0;
    boolean acknowledged = true;
    for (String event :
        sigrok("ssd1306-i2c.sr", "i2c:scl=SCL:sda=SDA", "i2c=address-write:data-write:nack:stop")) {
      String[] fields = event.split(": ", -1);
      switch (fields[0]) {
        case "Address write" -> address = HexFormat.fromHexDigits(fields[1]);
        case "Data write" -> bytes.write(HexFormat.fromHexDigits(fields[1]));
        case "NACK" -> acknowledged = false;
        case "Stop" -> {
          transfers.add(new I2cTransfer(address, bytes.toByteArray(), acknowledged));
          bytes.reset();
          acknowledged = true;
        }
        default -> assertThat(event).isEqualTo("Write");
      }
    }
    return transfers;
  }

  /**
   * D/C is decoded as if it were MISO, so each transfer is a line of its levels, then the bytes.
   */
  private List<SpiTransfer> decodeSpi() throws IOException, InterruptedException {
    List<String> lines =
        sigrok(
            "ssd1306-spi.sr",
            "spi:clk=CLK:mosi=MOSI:miso=DC:cs=CS",
            "spi=miso-transfer:mosi-transfer");
    List<SpiTransfer> transfers = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      String levels = lines.get(i);
      if (!levels.isEmpty()) {
        assertThat(levels).matches("[0 ]+|[F ]+");
        transfers.add(
            new SpiTransfer(
                levels.startsWith("FF") ? Register.DATA : Register.COMMAND,
                HexFormat.ofDelimiter(" ").parseHex(lines.get(i + 1))));
      }
    }
    return transfers;
  }

  /** The decoder's annotations, without its name in front. */
  private List<String> sigrok(String capture, String decoder, String annotations)
      throws IOException, InterruptedException {
    String input = Prerequisites.shared("outside/" + capture).toString();
    String program = Prerequisites.program("sigrok-cli").toString();
    Path output = folder.resolve("annotations.txt");
    Path errors = folder.resolve("errors.txt");
    Process process =
        new ProcessBuilder(program, "-i", input, "-P", decoder, "-A", annotations)
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("sigrok-cli finished").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(errors)).isZero();
    return Files.readAllLines(output).stream()
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .toList();
  }
}
