package oledqa.jig;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The times of the hellos, in milliseconds of a clock that the test turns. */
class HelloTest {
  private static final long MILLI = 1_000_000;

  private final List<Integer> atOtherSpeed = new ArrayList<>();
  private int gaveUpAt;
  private int millisAtOtherSpeed;

  private List<Integer> unanswered(Duration startUp, IntPredicate frameHeardAt) {
    Hello hello = new Hello(startUp, Jig.PATIENCE);
    List<Integer> times = new ArrayList<>();
    for (gaveUpAt = 0; !hello.hopeless(gaveUpAt * MILLI); gaveUpAt += 10) {
      if (hello.due(gaveUpAt * MILLI)) {
        times.add(gaveUpAt);
        if (hello.atOtherSpeed(gaveUpAt * MILLI)) {
          atOtherSpeed.add(gaveUpAt);
        }
      }
      millisAtOtherSpeed += hello.atOtherSpeed(gaveUpAt * MILLI) ? 10 : 0;
      if (frameHeardAt.test(gaveUpAt)) {
        hello.heardFrame();
      }
    }
    return times;
  }

  private static boolean getsPastLoader(List<Integer> hellos, int wait) {
    int last = 0;
    for (int at : hellos) {
      if (at - last > wait) {
        return true;
      }
      last = at;
    }
    return false;
  }

  @Test
  void hellosComeInPairsTheFirstAtOnceAndOneAtTheOtherSpeedAfterEach() {
    assertThat(unanswered(Duration.ZERO, at -> false))
        .containsExactly(0, 300, 500, 5900, 6200, 6400, 12_700, 13_000, 13_200);
    assertThat(atOtherSpeed).containsExactly(500, 6400, 13_200);
    assertThat(millisAtOtherSpeed).isEqualTo(700);
    assertThat(gaveUpAt).isEqualTo(13_300);
  }

  @Test
  void aMegaIsLeftAloneFirst() {
    assertThat(unanswered(SerialPorts.startUp(0x2341, 0x0042), at -> true)).startsWith(1500);
    assertThat(gaveUpAt).isLessThan(15_000);
    assertThat(SerialPorts.startUp(0x2341, 0x8036)).as("a Leonardo's").isZero();
    assertThat(SerialPorts.startUp(-1, -1)).as("a port's that is not USB").isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {800, 2000, 5000})
  void aLoaderThatEachByteRestartsIsOutwaitedWhateverNoiseIsHeard(int wait) {
    assertThat(getsPastLoader(unanswered(Duration.ZERO, at -> false), wait)).isTrue();
    assertThat(getsPastLoader(unanswered(Duration.ZERO, at -> true), wait)).isTrue();
    for (int noise = 0; noise < 6000; noise += 100) {
      int only = noise;
      assertThat(getsPastLoader(unanswered(Duration.ZERO, at -> at == only), wait)).isTrue();
    }
  }

  @Test
  void aFrameEndsTheSilence() {
    assertThat(unanswered(Duration.ZERO, at -> at == 310 || at == 2000))
        .startsWith(0, 300, 600, 800, 2010);
    assertThat(atOtherSpeed).startsWith(800).doesNotContain(2010, 2210);
  }

  @Test
  void whatIsHeardAtTheOtherSpeedBringsAHelloOnceThatHasHadItsTime() {
    assertThat(unanswered(Duration.ZERO, at -> at == 550)).startsWith(0, 300, 500, 800, 6400);
  }

  @Test
  void noNoiseKeepsTheOtherSpeedFromBeingTried() {
    unanswered(Duration.ZERO, at -> true);
    assertThat(atOtherSpeed).hasSizeGreaterThan(1);
  }

  @Test
  void onMacOsADeviceIsListedOnce() {
    List<SerialPorts.Port> ports =
        SerialPorts.withoutDialIns(
            Stream.of("/dev/cu.usbmodem1", "/dev/tty.usbmodem1", "/dev/ttyACM0")
                .map(name -> new SerialPorts.Port(name, "", name.contains(".") ? "85" : "", true))
                .toList());
    assertThat(ports)
        .extracting(SerialPorts.Port::port)
        .containsExactly("/dev/cu.usbmodem1", "/dev/ttyACM0");
    assertThat(SerialPorts.resolve("usb:85", () -> ports)).isEqualTo("/dev/cu.usbmodem1");
  }
}
