package oledqa.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeOld() throws IOException {
    file = Files.writeString(folder.resolve("lot.csv"), "old");
  }

  /** As Windows answers while another program has the file open. */
  private static AtomicFile.Move deniedFor(int tries) {
    AtomicInteger left = new AtomicInteger(tries);
    return AtomicFile.patiently(
        (draft, place) -> {
          if (left.getAndDecrement() > 0) {
            throw new AccessDeniedException(place.toString());
          }
          Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
        });
  }

  @Test
  void aFileThatIsHeldForAMomentIsReplaced() {
    AtomicFile.replace(file, NEW, deniedFor(3));
    assertThat(file).hasContent("new");
  }

  @Test
  void aFileThatStaysOpenIsLeftWhole() {
    isLeftWhole(() -> AtomicFile.replace(file, NEW, deniedFor(Integer.MAX_VALUE)));
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void soItIsWhenWindowsItselfRefuses() throws IOException {
    try (InputStream held = new FileInputStream(file.toFile())) {
      isLeftWhole(() -> AtomicFile.replace(file, NEW));
      assertThat(held).hasContent("old");
    }
  }

  private void isLeftWhole(Runnable replace) {
    assertThatThrownBy(replace::run).hasMessageContainingAll("lot.csv", "open in another program");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("lot.csv");
  }
}
