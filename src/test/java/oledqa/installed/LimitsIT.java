package oledqa.installed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import oledqa.Prerequisites;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input far beyond each limit is refused with a reason, in 128 MB and 20 s of processor time. */
class LimitsIT {
  private static final String CAP = "ulimit -t 20; bin/oledqa ";

  private static Installation zip;

  @BeforeAll
  static void makeInputs(@TempDir Path folder) throws IOException {
    zip = new Installation(folder);
    zip.environment.put("JAVA_OPTS", "-Xmx128m -Duser.home=.");
    write("huge.yaml", "a: b\n".repeat(700_000));
    write("deep.yaml", "part: " + "[".repeat(100_000));
    StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 60; level++) {
      laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(level, level, level - 1, level - 1));
    }
    write("laughs.yaml", laughs.toString());
    write("deep.json", "[".repeat(1_000_000));
    write("repeat.trace", "d:FF*999999999");
    write("waits.trace", "wait:3000s ".repeat(1000));
    write("long.csv", "serial,defect\n" + "1,none\n".repeat(500_000));
    write("wide.csv", "serial,defect" + ",x".repeat(1_500_000));
    write(
        "rows.feature",
        "Feature: F\n Scenario Outline: S\n  Given the module is started\n  Examples:\n  |a|\n"
            + "  |1|\n".repeat(500_000));
    write(
        "square.feature",
        "Feature: F\n Scenario Outline: S\n"
            + "  Given the module is started\n".repeat(9000)
            + "  Examples:\n"
            + "  |1|\n".repeat(9000));
    try (ZipOutputStream book =
        new ZipOutputStream(Files.newOutputStream(zip.home.resolve("bomb.xlsx")))) {
      book.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      for (int megabyte = 0; megabyte < 400; megabyte++) {
        book.write(new byte[1 << 20]);
      }
    }
    Files.write(zip.home.resolve("bomb.png"), pngHeader(60_000));
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(zip.home.resolve(name), text);
  }

  private static byte[] pngHeader(int side) {
    ByteBuffer png = ByteBuffer.allocate(33).putLong(0x89504E470D0A1A0AL).putInt(13);
    png.put("IHDR".getBytes(UTF_8)).putInt(side).putInt(side).put(new byte[] {8, 0, 0, 0, 0});
    CRC32 crc = new CRC32();
    crc.update(png.array(), 12, 17);
    return png.putInt((int) crc.getValue()).array();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parts --parts huge.yaml                                     | huge.yaml    | limit
          parts --parts deep.yaml                                     | deep.yaml    | Nesting
          parts --parts laughs.yaml                                   | laughs.yaml  | aliases
          parts --overlay /dev/zero                                   | /dev/zero    | limit of 4 MB
          jig check --bench deep.yaml                                 | deep.yaml    | Nesting
          golden list --golden deep.json                              | deep.json    | golden capture
          compare deep.json deep.json                                 | deep.json    | 20 levels
          compare /dev/zero /dev/zero                                 | /dev/zero    | not valid JSON
          replay --part MI1602AO-WP repeat.trace                      | repeat.trace | limit
          replay --part MI1602AO-WP waits.trace                       | waits.trace  | one hour
          replay --part MI1602AO-WP - </dev/zero                      | input        | limit of 4 MB
          judge --part MI1602AO-WP long.csv                           | long.csv     | rows
          judge --part MI1602AO-WP wide.csv                           | wide.csv     | longer
          judge --part MI1602AO-WP bomb.xlsx                          | bomb.xlsx    | expands
          photo --part MI1602AO-WP --lit bomb.png bomb.png            | bomb.png     | 110 million
          run --features rows.feature                                 | rows.feature | limit
          run --features square.feature                               | square       | 200000 steps
          """)
  void aFileIsRefused(String command, String file, String reason) throws Exception {
    assertThat(zip.expect(2, CAP + command)).contains(file, reason).hasLineCount(1);
  }

  @Test
  void aDeviceThatNeverStopsTalkingIsNoJig() throws Exception {
    Prerequisites.program("socat");
    Process talker =
        zip.start("socat pty,raw,echo=0,link=talker exec:yes", zip.home.resolve("log"));
    try {
      for (int tenth = 0; tenth < 100 && !Files.exists(zip.home.resolve("talker")); tenth++) {
        Thread.sleep(100);
      }
      assertThat(zip.expect(3, CAP + "run --part MI1602AO-WP --port ./talker --no-report"))
          .contains("is not an oledqa jig");
    } finally {
      Installation.stop(talker);
    }
  }
}
