package oledqa.desk;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oledqa.steps.Vocabulary;
import oledqa.suite.Suite;

/** What a feature file can say. Scripts depend on the names of the components. Internal. */
public record StepListing(List<Entry> steps, List<Entry> parameters) implements Published {
  /** One step, or one type of parameter. Internal. */
  public record Entry(String keyword, String wording, String meaning) implements Published {}

  /** The built-in steps, and a team's own. */
  public static StepListing of(List<Path> glue) {
    Vocabulary vocabulary = Suite.of(Map.of(), Additions.of(List.of(), glue).steps()).vocabulary();
    return new StepListing(entries(vocabulary.steps()), entries(vocabulary.parameters()));
  }

  private static List<Entry> entries(List<Vocabulary.Entry> all) {
    return all.stream()
        .map(each -> new Entry(each.keyword(), each.wording(), each.meaning()))
        .toList();
  }
}
