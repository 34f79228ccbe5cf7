package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.Runs;
import oledqa.bench.Attended;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.Forwarding;
import oledqa.bench.HandMeter;
import oledqa.bench.Operator;
import oledqa.bench.Prompt;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.HandHeld;
import oledqa.jig.Meter;
import oledqa.part.Profile;
import oledqa.picture.TestPattern;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The incoming tier with a person as the sight. */
class OperatorTest {
  private static final int MOST_PICTURES = 12;
  private static final HandHeld METER =
      new HandHeld(new Meter("luminance meter", 0.02, 0.0001, null, null), 0.002);

  private Profile part;
  private EmulatedBench emulator;
  private Watcher watcher;

  private void seat(String name, String faults) {
    part = Runs.PARTS.find(name);
    emulator =
        new EmulatedBench(part, faults.isEmpty() ? Specimen.TYPICAL : Runs.faulty(part, faults));
    watcher = new Watcher(emulator);
  }

  private Bench withMeter() {
    return new Forwarding(emulator) {
      @Override
      public Optional<HandMeter> handMeter() {
        return Optional.of(METER);
      }
    };
  }

  private UnitRecord test(String tags) {
    List<Check> told = new ArrayList<>();
    try (Tester tester = new Tester(Runs.SUITE.select(part, tags))) {
      UnitRecord unit = tester.test(new Attended(withMeter(), watcher), "T1", told::add);
      assertThat(told)
          .isEqualTo(unit.checks().stream().filter(c -> !c.id().equals("BENCH")).toList());
      return unit;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {Runs.MCOB, Runs.WEH, Runs.MI, Runs.MDOB, Runs.MCOT})
  void aGoodUnitPassesOnAFewPictures(String name) {
    seat(name, "");
    UnitRecord unit = test("@incoming");

    assertThat(Runs.messages(unit, Outcome.FAIL, Outcome.ERROR, Outcome.REVIEW)).isEmpty();
    assertThat(unit.verdict()).isEqualTo(Verdict.PASS);
    assertThat(watcher.asked)
        .filteredOn(prompt -> prompt.kind() != Prompt.Kind.READING)
        .hasSizeLessThanOrEqualTo(MOST_PICTURES);
    assertThat(unit.checks(Outcome.PASS)).allMatch(check -> !check.observers().isEmpty());
    assertThat(unit.checks(Outcome.NOT_CHECKED))
        .allMatch(check -> check.message().contains("needs a camera"));
    assertThat(observers(unit, "PAT-05")).containsExactly("operator QA-7");
    assertThat(observers(unit, "OPT-01")).containsExactly("luminance meter, read by operator QA-7");
    assertThat(unit.notes()).anyMatch(note -> note.startsWith("The glass was judged by eye"));
  }

  private static List<String> observers(UnitRecord unit, String id) {
    return unit.checks().stream()
        .filter(check -> check.id().equals(id))
        .findFirst()
        .orElseThrow()
        .observers();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WEH000802ALPP5N00000 | no-display            | PAT-01: the glass stays dark
          WEH000802ALPP5N00000 | missing-row:15        | PAT-02: a row or column stays dark
          WEH000802ALPP5N00000 | dead-dot:0,0          | PAT-03: some dots stay dark, at dot (0,0)
          WEH000802ALPP5N00000 | stuck-dot:3,3         | PAT-04: dots are lit that should be dark
          WEH000802ALPP5N00000 | shorted-columns:11    | PAT-04: dots are lit that should be dark
          WEH000802ALPP5N00000 | dim-dot:3,3,50        | PAT-06: a dot is darker
          WEH000802ALPP5N00000 | uneven-area:9,9,50    | PAT-07: the light is uneven
          WEH000802ALPP5N00000 | dead-command:clear    | CMD-01: the clear command
          WEH000802ALPP5N00000 | rows-swap             | WS-INI-08:
          MI1602AO-WP          | luminance:20          | OPT-01: luminance is
          MI1602AO-WP          | fails-at-high-supply  | LIM-03.2:
          MDOB128032HV-WS      | graphic-bit:70,50,1   | SSD-RAM-01:
          MCOT096016AV-WI      | graphic-bit:7,33,0    | SSD-RAM-01:
          MCOT096016AV-WI      | stuck-dot:95,15       | PAT-04: dots are lit
          MCOT096016AV-WI      | dead-command:scroll   | SSD-CMD-05: the scroll command
          MCOT096016AV-WI      | fails-at-high-supply  | LIM-03.2:
          """)
  void aBadUnitFailsOnTheRightCheck(String name, String fault, String message) {
    seat(name, fault);
    UnitRecord unit = test("@incoming");

    assertThat(Runs.messages(unit, Outcome.FAIL)).first().asString().startsWith(message);
    assertThat(unit.checks(Outcome.ERROR)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {Runs.WEH, Runs.MI, Runs.MDOB})
  void theFullSuiteFailsNoGoodUnit(String name) {
    seat(name, "");
    assertThat(Runs.messages(test(""), Outcome.FAIL, Outcome.ERROR)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, M", "1, R", "2, N", "2, R"})
  void aSlipOfTheKeyFailsNothing(int prompt, String key) {
    seat(Runs.WEH, "");
    watcher.slip =
        (number, answer) -> number == prompt ? key : number == 2 && key.equals("M") ? "r" : answer;
    assertThat(test("@incoming").verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @ValueSource(strings = {Runs.WEH, Runs.MI, Runs.MDOB})
  void noUnitPassesUnlessItsGlassWasRead(String name) {
    seat(name, "");
    watcher.slip =
        (number, answer) ->
            watcher.asked.get(number - 1).kind() == Prompt.Kind.CODE ? "111" : answer;
    UnitRecord unit = test("@incoming");
    assertThat(unit.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(Runs.messages(unit, Outcome.NOT_CHECKED))
        .anyMatch(message -> message.contains("twice typed wrongly"));
    assertThat(watcher.asked)
        .filteredOn(prompt -> prompt.kind() == Prompt.Kind.CODE)
        .map(Prompt::pictures)
        .as("the prompt gives nothing away")
        .hasSizeGreaterThan(1)
        .allMatch(
            pictures ->
                pictures.equals(
                    watcher.asked.stream()
                        .filter(each -> each.kind() == Prompt.Kind.CODE)
                        .findFirst()
                        .orElseThrow()
                        .pictures()));
  }

  @Test
  void oneAnswerIsOneDefect() {
    seat(Runs.WEH, "dead-dot:5,2");
    assertThat(test("@incoming").checks(Outcome.FAIL)).map(Check::id).containsExactly("PAT-03");
  }

  @Test
  void theRecordKeepsTheMarksAndWhatWasShown() {
    seat(Runs.WEH, "dead-dot:5,2");
    List<String> typed = List.of("M", "5,99", "5, 2; row 7");
    watcher.slip = (number, answer) -> typed.get(number - 1);
    Check failed = test("@id:PAT-03").checks().get(0);
    assertThat(watcher.asked.get(2).text()).startsWith("'5,99' is off the glass");
    assertThat(failed.message()).contains("at dot (5,2), row 7");
    Sighting sighting = failed.sighting().orElseThrow();
    assertThat(sighting.wrong().count()).isEqualTo(41);
    assertThat(sighting.expected()).isEqualTo(TestPattern.ALL.on(part.glass()));
  }

  @Test
  void picturesThatWereNeverConfirmedDoNotPass() {
    seat(Runs.WEH, "");
    Operator leaves =
        new Operator() {
          private boolean asked;

          @Override
          public String name() {
            return "QA-7";
          }

          @Override
          public void show(Prompt prompt) {
            asked = prompt.kind() == Prompt.Kind.QUESTION;
          }

          @Override
          public Optional<String> answer(Duration patience) {
            if (asked) {
              throw new BenchFault("the operator gave up");
            }
            return Optional.of("");
          }

          @Override
          public void clear() {}
        };
    UnitRecord unit = Runs.test(part, new Attended(emulator, leaves), "@id:PAT-04 or @id:PAT-05");

    assertThat(unit.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(unit.checks(Outcome.PASS)).isEmpty();
    assertThat(emulator.supply().volts("VDD").value()).isZero();
  }

  @Test
  void theGlassIsSparedWhileTheOperatorTakesTheirTime() {
    seat(Runs.WEH, "");
    List<Double> volts = new ArrayList<>();
    watcher.slip =
        (number, answer) -> {
          emulator.clock().pause(Duration.ofSeconds(21));
          return answer;
        };
    Bench metered =
        new Forwarding(emulator) {
          @Override
          public void catchUp() {
            volts.add(emulator.supply().volts("VDD").value());
          }
        };

    assertThat(Runs.test(part, new Attended(metered, watcher), "@id:PAT-02").verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(volts).endsWith(0.0);
    assertThat(watcher.asked).hasSize(1);
  }

  /** Comes back to the first question only after the glass is off, and says what they then see. */
  private UnitRecord testAfterAnAbsence(String tags, String lateAnswer) {
    Operator absent =
        new Operator() {
          private boolean away;
          private boolean back;
          private boolean off;

          @Override
          public String name() {
            return "QA-7";
          }

          @Override
          public void show(Prompt prompt) {
            off = prompt.text().contains("is now off");
            away = !back;
            watcher.show(prompt);
          }

          @Override
          public Optional<String> answer(Duration patience) {
            if (off) {
              back = true;
              return Optional.of(lateAnswer);
            }
            if (away) {
              emulator.clock().pause(Duration.ofSeconds(21));
              return Optional.empty();
            }
            return watcher.answer(patience);
          }

          @Override
          public void clear() {}
        };
    return Runs.test(part, new Attended(withMeter(), absent), tags);
  }

  @ParameterizedTest
  @CsvSource({"@id:PAT-02, D", "@id:OPT-01, 0.2"})
  void aGlassThatWasSwitchedOffIsNotFailedForBeingDark(String tags, String lateAnswer) {
    seat(Runs.MI, "");
    assertThat(testAfterAnAbsence(tags, lateAnswer).verdict()).isEqualTo(Verdict.PASS);
    assertThat(watcher.asked).hasSize(2).last().asString().contains("was off when you answered");
  }

  @Test
  void aLateYesToALitPictureStands() {
    seat(Runs.MI, "");
    assertThat(testAfterAnAbsence("@id:PAT-02", "Y").verdict()).isEqualTo(Verdict.PASS);
    assertThat(watcher.asked).hasSize(1);
  }

  @Test
  void onlyFaultsThatAPictureCanHaveAreOffered() {
    seat(Runs.WEH, "");
    test("@id:PAT-02 or @id:PAT-04");
    assertThat(keys(watcher.asked.get(0))).isEqualTo("YDLMKUWR");
    assertThat(watcher.asked.get(1).pictures().get(0).dots().isDark()).isTrue();
    assertThat(keys(watcher.asked.get(1))).isEqualTo("YEWR");
  }

  private static String keys(Prompt prompt) {
    return String.join("", prompt.choices().stream().map(Prompt.Choice::key).toList());
  }

  @Test
  void noTwoReadingsAreAskedForAlikeAndNoCaptionNeedsARareFont() {
    seat(Runs.MI, "");
    test("@incoming");
    assertThat(watcher.asked)
        .filteredOn(prompt -> prompt.kind() == Prompt.Kind.READING)
        .extracting(Prompt::text)
        .hasSize(3)
        .doesNotHaveDuplicates();
    assertThat(watcher.asked)
        .flatMap(Prompt::pictures)
        .extracting(Prompt.Picture::caption)
        .anyMatch(caption -> caption.contains("12A"))
        .noneMatch(caption -> caption.contains("ﾀ"));
  }

  @Test
  void aMistypedReadingIsAskedForAgain() {
    seat(Runs.MI, "");
    watcher.readings.addAll(List.of("6o", "60 0.3", "60 30 31", "60,5 cd/m²"));
    UnitRecord unit = test("@id:OPT-01 or @id:OPT-02");

    assertThat(watcher.asked).hasSize(4);
    assertThat(watcher.asked.get(3).text()).startsWith("'30' is not from 0 to 1. ");
    assertThat(unit.checks().get(0).measurements().get(0).value()).isEqualTo(121);
    assertThat(Runs.messages(unit, Outcome.NOT_CHECKED))
        .containsExactly("OPT-02: the bench lacks a meter that gives colour coordinates");
  }

  @Test
  void aMistypedFigureIsAskedForAgainAndTheSecondCounts() {
    seat(Runs.MDOB, "");
    watcher.readings.add("5.0 0.28 0.32");
    UnitRecord unit = test("@id:OPT-01 or @id:OPT-02");

    assertThat(unit.verdict()).isEqualTo(Verdict.PASS);
    assertThat(watcher.asked).map(Prompt::text).last().asString().contains("would fail the unit");
    assertThat(unit.notes())
        .contains(
            "In OPT-01 the meter was read again, as '5.0 0.28 0.32' would have failed the unit.");
  }

  @Test
  void aFigureThatFailsTwiceFailsTheUnit() {
    seat(Runs.MDOB, "luminance:50");
    assertThat(test("@id:OPT-01").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(watcher.asked).hasSize(2);
  }
}
