package oledqa.input;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** The features and fixtures that ship inside the program. */
public final class Bundled {
  private static final Path ROOT = root();

  private Bundled() {}

  /** A bundled file or folder, such as {@code fixtures/parts}. */
  public static Path path(String name) {
    return ROOT.resolve("oledqa").resolve(name);
  }

  /** What to call a file in a message: a bundled one goes by its place in the project. */
  public static String nameOf(Path file) {
    Path base = ROOT.resolve("oledqa");
    return file.startsWith(base) ? base.relativize(file).toString() : file.toString();
  }

  private static Path root() {
    try {
      Path code =
          Path.of(Bundled.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Files.isDirectory(code) ? code : FileSystems.newFileSystem(code).getPath("/");
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot open the program's own files", e);
    }
  }
}
