package oledqa.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oledqa.input.Names;
import oledqa.input.Setting;
import org.apache.commons.text.StringTokenizer;
import org.apache.commons.text.matcher.StringMatcherFactory;

/**
 * A program that a bench file names, to take a picture or a reading. No shell sees its words.
 * Internal.
 *
 * @param job what to call it in a message
 * @param folder in which it runs
 */
public record Program(String job, List<String> words, Path folder, Duration limit) {
  private static final int MOST_OUTPUT = 1 << 16;

  /** A list of words, or one line in which quotes hold a word together. */
  public static List<String> words(Setting command) {
    List<String> items = command.items().stream().map(Setting::text).toList();
    List<String> words =
        items.size() != 1
            ? items
            : new StringTokenizer(items.get(0))
                .setQuoteMatcher(StringMatcherFactory.INSTANCE.quoteMatcher())
                .getTokenList();
    if (words.isEmpty()) {
      throw command.problem("name a program");
    }
    return List.copyOf(words);
  }

  /** Runs it to its end, and returns the lines that it printed. */
  public List<String> run(Map<String, String> environment, Runnable meanwhile) {
    try {
      Path output = Files.createTempFile("oledqa-program", ".txt");
      try {
        int status = await(start(environment, output), meanwhile);
        List<String> lines = lines(output);
        if (status != 0) {
          throw fault("ended with status " + status + last(lines));
        }
        return lines;
      } finally {
        // Windows keeps the file while a child that was stopped still holds it.
        if (!output.toFile().delete()) {
          output.toFile().deleteOnExit();
        }
      }
    } catch (IOException e) {
      throw fault("has no temporary folder to write to: " + e.getMessage());
    }
  }

  private Process start(Map<String, String> environment, Path output) {
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().putAll(environment);
    try {
      return builder.start();
    } catch (IOException e) {
      throw fault("cannot be started; check that it is installed, and may be run");
    }
  }

  private int await(Process process, Runnable meanwhile) throws IOException {
    try {
      process.getOutputStream().close();
      return Waiting.until(
              limit,
              meanwhile,
              () -> process.isAlive() ? Optional.empty() : Optional.of(process.exitValue()))
          .orElseThrow(
              () ->
                  fault(
                      "took over "
                          + Waiting.words(limit)
                          + "; check the "
                          + job
                          + ", or raise 'timeout'"));
    } finally {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static List<String> lines(Path output) throws IOException {
    try (InputStream in = Files.newInputStream(output)) {
      return new String(in.readNBytes(MOST_OUTPUT), UTF_8)
          .lines()
          .filter(line -> !line.isBlank())
          .map(String::strip)
          .toList();
    }
  }

  /** The last of these lines, to end a message with. */
  public static String last(List<String> lines) {
    return lines.isEmpty() ? "" : ": " + Names.quote(lines.get(lines.size() - 1));
  }

  public BenchFault fault(String what) {
    return new BenchFault("the " + name() + " " + what);
  }

  /** Without the arguments, which may hold a password. */
  public String name() {
    return job + " command " + Names.quote(words.get(0));
  }
}
