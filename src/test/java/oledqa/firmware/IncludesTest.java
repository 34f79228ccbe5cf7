package oledqa.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The firmware is layered. A module is a source file together with its header. */
class IncludesTest {
  private static final Path FIRMWARE = Path.of("src/main/firmware");
  private static final Pattern INCLUDE = Pattern.compile("(?m)^\\s*#\\s*include\\s*\"(.+)\\.h\"");

  @Test
  void modulesIncludeEachOtherWithoutACircle() throws IOException {
    Map<String, Set<String>> includes = includes();

    assertThat(includes.get("main")).contains("board/clock");
    assertThat(includes.values())
        .as("headers, named from the firmware's root")
        .allSatisfy(used -> assertThat(includes.keySet()).containsAll(used));
    assertThat(circles(includes)).as("modules in a circle").isEmpty();
  }

  @Test
  void aCircleIsFoundAndNothingBesideIt() {
    assertThat(
            circles(
                Map.of(
                    "main", Set.of("a"),
                    "a", Set.of("b"),
                    "b", Set.of("c", "pins"),
                    "c", Set.of("a"),
                    "pins", Set.of())))
        .containsExactly("a", "b", "c");
  }

  /** What is left once every module that includes nothing, or that nothing includes, is gone. */
  private static Set<String> circles(Map<String, Set<String>> includes) {
    Set<String> left = new TreeSet<>(includes.keySet());
    List<String> ends;
    do {
      ends =
          left.stream()
              .filter(
                  module ->
                      Collections.disjoint(includes.get(module), left)
                          || left.stream().noneMatch(user -> includes.get(user).contains(module)))
              .toList();
    } while (left.removeAll(ends));
    return left;
  }

  private static Map<String, Set<String>> includes() throws IOException {
    Map<String, Set<String>> includes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(FIRMWARE)) {
      for (Path file : files.filter(each -> each.toString().matches(".*\\.[ch]")).toList()) {
        String module =
            FIRMWARE.relativize(file).toString().replace('\\', '/').replaceFirst("\\.[ch]$", "");
        Set<String> used = includes.computeIfAbsent(module, absent -> new TreeSet<>());
        INCLUDE.matcher(Files.readString(file)).results().forEach(m -> used.add(m.group(1)));
        used.remove(module);
      }
    }
    return includes;
  }
}
