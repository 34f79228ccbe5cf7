package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Variant;
import oledqa.part.Profile;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The only tests that PIT may use: runs of the built-in features, judged by their outcomes alone.
 * They largely repeat {@link FeaturesTest}, so the name keeps them out of an ordinary build.
 */
class MutantTrials {
  /** The checks that call for review on each variant, if its part has them. All others pass. */
  private static final Map<Variant, String> REVIEWS =
      Map.ofEntries(
          Map.entry(Variant.CLEAR_KEEPS_ADDRESS, "WS-RAM-11"),
          Map.entry(Variant.CLEAR_KEEPS_GRAPHICS, "WS-GFX-04"),
          Map.entry(Variant.POWER_ON_DECREMENT, "WS-RST-05"),
          Map.entry(Variant.POWER_ON_DCDC_OFF, "WS-RST-06"),
          Map.entry(Variant.WRAP_AT_COLUMN_40, "WS-RAM-10.1 WS-RAM-15 WS-MAP-12"),
          Map.entry(Variant.FUNCTION_SET_LOCKS, "WS-FNT-02"),
          Map.entry(Variant.NO_FOURTH_FONT, "WS-FNT-01.3 WS-CHT-04"),
          Map.entry(Variant.READS_SHIFT, "WS-RAM-13"),
          Map.entry(Variant.CLEAR_KEEPS_SHIFT, "US-BUS-04"),
          Map.entry(Variant.ADDRESS_RUNS_ON, "US-LIN-05.1 US-LIN-05.2"),
          Map.entry(
              Variant.ROM_FIXED_BY_PINS,
              "US-FWD-02 US-FNT-02.1 US-FNT-02.2 US-FNT-03.2 US-FNT-03.3 US-FNT-03.4 US-FNT-04"
                  + " US-CHT-01 US-CHT-03"),
          Map.entry(Variant.NO_CGRAM_COPIES, "US-FNT-04"),
          Map.entry(Variant.CURSOR_DOES_NOT_INVERT, "US-INV-01"),
          Map.entry(Variant.OFF_CENTRE_GLASS, "US-DIR-01.1 US-DIR-01.3"),
          Map.entry(
              Variant.SSD1306B,
              "SSD-DSP-06 SSD-SCR-01.6 SSD-SCR-01.7 SSD-SCR-01.8 SSD-SCR-01.9 SSD-SCR-01.10"),
          Map.entry(
              Variant.SSD1315,
              "SSD-DSP-06 SSD-SCR-01.6 SSD-SCR-01.7 SSD-SCR-01.8 SSD-SCR-01.9 SSD-SCR-01.10"
                  + " SSD-SCR-11"),
          Map.entry(Variant.NO_FADE_OR_ZOOM, "SSD-DSP-04"),
          Map.entry(Variant.PAGE_COMMANDS_NEED_PAGE_MODE, "SSD-ADR-07"),
          Map.entry(Variant.INVERSE_DARKENS_ALL_ON, "SSD-DSP-05"),
          Map.entry(Variant.NO_STATUS_READ, "FRM-05"),
          Map.entry(Variant.SLOW_INSTRUCTIONS, "US-BSY-02"),
          Map.entry(Variant.SLOW_OSCILLATOR, "WS-BSY-04 US-BSY-02"),
          Map.entry(Variant.RANDOM_RAM, "WS-RST-07 US-RST-09"),
          Map.entry(Variant.SCROLL_FOLLOWS_REMAP, "SSD-SCR-10"),
          Map.entry(Variant.WINDOW_IN_PAGE_MODE, "SSD-ADR-09"),
          Map.entry(Variant.STANDBY_SPOILS_RAM, "US-PWR-05.1 US-PWR-05.2"),
          Map.entry(Variant.SHIFT_MASK_ALWAYS_APPLIES, "US-SHF-02"),
          Map.entry(Variant.ZERO_DATA_SLIPS, "WS-INI-06"),
          Map.entry(Variant.MODE_CHANGE_SPOILS_RAM, "WS-GFX-07.1 WS-GFX-07.2 WS-GFX-08 WS-RST-07"),
          Map.entry(Variant.GRAPHIC_RUNS_ON, "WS-GFX-06"),
          Map.entry(Variant.BLINK_BLANKS, "DSP-08"),
          Map.entry(Variant.DCDC_OFF_IS_DARK, "WS-PWR-03"),
          Map.entry(Variant.FIVE_BIT_CGRAM, "WS-RAM-14"));

  static Stream<Arguments> featureFiles() {
    return Runs.PARTS.all().stream()
        .flatMap(
            part ->
                Runs.SUITE.select(part, "").scenarios().stream()
                    .map(Scenario::file)
                    .distinct()
                    .map(file -> arguments(part.part(), file)));
  }

  @ParameterizedTest
  @MethodSource("featureFiles")
  void theTypicalUnitPasses(String part, String file) {
    UnitRecord unit = run(Runs.PARTS.find(part), Specimen.TYPICAL, s -> s.file().equals(file));
    assertThat(unit.checks()).extracting(Check::outcome).containsOnly(Outcome.PASS);
  }

  /** Each variant, on one part for each controller that can be it. */
  static Stream<Arguments> variants() {
    return Stream.concat(
        Stream.of(Runs.WEH, Runs.MI, Runs.MCOT)
            .flatMap(
                part ->
                    Variant.of(Runs.PARTS.find(part)).stream()
                        .map(variant -> arguments(part, variant))),
        Stream.of(arguments(Runs.MDOB, Variant.NO_IREF_RESISTOR)));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void aVariantCallsForJustItsOwnReviews(String part, Variant variant) {
    UnitRecord unit =
        run(Runs.PARTS.find(part), Specimen.TYPICAL.with(List.of(variant), List.of()), s -> true);
    assertThat(Runs.messages(unit, Outcome.FAIL, Outcome.ERROR, Outcome.NOT_CHECKED)).isEmpty();
    List<String> stated = List.of(REVIEWS.getOrDefault(variant, "").split(" "));
    assertThat(unit.checks(Outcome.REVIEW))
        .as(variant.name())
        .extracting(Check::id)
        .isEqualTo(unit.checks().stream().map(Check::id).filter(stated::contains).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WEH000802ALPP5N00000 | controller:hd44780     | BUS-02       | FAIL
          WEH000802ALPP5N00000 | controller:us2066      | BUS-02       | FAIL
          MI1602AO-WP          | controller:ws0010      | BUS-02       | FAIL
          MI1602AO-WP          | controller:hd44780     | BUS-02       | FAIL
          MCOT096016AV-WI      | controller:sh1106      | I2C-02       | FAIL
          MDOB128032HV-WS      | controller:sh1106      | SSD-IDN-01   | FAIL
          WEH000802ALPP5N00000 | busy-stuck             | BUS-01       | FAIL
          WEH000802ALPP5N00000 | slow-busy:9            | WS-BSY-01    | FAIL
          MI1602AO-WP          | slow-busy:3            | US-BSY-01    | REVIEW
          WEH000802ALPP5N00000 | ddram-bit:45,3,0       | BUS-03       | FAIL
          MI1602AO-WP          | ddram-bit:67,7,1       | BUS-03       | FAIL
          MI1602AO-WP          | ddram-address-line:2   | BUS-03       | FAIL
          WEH000802ALPP5N00000 | cgram-bit:3F,4,1       | BUS-04       | FAIL
          MI1602AO-WP          | cgram-address-line:5   | BUS-04       | FAIL
          WEH000802ALPP5N00000 | graphic-bit:39,15,0    | WS-GFX-02.4  | FAIL
          MCOB200016AV-YP      | graphic-address-line:6 | WS-GFX-01    | FAIL
          MCOT096016AV-WI      | graphic-bit:5,63,1     | SSD-RAM-01   | FAIL
          MCOT096016AV-WI      | graphic-bit:120,20,1   | SSD-RAM-02.1 | REVIEW
          WEH000802ALPP5N00000 | wrong-font:00          | WS-FNT-00    | FAIL
          MI1602AO-WP          | wrong-font:B           | US-FNT-01    | FAIL
          MI1602AO-WP          | wrong-font:C           | US-FNT-02.2  | REVIEW
          WEH000802ALPP5N00000 | rows-swap              | WS-INI-04.1  | FAIL
          MDOB128032HV-WS      | font-rom-blank         | ROM-01       | FAIL
          MDOB128032HV-WS      | font-rom-bit:051D88,3  | ROM-06       | FAIL
          """)
  void aFaultyUnitIsObjectedTo(String name, String fault, String id, Outcome outcome) {
    Profile part = Runs.PARTS.find(name);
    UnitRecord unit = run(part, Runs.faulty(part, fault), s -> s.id().equals(id));
    assertThat(unit.checks()).as(fault).extracting(Check::outcome).containsExactly(outcome);
  }

  private static UnitRecord run(Profile part, Specimen unit, Predicate<Scenario> wanted) {
    Selection all = Runs.SUITE.select(part, "");
    List<Scenario> scenarios = all.scenarios().stream().filter(wanted).toList();
    try (Tester tester = new Tester(new Selection(part, scenarios, all.sources()))) {
      return tester.test(new EmulatedBench(part, unit), "T1", check -> {});
    }
  }
}
