package oledqa.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oledqa.input.AtomicFile;

/** Allure's {@code environment.properties}, which other tools may write to as well. */
final class AllureEnvironment {
  private static final String FILE = "environment.properties";

  private AllureEnvironment() {}

  /** Sets these facts, and keeps every other line. */
  static void addTo(Path folder, Map<String, String> facts) {
    List<String> lines = new ArrayList<>(read(folder));
    facts.forEach(
        (name, value) -> {
          String key = escape("oledqa: " + name) + "=";
          lines.removeIf(line -> line.startsWith(key));
          lines.add(key + escape(value));
        });
    AtomicFile.replace(
        folder.resolve(FILE), (String.join("\n", lines) + "\n").getBytes(ISO_8859_1));
  }

  /** Latin-1 carries the bytes of any encoding through unchanged. */
  static List<String> read(Path folder) {
    Path file = folder.resolve(FILE);
    return Files.exists(file)
        ? new String(AllureFolder.read(file), ISO_8859_1).lines().toList()
        : List.of();
  }

  /** Into ASCII, which reads the same whichever encoding the rest of the file has. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    AllureText.inert(text)
        .chars()
        .forEach(
            c -> {
              if (c < ' ' || c > '~') {
                escaped.append("\\u%04X".formatted(c));
              } else {
                escaped.append(" \\=:".indexOf(c) < 0 ? "" : "\\").append((char) c);
              }
            });
    return escaped.toString();
  }
}
