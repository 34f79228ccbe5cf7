package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import oledqa.desk.StepListing;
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

  @Override
  public void run() {
    StepListing vocabulary = StepListing.of(glue);
    if (console.json()) {
      console.printAsJson(vocabulary);
      return;
    }
    vocabulary.steps().forEach(this::print);
    console.say(
        "\n{int} is a whole number, {word} one word, and {string} any text in double quotes.");
    vocabulary.parameters().forEach(this::print);
  }

  private void print(StepListing.Entry entry) {
    console.say((entry.keyword() + " " + entry.wording()).strip());
    console.say("      " + WordUtils.wrap(entry.meaning(), WIDTH, "\n      ", false));
  }
}
