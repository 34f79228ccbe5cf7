package oledqa.firmware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Prerequisites;
import oledqa.Runs;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Jig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The HEX files in firmware/, which are committed so that the zip needs no compiler. */
class ShippedTest {
  private static final Path SHIPPED = Path.of("firmware");
  private static final String REMEDY = "run: make -C src/main/firmware release";

  private static Path hex(Board board) {
    return SHIPPED.resolve(board.word() + "-jig.hex");
  }

  /** This needs no compiler, so no machine can build a zip whose HEX files are behind. */
  @Test
  void neitherTheyNorTheSourceHaveChangedSinceTheyWereBuilt() throws Exception {
    List<Path> files = new ArrayList<>(Stream.of(Board.values()).map(ShippedTest::hex).toList());
    try (Stream<Path> source = Files.walk(Path.of("src/main/firmware"))) {
      source.filter(file -> file.toString().matches(".*(\\.[ch]|Makefile)")).forEach(files::add);
    }
    List<String> sums = new ArrayList<>();
    for (Path file : files) {
      byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
      sums.add(HexFormat.of().formatHex(sum) + "  " + file.toString().replace('\\', '/'));
    }

    assertThat(Files.readAllLines(SHIPPED.resolve("SHA256SUMS")))
        .as(REMEDY)
        .containsExactlyInAnyOrderElementsOf(sums);
  }

  @ParameterizedTest
  @EnumSource
  void theyAreByteForByteWhatTheOtherTestsRun(Board board) throws IOException {
    Path built = Programs.firmware(board).resolveSibling(hex(board).getFileName());
    String compiler = Files.readString(SHIPPED.resolve("compiler.txt"));
    assumeTrue(
        Programs.run("avr-gcc", "--version").output().startsWith(compiler),
        "they were built by another compiler: " + compiler);

    assertThat(Files.mismatch(hex(board), built)).as(REMEDY).isEqualTo(-1);
  }

  @Test
  void theManualsLineFlashesAMegaThatHasOnlyItsBootLoader() throws IOException {
    Prerequisites.program("avrdude");
    String line =
        Files.readAllLines(Path.of("docs/jig-hardware.md")).stream()
            .filter(each -> each.startsWith("avrdude ") && each.contains("/dev/ttyACM0"))
            .findFirst()
            .orElseThrow();
    try (Simulator mega =
        Simulator.withBootLoader(Runs.PARTS.find(Runs.WEH), Specimen.TYPICAL, channel -> 0)) {
      mega.command("erase", 0);

      Programs.Result flashed =
          Programs.run((Object[]) line.replace("/dev/ttyACM0", mega.port()).split(" "));

      assertThat(flashed.status()).as(flashed.output()).isZero();
      assertThat(flashed.output()).contains("verified");
      mega.awaitFirmware();
      try (Jig jig = mega.connect()) {
        assertThat(jig.identity().name()).isEqualTo(Board.RELAY.title);
      }
    }
  }
}
