package oledqa;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds what a test needs from outside the project, or says why the test cannot run. */
public final class Prerequisites {
  private Prerequisites() {}

  /**
   * A program on the PATH. Without it the test is skipped, except under {@code CI=true}: CI is
   * meant to install it, so there the test fails.
   */
  public static Path program(String name) {
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
      for (String file : List.of(name, name + ".exe")) {
        Path program = new File(folder, file).toPath();
        if (!folder.isEmpty() && Files.isRegularFile(program) && Files.isExecutable(program)) {
          return program.toAbsolutePath();
        }
      }
    }
    return missing(name + " is not on the PATH");
  }

  /** A file that a Debian package installs. Its absence is treated as that of a program. */
  public static Path installed(String file, String debianPackage) {
    Path path = Path.of(file);
    return Files.exists(path) ? path : missing(file + " is absent; install " + debianPackage);
  }

  private static Path missing(String reason) {
    return Boolean.parseBoolean(System.getenv("CI")) ? fail(reason) : abort(reason);
  }

  /**
   * A file under {@code ../shared}, beside the project's folder. Those files are other people's and
   * are never committed, so without one the test is skipped, even in CI.
   */
  public static Path shared(String relative) {
    Path project = Path.of(System.getProperty("basedir", "")).toAbsolutePath();
    Path file = project.resolveSibling("shared").resolve(relative);
    return Files.exists(file) ? file : abort("../shared/" + relative + " is absent");
  }
}
