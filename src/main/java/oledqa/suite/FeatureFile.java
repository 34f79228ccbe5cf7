package oledqa.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTableCell;
import io.cucumber.messages.types.PickleTag;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.input.InputException;

/** Turns one feature file into scenarios, with Cucumber's own parser. */
final class FeatureFile {
  private static final int LONGEST_LINE = 4000;
  private static final int MOST_LINES = 50_000;

  /** Outlines and backgrounds multiply, so steps are counted before Cucumber spells them out. */
  static final int MOST_STEPS = 200_000;

  private final String name;
  private final Map<String, io.cucumber.messages.types.Scenario> outlines = new HashMap<>();
  private final Map<String, Step> steps = new HashMap<>();
  private final Map<String, TableRow> rows = new HashMap<>();
  private final Map<String, Integer> rowsSeen = new HashMap<>();

  private FeatureFile(String name) {
    this.name = name;
  }

  static List<Scenario> parse(String name, String text) {
    List<String> lines = text.lines().limit(MOST_LINES + 1L).toList();
    if (lines.size() > MOST_LINES) {
      throw new InputException(name + ": is longer than the limit of " + MOST_LINES + " lines");
    }
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).length() > LONGEST_LINE) {
        throw new InputException(
            name
                + ":"
                + (i + 1)
                + ": the line is longer than the limit of "
                + LONGEST_LINE
                + " characters");
      }
    }
    // At worst, half of the lines are steps and the other half repeat them.
    if ((long) lines.size() * lines.size() / 4 > MOST_STEPS
        && read(name, text, false).stream()
                .flatMap(FeatureFile::feature)
                .mapToLong(FeatureFile::mostSteps)
                .sum()
            > MOST_STEPS) {
      throw new InputException(name + ": makes more than the limit of " + MOST_STEPS + " steps");
    }
    return new FeatureFile(name).scenarios(read(name, text, true));
  }

  private static List<Envelope> read(String name, String text, boolean spelt) {
    return GherkinParser.builder()
        .includeSource(false)
        .includePickles(spelt)
        .build()
        .parse(name, text.getBytes(UTF_8))
        .toList();
  }

  private static Stream<Feature> feature(Envelope envelope) {
    return envelope.getGherkinDocument().flatMap(document -> document.getFeature()).stream();
  }

  private static long mostSteps(Feature feature) {
    FeatureFile file = new FeatureFile("");
    file.index(feature);
    long own = file.outlines.values().stream().mapToLong(each -> each.getSteps().size()).sum();
    long background = file.steps.size() - own;
    return file.outlines.values().stream()
        .mapToLong(
            each ->
                (background + each.getSteps().size())
                    * Math.max(
                        1,
                        each.getExamples().stream()
                            .mapToLong(table -> table.getTableBody().size())
                            .sum()))
        .sum();
  }

  private void index(Feature feature) {
    for (FeatureChild child : feature.getChildren()) {
      index(child.getBackground(), child.getScenario());
      child.getRule().stream()
          .flatMap(rule -> rule.getChildren().stream())
          .forEach(inner -> index(inner.getBackground(), inner.getScenario()));
    }
  }

  private List<Scenario> scenarios(List<Envelope> parsed) {
    parsed.stream()
        .flatMap(envelope -> envelope.getParseError().stream())
        .findFirst()
        .ifPresent(this::refuse);
    Feature feature =
        parsed.stream()
            .flatMap(FeatureFile::feature)
            .findFirst()
            .orElseThrow(() -> new InputException(name + ": holds no 'Feature:'"));
    index(feature);
    List<Scenario> scenarios =
        parsed.stream()
            .flatMap(envelope -> envelope.getPickle().stream())
            .map(pickle -> scenario(feature.getName(), pickle))
            .toList();
    outlines.forEach(
        (id, outline) -> {
          if (!rowsSeen.containsKey(id)) {
            throw new InputException(
                name
                    + ":"
                    + line(outline.getLocation())
                    + ": this outline has no row of examples, so it would never run");
          }
        });
    if (scenarios.isEmpty()) {
      throw new InputException(name + ": holds no 'Scenario:'");
    }
    return scenarios;
  }

  private void refuse(ParseError error) {
    int line = error.getSource().getLocation().map(FeatureFile::line).orElse(1);
    String cause =
        error
            .getMessage()
            .replaceFirst("^\\(\\d+:\\d+\\): ", "")
            .replaceFirst("^expected: .*?, got ('.*')$", "$1 cannot stand here");
    throw new InputException(name + ":" + line + ": not valid Gherkin: " + cause);
  }

  private void index(
      Optional<Background> background, Optional<io.cucumber.messages.types.Scenario> scenario) {
    background.ifPresent(found -> found.getSteps().forEach(step -> steps.put(step.getId(), step)));
    scenario.ifPresent(
        outline -> {
          outlines.put(outline.getId(), outline);
          outline.getSteps().forEach(step -> steps.put(step.getId(), step));
          outline
              .getExamples()
              .forEach(
                  examples -> examples.getTableBody().forEach(row -> rows.put(row.getId(), row)));
        });
  }

  private Scenario scenario(String topic, Pickle pickle) {
    List<String> nodes = pickle.getAstNodeIds();
    io.cucumber.messages.types.Scenario outline = requireNonNull(outlines.get(nodes.get(0)));
    TableRow row = rows.get(nodes.get(nodes.size() - 1));
    int rowNumber = rowsSeen.merge(outline.getId(), 1, Integer::sum);
    int start = line(outline.getLocation());
    try {
      if (pickle.getSteps().isEmpty()) {
        throw new InputException(
            "this scenario has no steps; each begins with Given, When, Then or And");
      }
      Tags tags = new Tags(pickle.getTags().stream().map(PickleTag::getName).toList());
      tags.aqlClass();
      String id = tags.value("id").orElse(name.replaceFirst(".*[/\\\\]", "") + ":" + start);
      return new Scenario(
          row == null ? id : id + "." + rowNumber,
          pickle.getName(),
          topic,
          outline.getDescription().strip().replaceAll("\\s+", " "),
          tags,
          name,
          row == null ? start : line(row.getLocation()),
          pickle.getSteps().stream().map(this::line).toList());
    } catch (InputException e) {
      throw e.at(name + ":" + start);
    }
  }

  private Scenario.Line line(PickleStep step) {
    Step written = requireNonNull(steps.get(step.getAstNodeIds().get(0)));
    return new Scenario.Line(
        line(written.getLocation()),
        written.getKeyword(),
        step.getText(),
        step.getArgument().map(FeatureFile::text).orElse(""));
  }

  private static String text(PickleStepArgument argument) {
    if (argument.getDocString().isPresent()) {
      return argument.getDocString().get().getContent();
    }
    return argument.getDataTable().orElseThrow().getRows().stream()
        .map(
            row ->
                row.getCells().stream()
                    .map(PickleTableCell::getValue)
                    .collect(joining(" | ", "| ", " |")))
        .collect(joining("\n"));
  }

  private static int line(Location location) {
    return location.getLine().intValue();
  }
}
