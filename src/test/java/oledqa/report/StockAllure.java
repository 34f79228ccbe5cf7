package oledqa.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.Extension;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.ga.GaPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A report by Allure's own generator, with all that it bundles but the usage reporting. */
record StockAllure(Path folder) {
  static StockAllure generate(Path results) throws IOException {
    List<Extension> extensions =
        ConfigurationBuilder.bundled().build().getExtensions(Extension.class).stream()
            .filter(extension -> !(extension instanceof GaPlugin))
            .toList();
    Path folder = Files.createTempDirectory(results.getParent(), "report");
    new ReportGenerator(ConfigurationBuilder.empty().withExtensions(extensions).build())
        .generate(folder, results);
    return new StockAllure(folder);
  }

  JsonNode json(String file) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(file).toFile());
  }

  /** Passed, failed, broken, skipped and unknown. Allure does not count a retry. */
  List<Integer> counts() throws IOException {
    JsonNode statistic = json("widgets/summary.json").path("statistic");
    return Stream.of("passed", "failed", "broken", "skipped", "unknown")
        .map(status -> statistic.path(status).asInt())
        .toList();
  }

  /** Each category's name, once for every result in it. */
  List<String> categories() throws IOException {
    List<String> names = new ArrayList<>();
    for (JsonNode category : json("data/categories.json").path("children")) {
      category.findValues("status").forEach(result -> names.add(category.path("name").asText()));
    }
    return names;
  }

  List<String> environment() throws IOException {
    List<String> facts = new ArrayList<>();
    json("widgets/environment.json")
        .forEach(
            fact -> facts.add(fact.path("name").asText() + " = " + fact.at("/values/0").asText()));
    return facts;
  }

  /** Every result whose name has these words, retries included. */
  List<JsonNode> results(String words) throws IOException {
    List<JsonNode> results = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.resolve("data/test-cases"))) {
      for (Path file : files.toList()) {
        results.add(json(file.toString()));
      }
    }
    return results.stream().filter(each -> each.path("name").asText().contains(words)).toList();
  }
}
