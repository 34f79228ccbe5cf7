package oledqa.firmware;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import oledqa.Prerequisites;

/** Builds and runs the C programs. A test is skipped where their tools are absent. */
final class Programs {
  private static final Path PROJECT = Path.of(System.getProperty("basedir", "")).toAbsolutePath();
  private static final Path OUT = PROJECT.resolve("target/firmware");
  private static final Set<String> MADE = new HashSet<>();

  /** Its output holds standard error too. */
  record Result(int status, String output) {}

  private Programs() {}

  static Path firmware(Board board) {
    Prerequisites.program("avr-gcc");
    make("src/main/firmware", "all");
    return OUT.resolve(board.word() + "-jig.elf");
  }

  static Path simulator() {
    Prerequisites.program("simavr");
    Prerequisites.installed("/usr/include/simavr/sim_avr.h", "libsimavr-dev");
    return tooling("simulator");
  }

  static Path bootLoader() {
    return Prerequisites.installed(
        "/usr/share/arduino/hardware/arduino/avr/bootloaders/stk500v2/stk500boot_v2_mega2560.hex",
        "arduino-core-avr");
  }

  static Path fuzzer() {
    return tooling("fuzzer");
  }

  private static Path tooling(String name) {
    Prerequisites.program("gcc");
    make("src/test/c", name);
    return OUT.resolve(name);
  }

  /** Once in each JVM, and in one JVM at a time. */
  private static synchronized void make(String folder, String target) {
    if (MADE.contains(target)) {
      return;
    }
    Path make = Prerequisites.program("make");
    try (FileChannel lock =
        FileChannel.open(Files.createDirectories(OUT).resolve("make.lock"), CREATE, WRITE)) {
      lock.lock();
      Result made = run(make, "-s", "-C", PROJECT.resolve(folder), target);
      assertThat(made.status()).as(made.output()).isZero();
      MADE.add(target);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Result run(Object... command) {
    try {
      Path output = Files.createTempFile("oledqa", ".txt");
      Process process =
          new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      try {
        assertThat(process.waitFor(30, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
        return new Result(process.exitValue(), Files.readString(output));
      } finally {
        process.destroyForcibly();
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
