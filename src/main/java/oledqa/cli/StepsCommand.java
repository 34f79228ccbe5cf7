package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oledqa.desk.Additions;
import oledqa.steps.Vocabulary;
import oledqa.suite.Suite;
import org.apache.commons.text.WordUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa steps}. */
@Command(name = "steps", description = "Print the steps that a feature file can use.")
final class StepsCommand implements Runnable {
  private static final int WIDTH = 92;

  @Option(
      names = "--glue",
      paramLabel = "JAR-OR-DIR",
      order = 1,
      description = "List your own Java steps too.")
  private List<Path> glue = new ArrayList<>();

  @Mixin private Console console = new Console();

  private record Listing(List<Vocabulary.Entry> steps, List<Vocabulary.Entry> parameters) {}

  @Override
  public void run() {
    Vocabulary vocabulary = Suite.of(Map.of(), Additions.of(List.of(), glue).steps()).vocabulary();
    if (console.json()) {
      console.printAsJson(new Listing(vocabulary.steps(), vocabulary.parameters()));
      return;
    }
    vocabulary.steps().forEach(this::print);
    console.say(
        "\n{int} is a whole number, {word} one word, and {string} any text in double quotes.");
    vocabulary.parameters().forEach(this::print);
  }

  private void print(Vocabulary.Entry entry) {
    console.say((entry.keyword() + " " + entry.wording()).strip());
    console.say("      " + WordUtils.wrap(entry.meaning(), WIDTH, "\n      ", false));
  }
}
