package oledqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import oledqa.verdict.Check;
import oledqa.verdict.UnitRecord;

/**
 * One test of one unit, as Allure's result files know it.
 *
 * @param heading its name in the tree of suites
 * @param occasion what sets it apart from other tests of the unit, such as its lot
 * @param superseded whether another test of the unit counts in its place
 */
record AllureSubject(
    UnitRecord unit, String heading, Map<String, String> occasion, boolean superseded) {

  /** Allure takes results of a check that agree in all of these for retries of one. */
  Map<String, String> parameters() {
    Map<String, String> parameters = new TreeMap<>(occasion);
    parameters.put("Part", unit.part());
    if (unit.isUnit()) {
      parameters.put("Serial", unit.serial());
    }
    if (unit.simulated()) {
      parameters.put("Data", Text.SIMULATED);
    }
    return parameters;
  }

  /** The same in every run that has the same parameters. */
  String id() {
    List<String> words = new ArrayList<>();
    parameters().forEach((name, value) -> words.addAll(List.of(name, value)));
    return digest(words.toArray(String[]::new));
  }

  String historyId(Check check) {
    return digest(id(), check.id());
  }

  /** Safe in a file name. Each word goes in with its length, so that none can pass for two. */
  static String digest(String... words) {
    StringBuilder all = new StringBuilder();
    for (String word : words) {
      all.append(word.length()).append(':').append(word);
    }
    return UUID.nameUUIDFromBytes(all.toString().getBytes(UTF_8)).toString().replace("-", "");
  }
}
