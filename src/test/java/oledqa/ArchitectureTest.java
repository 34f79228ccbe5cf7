package oledqa;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oledqa.desk.Published;
import oledqa.emulator.EmulatedBench;
import oledqa.jig.Jig;
import oledqa.suite.Tester;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("oledqa");

  /** From the top. Each uses only itself and those after it. */
  private static final List<Map.Entry<String, String>> WINGS =
      List.of(
          Map.entry("Doors", "cli station"),
          Map.entry("Work", "desk selftest"),
          Map.entry("Harness", "suite steps api driver"),
          Map.entry("Inspection", "lot records cosmetic stress report"),
          Map.entry("Benches", "jig instrument camera emulator"),
          Map.entry(
              "Ground", "bench part criteria sampling verdict trace picture font sheet input"));

  private static String[] packages(Stream<Map.Entry<String, String>> wings) {
    return wings
        .flatMap(wing -> Stream.of(wing.getValue().split(" ")))
        .map(name -> "oledqa." + name + "..")
        .toArray(String[]::new);
  }

  private static String[] wing(String name) {
    return packages(WINGS.stream().filter(wing -> wing.getKey().equals(name)));
  }

  @Test
  void everyPackageIsInAWingAndUsesNoWingAboveIt() {
    classes().should().resideInAnyPackage(packages(WINGS.stream())).check(CLASSES);
    for (int place = 1; place < WINGS.size(); place++) {
      noClasses()
          .that()
          .resideInAnyPackage(wing(WINGS.get(place).getKey()))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(WINGS.stream().limit(place)))
          .check(CLASSES);
    }
  }

  @Test
  void neitherTheHarnessNorTheInspectionNamesABench() {
    noClasses()
        .that()
        .resideInAnyPackage(wing("Harness"))
        .or()
        .resideInAnyPackage(wing("Inspection"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(wing("Benches"))
        .check(CLASSES);
  }

  @Test
  void aCommandLeavesTheWorkToTheDesk() {
    noClasses()
        .that()
        .resideInAPackage("oledqa.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "oledqa.camera..", "oledqa.driver..", "oledqa.steps..", "oledqa.instrument..")
        .orShould()
        .dependOnClassesThat(
            resideInAPackage("oledqa.emulator..")
                .and(resideOutsideOfPackage("oledqa.emulator.unit")))
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Jig.class, Tester.class, Executors.class, ExecutorService.class)
        .check(CLASSES);
  }

  @Test
  void onlyASocketOpensABench() {
    noClasses()
        .that()
        .resideInAnyPackage("oledqa.cli", "oledqa.station", "oledqa.desk")
        .and()
        .haveNameNotMatching(
            ".*\\.(EmulatedSocket|JigSocket|Seating|Jigs|ServedJig|PhotographFeed)")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Jig.class, EmulatedBench.class)
        .check(CLASSES);
  }

  @Test
  void publishedJsonHoldsNoTypeThatIsKeptForAnotherPurpose() {
    Set<String> plain =
        Stream.of(
                String.class,
                Boolean.class,
                Integer.class,
                Long.class,
                Double.class,
                List.class,
                Map.class)
            .map(Class::getName)
            .collect(Collectors.toSet());
    classes().that().implement(Published.class).should().beRecords().check(CLASSES);
    assertThat(
            CLASSES.stream()
                .filter(type -> type.isAssignableTo(Published.class))
                .flatMap(type -> type.getFields().stream())
                .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC)))
        .isNotEmpty()
        .allSatisfy(
            field ->
                assertThat(field.getAllInvolvedRawTypes())
                    .as(field.getFullName())
                    .allMatch(
                        type ->
                            type.isPrimitive()
                                || plain.contains(type.getName())
                                || type.isAssignableTo(Published.class)));
  }

  @Test
  void theApiShowsOnlyPlainValues() {
    classes()
        .that()
        .resideInAPackage("oledqa.api")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "oledqa.api",
            "oledqa.picture",
            "oledqa.verdict",
            "java..",
            "org.assertj..",
            "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void profilesAndVerdictsKnowNoFramework() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "oledqa.lot..",
            "oledqa.sampling..",
            "oledqa.cosmetic..",
            "oledqa.part..",
            "oledqa.verdict..",
            "oledqa.picture..",
            "oledqa.trace..",
            "oledqa.bench..",
            "oledqa.font..",
            "oledqa.criteria..",
            "oledqa.cosmetic..",
            "oledqa.stress..",
            "oledqa.sheet..",
            "oledqa.input..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.cucumber..", "io.qameta..", "org.junit..", "java.sql..", "com.fazecast..")
        .check(CLASSES);
  }

  @Test
  void scenariosNeverLookInsideTheEmulator() {
    noClasses()
        .that()
        .resideInAnyPackage("oledqa.steps..", "oledqa.suite..", "oledqa.driver..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("oledqa.emulator..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("oledqa\\.part\\.Emulation.*")
        .check(CLASSES);
  }

  @Test
  void theEmulatorSharesNoCodeWithTheDrivers() {
    noClasses()
        .that()
        .resideInAPackage("oledqa.emulator..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("oledqa.driver..", "oledqa.steps..", "oledqa.suite..")
        .check(CLASSES);
  }

  @Test
  void photographsAreRenderedWithoutTheCodeThatReadsThem() {
    noClasses()
        .that()
        .resideInAPackage("oledqa.emulator..")
        .and()
        .haveNameNotMatching(".*\\.Studio.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("oledqa.camera..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("oledqa.camera..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("oledqa.emulator..")
        .check(CLASSES);
  }

  @Test
  void reportsAreMadeFromRecordsAlone() {
    noClasses()
        .that()
        .resideInAPackage("oledqa.report..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "oledqa.bench..",
            "oledqa.part..",
            "oledqa.suite..",
            "oledqa.emulator..",
            "io.cucumber..")
        .check(CLASSES);
  }

  @Test
  void timePassesOnlyThroughTheBench() {
    noClasses().should().callMethod(Thread.class, "sleep", long.class).check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("oledqa.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
