package oledqa.camera;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.bench.Program;
import oledqa.input.InputException;

/**
 * Runs a program for each picture. It writes into a new, empty folder, so no picture can be stale.
 *
 * @param words the program and its arguments, with {@link #FILE} for the picture's path
 * @param folder in which it runs
 */
record CommandSource(List<String> words, Path folder, Duration limit) implements Source {
  static final String FILE = "{}";

  @Override
  public BufferedImage take(Runnable meanwhile) {
    try {
      Path scratch = Files.createTempDirectory("oledqa-camera");
      try {
        Path pictures = Files.createDirectory(scratch.resolve("pictures"));
        String picture = pictures.resolve("picture").toString();
        program(words.stream().map(word -> word.replace(FILE, picture)).toList())
            .run(Map.of(), meanwhile);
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

  private Program program(List<String> line) {
    return new Program("camera", line, folder, limit);
  }

  private BenchFault fault(String what) {
    return program(words).fault(what);
  }

  @Override
  public String name() {
    return program(words).name();
  }
}
