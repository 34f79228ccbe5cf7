package oledqa;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("oledqa");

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
