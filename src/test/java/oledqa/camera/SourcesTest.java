package oledqa.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import javax.imageio.ImageIO;
import oledqa.Prerequisites;
import oledqa.bench.BenchFault;
import oledqa.input.InputException;
import oledqa.input.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pictures are told apart by their widths. */
class SourcesTest {
  @TempDir Path folder;

  private Source source(String block) {
    return Mount.read(Setting.read("bench.yaml", block), folder.resolve("bench.left")).source();
  }

  /** Writes a picture, less some bytes at its end, and dates it. */
  private Runnable put(String name, int width, int missing, long seconds) {
    return () -> {
      try {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BufferedImage image = new BufferedImage(width, 40, BufferedImage.TYPE_INT_RGB);
        ImageIO.write(image, name.substring(name.length() - 3), bytes);
        Path file = folder.resolve(name);
        Files.write(file, Arrays.copyOf(bytes.toByteArray(), bytes.size() - missing));
        Files.setLastModifiedTime(file, FileTime.fromMillis(1000 * seconds));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** Takes a picture while these things happen, one at each sign of life. */
  private int take(String block, Runnable... events) {
    Queue<Runnable> left = new ArrayDeque<>(List.of(events));
    return source(block)
        .take(
            () -> {
              if (!left.isEmpty()) {
                left.remove().run();
              }
            })
        .getWidth();
  }

  @Test
  void aFolderGivesNoPictureThatIsOldOrHalfWritten() {
    put("there.png", 11, 0, 100).run();
    assertThat(
            take(
                "{folder: ., skip: 0}",
                put("moved-in.png", 12, 0, 50),
                put("new.jpg", 13, 6, 101),
                put("new.jpg", 14, 0, 102)))
        .isEqualTo(14);
  }

  @Test
  void aPictureBegunBeforeTheWaitIsStaleThoughItEndsAfter() {
    put("a.png", 11, 4, 100).run();
    assertThat(take("{folder: ., skip: 0}", put("a.png", 11, 0, 101), put("b.png", 12, 0, 102)))
        .isEqualTo(12);
  }

  @Test
  void byDefaultTheFirstNewPictureIsPassedOver() {
    assertThat(take("folder: .", put("a.png", 11, 0, 101), put("a.png", 12, 0, 102))).isEqualTo(12);
  }

  @Test
  void aCommandRunsBesideTheBenchFileAndMayAddAnEnding() {
    Prerequisites.program("cp");
    put("my picture.png", 17, 0, 100).run();
    assertThat(take("command: cp 'my picture.png' {}.png")).isEqualTo(17);
    assertThat(take("command: [cp, my picture.png, '{}']")).isEqualTo(17);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{folder: ., timeout: 0.05} | no new picture came in 0.05 s",
        "folder: absent | no such file or folder",
        "command: ./absent {} | cannot be started",
        "command: sh -c true {} | wrote no picture",
        "command: sh -c 'echo no device; exit 4' {} | status 4: 'no device'",
        "command: sh -c 'echo text > $0' {} | not a PNG",
        "{command: \"sh -c 'sleep 30' {}\", timeout: 0.1} | took over 0.1 s",
        "{usb: Absent, size: 1280 x 720, exposure: 300} | USB camera"
      })
  void aSourceThatFailsIsTheBenchsFault(String block, String words) {
    Prerequisites.program("sh");
    assertThatThrownBy(() -> take(block))
        .isInstanceOf(BenchFault.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frames: 4 | give one of",
        "{folder: a, usb: b} | give one of",
        "{usb: a, size: 1280x720} | is missing",
        "{usb: a, size: HD, exposure: 1} | such as 1280x720",
        "{usb: a, size: 64x48, exposure: 2s} | such as 30ms",
        "{folder: a, exposure: 1} | exposure",
        "{folder: a, frames: 1} | from 2 to 16",
        "{folder: a, timeout: 20} | burn in",
        "command: snap | put {}"
      })
  void aBadBlockIsRefusedAtItsLine(String block, String words) {
    assertThatThrownBy(() -> source(block))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bench.yaml:1", words);
  }
}
