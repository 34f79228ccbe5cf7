package oledqa.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** The work on which harnesses are compared: 300 scenarios of five limit-checked measurements. */
final class Workload {
  static final int SCENARIOS = 300;
  static final int MEASUREMENTS = 5;

  private Workload() {}

  /** Ten feature files, by name. */
  static Map<String, String> features() {
    Map<String, String> files = new TreeMap<>();
    for (int scenario = 0; scenario < SCENARIOS; scenario++) {
      String name = "currents-" + scenario / 30 + ".feature";
      files.putIfAbsent(name, "@incoming\nFeature: Currents " + scenario / 30 + "\n");
      String text =
          "\n  @id:CUR-%d\n  Scenario: Current %d\n    Given the module is started\n"
                  .formatted(scenario, scenario)
              + "    Then the current is within the limit \"current-50\"\n".repeat(MEASUREMENTS);
      files.merge(name, text, String::concat);
    }
    return files;
  }

  /** Writes them into a folder, for another harness to run. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    for (Map.Entry<String, String> file : features().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }
}
