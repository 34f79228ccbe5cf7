package oledqa.stress;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.stress.TestedUnit.Figure;
import oledqa.stress.TestedUnit.Result;
import oledqa.verdict.Outcome;

/** Reads the units of a {@code results.json}. */
public final class ResultsFile {
  private static final int MOST_BYTES = 64 << 20;
  private static final int MOST_NESTING = 20;
  private static final ObjectMapper JSON =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxDocumentLength(MOST_BYTES)
                          .maxNestingDepth(MOST_NESTING)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private ResultsFile() {}

  /** A folder stands for the {@code results.json} in it. */
  public static List<TestedUnit> read(Path path) {
    Path file = Files.isDirectory(path) ? path.resolve("results.json") : path;
    try (InputStream in = Files.newInputStream(file)) {
      return units(JSON.readTree(in));
    } catch (StreamConstraintsException e) {
      throw new InputException(
          "%s: is beyond the limit of %d MB or of %d levels"
              .formatted(file, MOST_BYTES >> 20, MOST_NESTING),
          e);
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      String line = where == null ? "" : ":" + where.getLineNr();
      throw new InputException(file + line + ": is not valid JSON", e);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    } catch (InputException e) {
      throw e.at(file);
    }
  }

  private static List<TestedUnit> units(JsonNode root) {
    if (root.path("format").asInt() != 1) {
      throw new InputException("is not a results.json of format 1, as 'oledqa run' writes");
    }
    // The record of the inspection standards has no serial number, and is no unit.
    return each(root, "units", ResultsFile::unit).stream()
        .filter(unit -> !unit.serial().isEmpty())
        .toList();
  }

  private static TestedUnit unit(JsonNode unit) {
    try {
      return new TestedUnit(
          text(unit, "part"),
          text(unit, "serial"),
          field(unit, "simulated", JsonNode::isBoolean, "true or false").asBoolean(),
          Instant.parse(text(unit, "startedAt")),
          each(
                  unit,
                  "checks",
                  check ->
                      check.has("waiver") ? Optional.<Result>empty() : Optional.of(result(check)))
              .stream()
              .flatMap(Optional::stream)
              .toList());
    } catch (DateTimeParseException e) {
      throw new InputException("'startedAt' must be a time such as 2027-01-31T09:00:00Z", e);
    }
  }

  private static Result result(JsonNode check) {
    return new Result(
        text(check, "id"),
        Names.find("outcome", text(check, "outcome"), Outcome.class),
        check.path("defect").path("item").asText(),
        check.path("message").asText(),
        each(check, "measurements", ResultsFile::figure).stream()
            .flatMap(Optional::stream)
            .toList());
  }

  /** A value that was not finite is written as null, and is no figure. */
  private static Optional<Figure> figure(JsonNode measurement) {
    if (measurement.path("value").isNull() || measurement.path("uncertainty").isNull()) {
      return Optional.empty();
    }
    return Optional.of(
        new Figure(
            text(measurement, "name"),
            number(measurement, "value"),
            number(measurement, "uncertainty"),
            text(measurement, "unit")));
  }

  private static <T> List<T> each(JsonNode owner, String name, Function<JsonNode, T> reader) {
    List<T> items = new ArrayList<>();
    for (JsonNode item : field(owner, name, JsonNode::isArray, "a list")) {
      try {
        items.add(reader.apply(item));
      } catch (InputException e) {
        throw e.at(name + "[" + items.size() + "]");
      }
    }
    return items;
  }

  private static String text(JsonNode owner, String name) {
    return field(owner, name, JsonNode::isTextual, "text").asText();
  }

  private static BigDecimal number(JsonNode owner, String name) {
    return field(
            owner, name, node -> node.isNumber() && Double.isFinite(node.asDouble()), "a number")
        .decimalValue();
  }

  private static JsonNode field(
      JsonNode owner, String name, Predicate<JsonNode> fits, String kind) {
    if (!fits.test(owner.path(name))) {
      throw new InputException("'" + name + "' must be " + kind);
    }
    return owner.path(name);
  }
}
