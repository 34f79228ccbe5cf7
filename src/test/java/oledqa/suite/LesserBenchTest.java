package oledqa.suite;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.bench.Sight;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.font.Glyphs;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;

/** The same features on benches that lack something, or break. */
class LesserBenchTest {
  private static final Profile PART = Runs.PARTS.find(Runs.WEH);

  /** The bench, with one of its methods replaced. */
  private static Bench with(Bench bench, String name, Supplier<Object> replacement) {
    return (Bench)
        Proxy.newProxyInstance(
            Bench.class.getClassLoader(),
            new Class<?>[] {Bench.class},
            (proxy, method, args) -> {
              try {
                return method.getName().equals(name)
                    ? replacement.get()
                    : method.invoke(bench, args);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  private static Bench failing(Bench bench, String name, RuntimeException problem) {
    return with(
        bench,
        name,
        () -> {
          throw problem;
        });
  }

  @Test
  void withNothingToSeeTheGlassTheUnitIsIncomplete() {
    UnitRecord unit =
        Runs.test(
            PART,
            failing(
                new EmulatedBench(PART, Specimen.TYPICAL),
                "sight",
                NotObserved.lacking("a camera")),
            "");
    assertThat(unit.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(Runs.messages(unit, Outcome.NOT_CHECKED))
        .contains("PAT-02: the bench lacks a camera");
    assertThat(unit.checks(Outcome.PASS)).extracting(Check::id).contains("BUS-03", "CUR-02");
  }

  @Test
  void aBrokenInstrumentIsAnErrorAndPowerIsStillRemoved() {
    EmulatedBench bench = new EmulatedBench(PART, Specimen.TYPICAL);
    UnitRecord unit =
        Runs.test(
            PART,
            failing(bench, "photometer", new IllegalStateException("the meter is unplugged")),
            "@id:OPT-01 or @id:PAT-01");
    assertThat(unit.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(unit.checks(Outcome.ERROR).get(0).message()).endsWith("the meter is unplugged");
    assertThat(bench.supply().volts("VDD").value()).isZero();
  }

  @Test
  void powerIsRemovedAfterAScenarioThatKeptIt() {
    EmulatedBench bench = new EmulatedBench(PART, Specimen.TYPICAL);
    Runs.test(PART, bench, "@id:PAT-01");
    assertThat(bench.supply().volts("VDD").value()).isZero();
  }

  /** A real part, whose letters differ from the drawings in three dots each. */
  private static Bench withOtherGlyphShapes(Specimen unit) {
    EmulatedBench bench = new EmulatedBench(PART, unit);
    Set<Dots> letters =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
            .chars()
            .mapToObj(c -> Glyphs.drawings().cell((char) c))
            .collect(toSet());
    Sight restyled =
        new Sight() {
          @Override
          public Frame look() {
            Dots seen = bench.sight().look().dots();
            return new Frame(
                seen.width(),
                seen.height(),
                (x, y) -> {
                  boolean flip =
                      x % 5 == 1
                          && y % 8 % 3 == 0
                          && letters.contains(Glass.cell(seen, y / 8, x / 5));
                  return seen.lit(x, y) != flip ? 100 : 0;
                });
          }

          @Override
          public double uncertaintyPercent() {
            return 1;
          }
        };
    return with(bench, "sight", () -> restyled);
  }

  @Test
  void withAnApprovedSampleOtherGlyphShapesFail() {
    assertThat(Runs.test(PART, withOtherGlyphShapes(Specimen.TYPICAL), "@id:WS-CHT-01").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void withoutADumpTheFontRomIsJudgedByPlausibilityAlone() {
    Profile part = Runs.PARTS.find(Runs.MDOB);
    UnitRecord unit =
        Runs.test(
            part,
            with(new EmulatedBench(part, Specimen.TYPICAL), "approvedFontRom", Optional::empty),
            "@for:font-rom");
    assertThat(unit.checks(Outcome.PASS)).extracting(Check::id).contains("ROM-04");
    assertThat(Runs.messages(unit, Outcome.NOT_CHECKED))
        .containsExactly("ROM-06: the bench lacks a dump of an approved unit's font ROM");
  }
}
