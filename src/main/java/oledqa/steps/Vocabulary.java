package oledqa.steps;

import static java.util.stream.Collectors.joining;

import io.cucumber.cucumberexpressions.CucumberExpressionException;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.java.ParameterType;
import io.cucumber.java.StepDefinitionAnnotation;
import io.cucumber.java.StepDefinitionAnnotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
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
          BusSpeedSteps.class,
          SightSteps.class,
          PatternSteps.class,
          HoldSteps.class,
          CommandSteps.class,
          GlanceSteps.class,
          MeasurementSteps.class,
          SerialSteps.class,
          CosmeticSteps.class,
          FontRomSteps.class,
          GoldenSteps.class,
          SamplingSteps.class);

  private final List<Entry> steps = new ArrayList<>();
  private final List<Entry> parameters = new ArrayList<>();
  private final Map<Expression, String> expressions = new LinkedHashMap<>();

  public Vocabulary() {
    this(List.of());
  }

  /** With a team's own classes of steps too. */
  public Vocabulary(List<Class<?>> own) {
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ROOT);
    List<Method> methods =
        Stream.concat(GLUE.stream(), own.stream())
            .flatMap(
                glue ->
                    Arrays.stream(glue.getDeclaredMethods())
                        .sorted(Comparator.comparing(Method::getName)))
            .toList();
    ExpressionFactory factory = new ExpressionFactory(types);
    methods.forEach(method -> at(method, () -> addParameters(method, types)));
    methods.forEach(method -> at(method, () -> addSteps(method, factory)));
    List<String> order = List.of("Given", "When", "Then");
    steps.sort(
        Comparator.comparingInt(
            step -> order.contains(step.keyword()) ? order.indexOf(step.keyword()) : order.size()));
  }

  private static void at(Method method, Runnable reading) {
    try {
      reading.run();
    } catch (CucumberExpressionException | PatternSyntaxException e) {
      throw new InputException(
          method.getDeclaringClass().getName()
              + "."
              + method.getName()
              + ": "
              + String.valueOf(e.getMessage()).strip().replaceAll("\\s+", " "),
          e);
    }
  }

  private static String meaning(Method method) {
    Meaning meaning = method.getAnnotation(Meaning.class);
    return meaning == null
        ? "Defined in " + method.getDeclaringClass().getName() + "."
        : meaning.value();
  }

  private void addParameters(Method method, ParameterTypeRegistry types) {
    for (ParameterType type : method.getAnnotationsByType(ParameterType.class)) {
      String name = type.name().isEmpty() ? method.getName() : type.name();
      parameters.add(new Entry("", "{" + name + "}", meaning(method)));
      types.defineParameterType(
          new io.cucumber.cucumberexpressions.ParameterType<>(
              name,
              List.of(type.value()),
              String.class,
              (@Nullable String[] groups) -> "",
              false,
              false));
    }
  }

  private void addSteps(Method method, ExpressionFactory factory) {
    for (Annotation annotation : method.getAnnotations()) {
      for (Annotation step : stepsIn(annotation)) {
        String wording = (String) value(step);
        steps.add(new Entry(step.annotationType().getSimpleName(), wording, meaning(method)));
        expressions.put(factory.createExpression(wording), wording);
      }
    }
  }

  /**
   * Cucumber has an annotation for each keyword of each language, and another that holds several of
   * it.
   */
  private static List<Annotation> stepsIn(Annotation annotation) {
    if (annotation.annotationType().isAnnotationPresent(StepDefinitionAnnotations.class)) {
      return List.of((Annotation[]) value(annotation));
    }
    return annotation.annotationType().isAnnotationPresent(StepDefinitionAnnotation.class)
        ? List.of(annotation)
        : List.of();
  }

  private static Object value(Annotation annotation) {
    try {
      return annotation.annotationType().getMethod("value").invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  public List<Entry> steps() {
    return List.copyOf(steps);
  }

  public List<Entry> parameters() {
    return List.copyOf(parameters);
  }

  /** Refuses words that are two steps at once; or that are none, and then offers the nearest. */
  public void require(String text) {
    List<String> matching =
        expressions.entrySet().stream()
            .filter(each -> each.getKey().getRegexp().matcher(text).matches())
            .map(Map.Entry::getValue)
            .toList();
    if (matching.size() > 1) {
      throw new InputException(
          "the step "
              + Names.quote(text)
              + " matches both '"
              + matching.get(0)
              + "' and '"
              + matching.get(1)
              + "'; reword your own");
    }
    if (matching.isEmpty()) {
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
