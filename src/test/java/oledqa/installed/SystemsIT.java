package oledqa.installed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import oledqa.input.FileNames;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, through this system's own shell and launcher. It runs on Linux, Windows and macOS. */
class SystemsIT {
  private static final String OLEDQA = FileNames.WINDOWS ? "bin\\oledqa.cmd " : "bin/oledqa ";
  private static final String OLD_JAVA = "OLEDQA_TEST_OLD_JAVA";
  private static final String NEEDED = "Java 17 or later is needed";

  /** No code page has all of these. */
  private static final String NAME = "Łódź Ω 深圳 ±5µ²";

  @TempDir Path folder;
  private Installation zip;

  @BeforeEach
  void unpack() throws IOException {
    zip = new Installation(folder, "OLED tests (x86)");
  }

  @Test
  void aFailedUnitExitsWith1AndKeepsItsName() throws Exception {
    String json =
        zip.expect(
            1,
            OLEDQA
                + "run --part MI1602AO-WP --fault missing-row:3 --tags id:PAT-02 --no-report"
                + " --out \"my reports\" --json --serial \""
                + NAME
                + "\" 2>words.txt");
    assertThat(new ObjectMapper().readTree(json).findValuesAsText("serial")).contains(NAME);
    assertThat(zip.home.resolve("words.txt")).content(UTF_8).contains(NAME);
    assertThat(zip.home.resolve("my reports/results.json")).isNotEmptyFile();
  }

  @Test
  void aJavaThatIsMissingOrCannotStartGivesNoVerdict() throws Exception {
    zip.environment.put("JAVA_OPTS", "-XX:+NoSuchOption");
    assertThat(zip.run(OLEDQA + "parts"))
        .satisfies(ran -> assertThat(ran.output()).contains("NoSuchOption", "no verdict"))
        .returns(3, Installation.Ran::status);

    zip.environment.put("JAVA_HOME", folder.resolve("Program Files (x86)").toString());
    assertThat(zip.expect(3, OLEDQA + "parts")).contains(NEEDED, "was not found");
  }

  @Test
  void aJarThatIsCutShortOrMissingGivesNoVerdict() throws Exception {
    zip.environment.remove("JAVA_OPTS");
    Path jar = Files.writeString(zip.home.resolve("lib/oledqa.jar"), "PK" + "half".repeat(99));
    assertThat(zip.expect(3, OLEDQA + "parts")).contains("no verdict");
    Files.delete(jar);
    assertThat(zip.expect(3, OLEDQA + "parts")).contains("unpack the whole zip");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theStandInForJavaOnMacOsGivesNoVerdict() throws Exception {
    Path java = Files.createDirectories(folder.resolve("usr/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho Unable to locate a Java Runtime. >&2\nexit 1\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    zip.environment.remove("JAVA_OPTS");
    zip.environment.put("JAVA_HOME", folder.resolve("usr").toString());
    assertThat(zip.expect(3, OLEDQA + "parts")).contains("Unable to locate", NEEDED);
  }

  @Test
  void java8CanLoadTheEntryPoint() throws IOException {
    try (JarFile jar = new JarFile(zip.home.resolve("lib/oledqa.jar").toFile())) {
      String entry = jar.getManifest().getMainAttributes().getValue("Main-Class");
      DataInputStream in =
          new DataInputStream(jar.getInputStream(jar.getEntry(entry.replace('.', '/') + ".class")));
      assertThat((int) in.readLong()).as("the class file's version").isEqualTo(52);
    }
  }

  @Test
  @EnabledIfEnvironmentVariable(
      named = OLD_JAVA,
      matches = ".+",
      disabledReason = OLD_JAVA + " does not name the home of a Java from 8 to 16")
  void anOldJavaGivesNoVerdict() throws Exception {
    String home = System.getenv(OLD_JAVA);
    zip.environment.put("JAVA_HOME", home);
    assertThat(zip.expect(3, OLEDQA + "parts")).contains(NEEDED, "install a later one");
    assertThat(
            zip.expect(
                3,
                "call ".repeat(FileNames.WINDOWS ? 1 : 0)
                    + "\""
                    + Path.of(home, "bin", "java")
                    + "\" -jar lib/oledqa.jar parts"))
        .contains(NEEDED, "install a later one");
  }

  /** On Linux, {@link InstallIT} and {@link ManualIT} do this and more. */
  @Test
  @EnabledOnOs({OS.WINDOWS, OS.MAC})
  void aLotIsRecordedAndCertified() throws Exception {
    String records = " --records \"lots #1 " + NAME + ".db\"";
    zip.expect(0, OLEDQA + "lot simulate --part MI1602AO-WP --size 9 --out lot" + records);
    assertThat(zip.home.resolve("lot/certificate.html")).content(UTF_8).contains("MI1602AO-WP");
    assertThat(zip.expect(0, OLEDQA + "lot list" + records)).contains("SIM-0001");
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void recordsOnAUncPathWorkWithAWarning() throws Exception {
    String local = zip.home.resolve("shared lots.db").toString();
    String records = " --records \"\\\\localhost\\" + local.replaceFirst(":", "\\$") + "\"";
    assertThat(
            zip.expect(
                0,
                OLEDQA
                    + "lot open --part MI1602AO-WP --size 9 --supplier Acme --inspector Ann"
                    + records))
        .contains("is on a network share");
    assertThat(Path.of(local)).isNotEmptyFile();
  }
}
