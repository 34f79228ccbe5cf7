package oledqa.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oledqa.Prerequisites;
import oledqa.cli.Main;
import oledqa.input.TextFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows each page of the manual, in an installation of its own.
 *
 * <p>Each line of an {@code sh} block is run, and must end with 0 or with the status that its
 * comment gives as "exits with N". A block with a file name after its language is saved under that
 * name. A {@code console} block needs hardware, a person or minutes, so its commands are only
 * parsed.
 */
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)(?: (\\S+))?\\n(.*?)^```");
  private static final Pattern STATUS = Pattern.compile("#.*exits with (\\d)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]*)(?:#([^)]*))?\\)");
  private static final String OLEDQA = "bin/oledqa ";

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @TestFactory
  Stream<DynamicTest> eachExampleWorks() throws IOException {
    return pages().stream()
        .filter(page -> TextFiles.read(page).contains(OLEDQA))
        .map(page -> dynamicTest(page.toString(), () -> follow(page)));
  }

  private void follow(Path page) throws Exception {
    Installation zip = new Installation(Files.createTempDirectory(folder, "page"));
    List<Process> running = new ArrayList<>();
    try {
      for (Matcher block = BLOCK.matcher(TextFiles.read(page)); block.find(); ) {
        if (block.group(2) != null) {
          Path file = zip.home.resolve(block.group(2));
          Files.createDirectories(file.getParent());
          Files.writeString(file, block.group(3));
        }
        for (String line : block.group(3).replace("\\\n", " ").lines().toList()) {
          if (block.group(1).equals("sh") && !line.startsWith("mvn ")) {
            run(zip, line, running);
          } else if (line.startsWith(OLEDQA)) {
            parse(line);
          }
        }
      }
    } finally {
      running.forEach(Installation::stop);
    }
  }

  private void run(Installation zip, String line, List<Process> running) throws Exception {
    if (line.startsWith("socat ")) {
      Prerequisites.program("socat");
    }
    if (line.endsWith("&")) {
      Path log = Files.createTempFile(folder, "output", ".txt");
      running.add(zip.start(line.substring(0, line.length() - 1), log));
      // A server has said that it is ready, or is one that says nothing and starts at once.
      long patience = line.startsWith(OLEDQA) ? 600 : 5;
      for (int tenth = 0; tenth < patience && Files.size(log) == 0; tenth++) {
        Thread.sleep(100);
      }
    } else {
      Matcher status = STATUS.matcher(line);
      zip.expect(status.find() ? Integer.parseInt(status.group(1)) : 0, line);
    }
  }

  private static void parse(String line) {
    String[] words =
        WORD.matcher(line.substring(OLEDQA.length()).replaceFirst(" +(#.*|&)$", ""))
            .results()
            .map(word -> word.group().replaceAll("^[\"']|[\"']$", ""))
            .toArray(String[]::new);
    assertThatCode(() -> Main.commands(List.of(words)).setExpandAtFiles(false).parseArgs(words))
        .as(line)
        .doesNotThrowAnyException();
  }

  @Test
  void eachLinkLeadsToAFileAndAHeading() throws IOException {
    for (Path page : pages()) {
      for (Matcher link = LINK.matcher(TextFiles.read(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(TextFiles.read(target).lines().filter(line -> line.startsWith("#")))
              .map(
                  line ->
                      line.toLowerCase(Locale.ROOT)
                          .replaceAll("^#+ |[^\\w -]", "")
                          .replace(' ', '-'))
              .as("headings of %s, linked from %s", target, page)
              .contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = TextFiles.read(Path.of("README.md"));
    assertThat(pages().stream().skip(1))
        .allSatisfy(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
  }
}
