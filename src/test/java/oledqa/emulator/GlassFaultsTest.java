package oledqa.emulator;

import static oledqa.Runs.MCOB;
import static oledqa.Runs.MDOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.part.StartUp;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults of the light and the current, in place and in time. */
class GlassFaultsTest {
  @ParameterizedTest
  @ValueSource(strings = {"intermittent-row:3", "intermittent-column:5"})
  void aLineIsOpenAFifthOfTheTimeAndTheSameEachRun(String fault) {
    List<Boolean> lit = watch(fault);
    assertThat(lit.stream().filter(seen -> !seen).count()).isBetween(25L, 55L);
    assertThat(watch(fault)).isEqualTo(lit);
  }

  private static List<Boolean> watch(String fault) {
    Started unit = new Started(MCOB, fault).allLit();
    return Stream.generate(() -> unit.dots().lit(5, 3)).limit(200).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"warm-row:3", "warm-column:5"})
  void aLineOpensAfterFourSecondsOfLightUntilAPowerCycle(String fault) {
    Started unit = new Started(MDOB, fault).pause(5000).allLit().pause(2000);
    unit.send("AE").pause(5000).send("AF").pause(2000);
    assertThat(unit.dots().lit(5, 3)).isTrue();
    Dots warm = unit.pause(150).dots();
    assertThat(warm.lit(5, 3)).isFalse();
    assertThat(warm.lit(6, 4)).isTrue();
    unit.host.finish(false);
    unit.host.start(StartUp.STANDARD);
    assertThat(unit.allLit().dots().lit(5, 3)).isTrue();
  }

  @Test
  void theLightDriftsDown() {
    Started unit = new Started(MCOB, "light-drift:4").allLit();
    double first = unit.light();
    assertThat(unit.pause(4900).light() / first).isCloseTo(Math.pow(0.96, 5), within(0.001));
  }

  @Test
  void theCurrentDriftsUpOnlyWhileTheDisplayIsOn() {
    Started unit = new Started(MDOB, "current-drift:6").allLit();
    double first = unit.milliamps();
    unit.send("AE").pause(3000).send("AF").pause(5000);
    assertThat(unit.milliamps() / first).isCloseTo(Math.pow(1.06, 5), within(0.01));
  }

  @Test
  void theCurrentSpikesATenthOfTheTime() {
    double normal = new Started(MCOB).milliamps();
    Started unit = new Started(MCOB, "current-spikes:200");
    List<Double> seen = Stream.generate(unit::milliamps).limit(400).toList();
    assertThat(seen).containsOnly(normal, 2 * normal);
    assertThat(seen.stream().filter(current -> current > normal).count()).isBetween(25L, 55L);
  }

  @Test
  void theMeterAveragesAFlickerThatTheCameraCatchesWhole() {
    Started good = new Started(MCOB).allLit();
    Started unit = new Started(MCOB, "flicker:40").allLit();
    double[] metered = DoubleStream.generate(() -> unit.light() / good.light()).limit(10).toArray();
    assertThat(DoubleStream.of(metered).average().orElseThrow())
        .isCloseTo(1 - 0.4 * 0.18, within(0.005));
    assertThat(DoubleStream.of(metered).min().orElseThrow()).isCloseTo(0.76, within(0.01));
    DoubleStream looks = DoubleStream.generate(() -> unit.look().normal() / good.look().normal());
    assertThat(looks.limit(10).min().orElseThrow()).isCloseTo(0.6, within(0.001));
  }

  @Test
  void aGhostGlowsOnlyBesideALitDot() {
    Frame frame =
        new Started(MDOB, "ghost-column:5,12", "ghost-row:9,20")
            .draw((x, y) -> (x == 4 || x == 5) && y == 0 || x == 6 && y == 8)
            .look();
    double lit = frame.luminance(4, 0);
    assertThat(frame.luminance(5, 0) / lit).isCloseTo(1, within(0.01));
    assertThat(frame.luminance(5, 8) / lit).isCloseTo(0.12, within(0.01));
    assertThat(frame.luminance(6, 9) / lit).isCloseTo(0.2, within(0.01));
    assertThat(frame.luminance(5, 9) / lit).isLessThan(0.01);
  }

  @Test
  void distantLinesLightTogether() {
    Dots.Rule dot = (x, y) -> x == 90 && y == 2;
    assertThat(new Started(MDOB, "distant-columns:3,90").draw(dot).dots().litDots())
        .containsExactlyInAnyOrder(new Dot(3, 2), new Dot(90, 2));
    assertThat(new Started(MDOB, "distant-rows:2,20").draw(dot).dots().litDots())
        .containsExactlyInAnyOrder(new Dot(90, 20), new Dot(90, 2));
    assertThatThrownBy(() -> new Started(MDOB, "distant-rows:2,02"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("two different lines");
  }

  @Test
  void theLightSlopesFromOneEdgeToTheOther() {
    Frame across = new Started(MDOB, "slope:across,60").allLit().look();
    Frame down = new Started(MDOB, "slope:down,60").allLit().look();
    double normal = across.luminance(0, 31);
    assertThat(across.luminance(127, 0) / normal).isCloseTo(0.6, within(0.001));
    assertThat(across.luminance(64, 0) / normal).isCloseTo(0.8, within(0.005));
    assertThat(down.luminance(127, 0) / normal).isCloseTo(1, within(0.001));
    assertThat(down.luminance(0, 31) / normal).isCloseTo(0.6, within(0.001));
  }
}
