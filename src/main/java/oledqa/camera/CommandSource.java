package oledqa.camera;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.input.InputException;
import oledqa.input.Names;

/**
 * Runs a program for each picture. It writes into a new, empty folder, so no picture can be stale.
 *
 * @param words the program and its arguments, with {@link #FILE} for the picture's path
 * @param folder in which it runs
 */
record CommandSource(List<String> words, Path folder, Duration limit) implements Source {
  static final String FILE = "{}";

  private static final int MOST_OUTPUT = 1 << 16;

  @Override
  public BufferedImage take(Runnable meanwhile) {
    try {
      Path scratch = Files.createTempDirectory("oledqa-camera");
      try {
        Path pictures = Files.createDirectory(scratch.resolve("pictures"));
        run(pictures.resolve("picture"), scratch.resolve("output"), meanwhile);
        try (Stream<Path> written = Files.list(pictures)) {
          return ImageFiles.read(
              written.sorted().findFirst().orElseThrow(() -> fault("wrote no picture to " + FILE)));
        }
      } finally {
        try (Stream<Path> all = Files.walk(scratch)) {
          all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
      }
    } catch (IOException e) {
      throw fault("has no temporary folder to write to: " + e.getMessage());
    } catch (InputException e) {
      throw fault("gave no usable picture: " + e.getMessage());
    }
  }

  private void run(Path picture, Path output, Runnable meanwhile) throws IOException {
    Process process;
    try {
      process =
          new ProcessBuilder(
                  words.stream().map(word -> word.replace(FILE, picture.toString())).toList())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
    } catch (IOException e) {
      throw fault("cannot be started; check that it is installed, and may be run");
    }
    try {
      process.getOutputStream().close();
      int status =
          Waiting.until(
                  limit,
                  meanwhile,
                  () -> process.isAlive() ? Optional.empty() : Optional.of(process.exitValue()))
              .orElseThrow(
                  () ->
                      fault(
                          "took over "
                              + Waiting.words(limit)
                              + "; check the camera, or raise 'timeout'"));
      if (status != 0) {
        throw fault("ended with status " + status + lastLine(output));
      }
    } finally {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static String lastLine(Path output) throws IOException {
    try (InputStream in = Files.newInputStream(output)) {
      return new String(in.readNBytes(MOST_OUTPUT), UTF_8)
          .lines()
          .filter(line -> !line.isBlank())
          .reduce((earlier, later) -> later)
          .map(line -> ": " + Names.quote(line.strip()))
          .orElse("");
    }
  }

  private BenchFault fault(String what) {
    return new BenchFault("the " + name() + " " + what);
  }

  /** Without the arguments, which may hold a network camera's password. */
  @Override
  public String name() {
    return "camera command " + Names.quote(words.get(0));
  }
}
