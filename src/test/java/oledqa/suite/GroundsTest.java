package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Benches;
import oledqa.Runs;
import oledqa.desk.FirstArticle;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Variant;
import oledqa.part.Catalogue;
import oledqa.part.GoldenFile;
import oledqa.part.Profile;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What rejects a unit, what calls for review, and what a golden unit settles. */
class GroundsTest {
  private static final Profile WEH = Runs.PARTS.find(Runs.WEH);
  private static final Profile MI = Runs.PARTS.find(Runs.MI);

  @TempDir Path folder;

  private static Specimen unit(Profile part, String faults) {
    return faults.isEmpty() ? Specimen.TYPICAL : Runs.faulty(part, faults);
  }

  private static Profile withGolden(Profile part, Specimen unit) {
    FirstArticle article =
        FirstArticle.test(
            Runs.SUITE.captures(part), Benches.real(part, unit), "G-1", "QA", check -> {});
    // Through the file, so that nothing counts that is not stored.
    return part.with(GoldenFile.parse("G-1", GoldenFile.text(article.golden().orElseThrow())));
  }

  private static String outcome(Profile part, Specimen unit, String id) {
    return Runs.test(part, Benches.real(part, unit), "@incoming and @id:" + id)
        .checks()
        .get(0)
        .outcome()
        .toString();
  }

  private static String outcome(Profile part, String faults, String id) {
    return outcome(part, unit(part, faults), id);
  }

  private Profile overlaid(Profile part, String lines) throws IOException {
    Path file =
        Files.writeString(folder.resolve("overlay.yaml"), "part: " + part.part() + "\n" + lines);
    return new Catalogue(List.of(), List.of(file)).find(part.part());
  }

  @ParameterizedTest
  @CsvSource({
    "current:140, CUR-02, pass",
    "current:160, CUR-02, review",
    "current:290, CUR-02, review",
    "current:310, CUR-02, fail",
    "luminance:40, OPT-01, review",
    "luminance:30, OPT-01, fail"
  })
  void aTypicalFigureRejectsOnlyTheAbsurd(String fault, String id, String expected) {
    assertThat(outcome(WEH, fault, id)).isEqualTo(expected);
  }

  @Test
  void anOverlayReplacesTheHouseLimitOnTheSideThatItGives() throws IOException {
    Profile part = overlaid(WEH, "limits: {current-50: {max: 70}}");
    assertThat(
            Stream.of("current:400", "current:450", "current:20")
                .map(fault -> outcome(part, fault, "CUR-02")))
        .containsExactly("review", "fail", "fail");
  }

  @ParameterizedTest
  @CsvSource({"90000, pass", "4000, review", "3000, fail"})
  void noContrastIsTooHighForATypicalFigure(int ratio, String expected) {
    assertThat(outcome(Runs.PARTS.find(Runs.MCOT), "contrast:" + ratio, "OPT-03"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "luminance:70 | OPT-01 | review",
        "luminance:38 | OPT-01 | fail",
        "current:200 | CUR-02 | review",
        "current:260 | CUR-02 | fail",
        "colour:0.35,0.31 | OPT-02 | fail"
      })
  void standInBytesSoftenWhatDependsOnThem(String fault, String id, String expected) {
    assertThat(outcome(MI, fault, id)).isEqualTo(expected);
  }

  @Test
  void aLimitBindsOnceTheSuppliersBytesAreGivenOrAGoldenUnitMeetsItWithTheSameBytes()
      throws IOException {
    String bytes = MI.startUp("standard").bytes().toString().replace('\n', ' ');
    assertThat(
            outcome(
                overlaid(MI, "startUps: {standard: {bytes: '" + bytes + "'}}"),
                "luminance:70",
                "OPT-01"))
        .isEqualTo("fail");
    assertThat(outcome(overlaid(MI, "limits: {luminance: {min: 101}}"), "luminance:70", "OPT-01"))
        .isEqualTo("fail");

    Profile met = withGolden(MI, Specimen.TYPICAL);
    assertThat(outcome(met, "luminance:70", "OPT-01")).isEqualTo("fail");

    Profile otherBytes =
        overlaid(
                MI,
                "startUps: {standard: {standIn: a guess, bytes: '"
                    + bytes.replace("81 7F", "81 7E")
                    + "'}}")
            .with(met.golden());
    assertThat(outcome(otherBytes, "luminance:70", "OPT-01")).isEqualTo("review");
    assertThat(otherBytes.notes())
        .anyMatch(note -> note.contains("captured with other start-up bytes"));
  }

  @Test
  void aFigureThatTheGoldenUnitAlsoMissesIsNoNews() {
    Profile part = withGolden(MI, unit(MI, "luminance:75"));
    assertThat(
            Stream.of("luminance:70", "luminance:48", "luminance:38")
                .map(fault -> outcome(part, fault, "OPT-01")))
        .containsExactly("pass", "review", "fail");
    // 120 cd/m2 is 4/3 of what 7F gives, and the light goes by the setting plus 1.
    assertThat(part.precedent().contrastSetting()).isBetween(0xA9, 0xAB);
  }

  @Test
  void anInferredStatementRejectsOnlyOnceAGoldenUnitHasConfirmedIt() {
    assertThat(outcome(WEH, "rows-swap", "WS-INI-08")).isEqualTo("review");
    assertThat(outcome(withGolden(WEH, Specimen.TYPICAL), "rows-swap", "WS-INI-08"))
        .isEqualTo("fail");
    Profile swapping = withGolden(WEH, unit(WEH, "rows-swap"));
    assertThat(outcome(swapping, "rows-swap", "WS-INI-08")).isEqualTo("pass");
    assertThat(outcome(swapping, "", "WS-INI-08")).isEqualTo("pass");
  }

  @Test
  void anEmulatedUnitMayGoByTheTypicalOne() {
    assertThat(Runs.test(WEH, unit(WEH, "rows-swap"), "@incoming").checks(Outcome.FAIL))
        .extracting(Check::id)
        .containsExactly("WS-INI-08");
  }

  @Test
  void aDisputedStatementCallsForReviewWhereTheUnitIsUnlikeTheGoldenOne() {
    Specimen slow = Specimen.TYPICAL.with(List.of(Variant.SLOW_OSCILLATOR), List.of());
    assertThat(outcome(WEH, slow, "WS-BSY-04")).isEqualTo("review");
    Profile part = withGolden(WEH, slow);
    assertThat(outcome(part, slow, "WS-BSY-04")).isEqualTo("pass");
    assertThat(outcome(part, Specimen.TYPICAL, "WS-BSY-04")).isEqualTo("review");
    assertThat(outcome(part, slow, "WS-BSY-01")).isEqualTo("pass");
  }

  @ParameterizedTest
  @ValueSource(strings = {Runs.WEH, Runs.MI, Runs.MCOT})
  void aUnitWithEveryQuirkOfItsGoldenOneHasNoReviewInTheFullSuite(String name) {
    Profile part = Runs.PARTS.find(name);
    Specimen quirky = Specimen.TYPICAL.with(Variant.of(part), List.of());
    Profile judged = withGolden(part, quirky);
    assertThat(judged.precedent().checks().values())
        .anyMatch(deed -> deed.outcome() == Outcome.FAIL);
    assertThat(
            Runs.messages(
                Runs.test(judged, Benches.real(part, quirky), ""),
                Outcome.FAIL,
                Outcome.ERROR,
                Outcome.NOT_CHECKED,
                Outcome.REVIEW))
        .isEmpty();
  }
}
