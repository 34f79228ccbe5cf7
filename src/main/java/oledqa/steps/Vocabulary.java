package oledqa.steps;

import static java.util.stream.Collectors.joining;

import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import oledqa.input.InputException;
import oledqa.input.Names;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Every step that a feature can use, read from the step definitions themselves. */
public final class Vocabulary {
  /**
   * A step or a parameter.
   *
   * @param keyword Given, When or Then; empty for a parameter
   */
  public record Entry(String keyword, String wording, String meaning) {}

  /** The classes that define steps. */
  public static final List<Class<?>> GLUE =
      List.of(
          Words.class,
          PowerSteps.class,
          BusSteps.class,
          SightSteps.class,
          PatternSteps.class,
          MeasurementSteps.class,
          SerialSteps.class,
          CosmeticSteps.class,
          FontRomSteps.class,
          GoldenSteps.class,
          SamplingSteps.class);

  private final List<Entry> steps = new ArrayList<>();
  private final List<Entry> parameters = new ArrayList<>();
  private final List<Expression> expressions = new ArrayList<>();

  public Vocabulary() {
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ROOT);
    for (Class<?> glue : GLUE) {
      Arrays.stream(glue.getDeclaredMethods())
          .filter(method -> method.isAnnotationPresent(Meaning.class))
          .sorted(Comparator.comparing(Method::getName))
          .forEach(method -> add(method, types));
    }
    List<String> order = List.of("Given", "When", "Then");
    steps.sort(Comparator.comparingInt(step -> order.indexOf(step.keyword())));
    ExpressionFactory factory = new ExpressionFactory(types);
    steps.forEach(step -> expressions.add(factory.createExpression(step.wording())));
  }

  private void add(Method method, ParameterTypeRegistry types) {
    String meaning = method.getAnnotation(Meaning.class).value();
    for (ParameterType type : method.getAnnotationsByType(ParameterType.class)) {
      parameters.add(new Entry("", "{" + method.getName() + "}", meaning));
      types.defineParameterType(
          new io.cucumber.cucumberexpressions.ParameterType<>(
              method.getName(),
              List.of(type.value()),
              String.class,
              (@Nullable String[] groups) -> "",
              false,
              false));
    }
    for (Given given : method.getAnnotationsByType(Given.class)) {
      steps.add(new Entry("Given", given.value(), meaning));
    }
    for (When when : method.getAnnotationsByType(When.class)) {
      steps.add(new Entry("When", when.value(), meaning));
    }
    for (Then then : method.getAnnotationsByType(Then.class)) {
      steps.add(new Entry("Then", then.value(), meaning));
    }
  }

  public List<Entry> steps() {
    return List.copyOf(steps);
  }

  public List<Entry> parameters() {
    return List.copyOf(parameters);
  }

  /** Refuses words that are no step, and offers the nearest that are. */
  public void require(String text) {
    if (expressions.stream()
        .noneMatch(expression -> expression.getRegexp().matcher(text).matches())) {
      LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
      String shape = shape(text);
      String nearest =
          steps.stream()
              .map(Entry::wording)
              .sorted(Comparator.comparingInt(wording -> edits.apply(shape, shape(wording))))
              .limit(2)
              .collect(joining("' or '"));
      throw new InputException(
          "undefined step "
              + Names.quote(text)
              + "; did you mean '"
              + nearest
              + "'? 'oledqa steps' lists them all");
    }
  }

  /** The words alone, with each value or parameter as one mark. */
  private static String shape(String text) {
    return text.replaceAll("\\{remark}| \\(.*\\)$", "").replaceAll("\"[^\"]*\"|\\{\\w+}|\\d+", "_");
  }
}
