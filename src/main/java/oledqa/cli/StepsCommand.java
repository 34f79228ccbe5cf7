package oledqa.cli;

import java.util.List;
import oledqa.steps.Vocabulary;
import org.apache.commons.text.WordUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code oledqa steps}. */
@Command(name = "steps", description = "Print the steps that a feature file can use.")
final class StepsCommand implements Runnable {
  private static final int WIDTH = 92;

  @Mixin private Console console = new Console();

  private record Listing(List<Vocabulary.Entry> steps, List<Vocabulary.Entry> parameters) {}

  @Override
  public void run() {
    Vocabulary vocabulary = new Vocabulary();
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
