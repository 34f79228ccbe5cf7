package oledqa.installed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import oledqa.Prerequisites;
import oledqa.input.FileNames;

/** The zip, unpacked outside the checkout in a folder with a space in its name. */
final class Installation {
  /** Only to end a run that hangs. */
  private static final Duration LONGEST = Duration.ofMinutes(5);

  /** How a command ended, and all that it printed. */
  record Ran(int status, String output) {}

  final Path home;
  final Map<String, String> environment = new HashMap<>();

  Installation(Path parent) throws IOException {
    this(parent, "OLED tests");
  }

  Installation(Path parent, String name) throws IOException {
    home = parent.resolve(name);
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("oledqa.zip")));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = home.resolve(entry.subpath(1, entry.getNameCount()).toString());
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
      }
    }
    home.resolve("bin/oledqa").toFile().setExecutable(true, false);
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("OLEDQA_RECORDS", home.resolve("records.db").toString());
    environment.put("XDG_CACHE_HOME", parent.resolve("cache").toString());
    environment.put("JAVA_OPTS", "-Duser.home=.");
  }

  /** Starts a shell command in the installation's folder. */
  Process start(String command, Path log) throws IOException {
    ProcessBuilder builder = shell(command).directory(home.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("OLEDQA_"));
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
    return process;
  }

  /** The system's own shell. A variable carries the command past Java's quoting and code page. */
  private static ProcessBuilder shell(String command) {
    if (!FileNames.WINDOWS) {
      Prerequisites.program("sh");
      return new ProcessBuilder("sh", "-c", command);
    }
    ProcessBuilder builder = new ProcessBuilder("cmd", "/d", "/c", "%TYPED_COMMAND%");
    builder.environment().put("TYPED_COMMAND", command);
    return builder;
  }

  Ran run(String command) throws IOException, InterruptedException {
    Path log = Files.createTempFile(home.getParent(), "output", ".txt");
    Process process = start(command, log);
    try {
      assertThat(process.waitFor(LONGEST.toSeconds(), TimeUnit.SECONDS)).as(command).isTrue();
      return new Ran(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
    } finally {
      stop(process);
    }
  }

  /** Runs a command, which must end with this status, and returns what it printed. */
  String expect(int status, String command) throws IOException, InterruptedException {
    Ran ran = run(command);
    assertThat(ran.status()).as("%s%n%s", command, ran.output()).isEqualTo(status);
    assertThat(ran.output()).doesNotContain("Exception", "\tat ", "internal error");
    return ran.output();
  }

  static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
