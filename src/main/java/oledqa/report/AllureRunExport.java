package oledqa.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oledqa.verdict.UnitRecord;

/** Adds a run to a folder of Allure's result files. */
final class AllureRunExport {
  private AllureRunExport() {}

  static void write(List<UnitRecord> units, Path path) {
    AllureFolder folder = new AllureFolder(path, true);
    Map<String, String> environment = new LinkedHashMap<>();
    for (UnitRecord unit : units) {
      AllureSubject subject = claim(folder, unit);
      folder.write(subject.id(), subject);
      environment.put(subject.heading(), unit.verdict().name() + ", on " + unit.bench());
    }
    folder.finish(environment);
  }

  /** A unit's first test in a folder has no number, so the next night's joins its history. */
  private static AllureSubject claim(AllureFolder folder, UnitRecord unit) {
    AllureSubject subject = new AllureSubject(unit, Text.name(unit), Map.of(), false);
    for (int test = 2; !folder.claim(subject.id()); test++) {
      String heading = Text.name(unit) + ", test " + test;
      subject = new AllureSubject(unit, heading, Map.of("Test", "test " + test), false);
    }
    return subject;
  }
}
