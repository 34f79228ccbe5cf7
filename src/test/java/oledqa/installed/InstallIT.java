package oledqa.installed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import oledqa.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip works away from the checkout. */
class InstallIT {
  @TempDir Path folder;

  @Test
  void itDoesItsMainJobWithNoRootNoNetworkAndAnotherLocale() throws Exception {
    Prerequisites.program("unshare");
    Installation zip = new Installation(folder);
    String alone =
        System.getProperty("user.name").equals("root")
            ? "unshare --net setpriv --reuid=65534 --regid=65534 --clear-groups "
            : "unshare --net --map-current-user ";
    zip.expect(0, "chmod a+rx .. && mkdir -m 777 work");
    assumeTrue(
        zip.run(alone + "\"$JAVA_HOME/bin/java\" -version").status() == 0,
        "this system does not let a test run Java without a network");
    // Turkish has a dotless i and a decimal comma.
    zip.environment.put("LC_ALL", "tr_TR.UTF-8");
    zip.environment.put("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR");
    String oledqa = "cd work && " + alone + "../bin/oledqa ";

    assertThat(zip.expect(0, oledqa + "run --serial Çalış-1"))
        .containsPattern("PASS +MI1602AO-WP +Çalış-1 .* \\d+\\.\\d s of bench time");
    assertThat(zip.home.resolve("work/reports/index.html")).isNotEmptyFile();
    zip.expect(0, oledqa + "lot simulate --part mi1602ao-wp --size 9 --records lots.db --out lot");
    assertThat(zip.home.resolve("work/lot/certificate.html"))
        .content(UTF_8)
        .contains("MI1602AO-WP");
  }

  @Test
  void itHoldsTheCompiledFirmware() throws Exception {
    Installation zip = new Installation(folder);
    for (String file : new String[] {"firmware/relay-jig.hex", "firmware/custom-jig.hex"}) {
      assertThat(zip.home.resolve(file)).hasSameBinaryContentAs(Path.of(file));
    }
  }

  @Test
  void theBuiltInFilesCanBeWrittenOutEditedAndRun() throws Exception {
    Installation zip = new Installation(folder);
    zip.expect(0, "bin/oledqa unpack own");
    Path profile = zip.home.resolve("own/parts/MI1602AO-WP.yaml");
    String edited = Files.readString(profile).replaceFirst("(uniformity: *\\{min: )70", "$1101");
    Files.writeString(profile, edited);

    assertThat(
            zip.expect(
                1,
                "bin/oledqa run --part MI1602AO-WP --features own/features --parts own/parts"
                    + " --no-report"))
        .contains("below the minimum of 101 %");
    assertThat(zip.expect(2, "bin/oledqa unpack own")).contains("MI1602AO-WP.yaml: differs");
    assertThat(profile).content(UTF_8).isEqualTo(edited);
  }

  @Test
  void itHasAVersionAndCompletesPartNumbers() throws Exception {
    Prerequisites.program("bash");
    Installation zip = new Installation(folder);

    assertThat(zip.expect(0, "bin/oledqa --version")).matches("oledqa \\d+\\.\\d+\\.\\d+\\R");
    Files.writeString(
        zip.home.resolve("tab.sh"),
        """
        eval "$(bin/oledqa completion)"
        COMP_LINE="oledqa lot open --part MC" COMP_CWORD=4
        COMP_WORDS=($COMP_LINE)
        _complete_oledqa 2>/dev/null
        echo "${COMPREPLY[@]}"
        """);
    assertThat(zip.expect(0, "bash tab.sh")).isEqualTo("MCOB200016AV-YP MCOT096016AV-WI\n");
  }
}
