package oledqa.emulator;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Specimen;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import org.jspecify.annotations.Nullable;

/**
 * The faults by which a unit's light and current change with time. Each draw depends on the seed
 * and the time alone, so looking at a unit does not change what it does.
 */
final class Unsteadiness {
  private static final Set<FaultKind> KINDS =
      EnumSet.of(
          FaultKind.INTERMITTENT_ROW,
          FaultKind.INTERMITTENT_COLUMN,
          FaultKind.WARM_ROW,
          FaultKind.WARM_COLUMN,
          FaultKind.LIGHT_DRIFT,
          FaultKind.CURRENT_DRIFT,
          FaultKind.CURRENT_SPIKES,
          FaultKind.FLICKER);

  private static final long CONTACT_SLOT = Duration.ofMillis(25).toNanos();
  private static final double OPEN_SHARE = 0.2;
  private static final long SPIKE_SLOT = Duration.ofMillis(10).toNanos();
  private static final double SPIKE_SHARE = 0.1;
  private static final long FLICKER_PERIOD = Duration.ofSeconds(1).toNanos() / 3;
  private static final long FLICKER_DIP = Duration.ofMillis(60).toNanos();

  /** Far beyond any supply's limit, yet finite. */
  private static final double MOST_DRIFT = 1e9;

  /** The moments at which an exposure is sampled; one bit of a long stands for each. */
  private static final int SAMPLES = 50;

  private final Glass glass;
  private final long seed;
  private final List<Fault> faults;
  private final Age age;

  private Unsteadiness(Glass glass, long seed, List<Fault> faults, Age age) {
    this.glass = glass;
    this.seed = seed;
    this.faults = faults;
    this.age = age;
  }

  /** Null for a unit that is steady. */
  static @Nullable Unsteadiness of(Glass glass, Specimen specimen, VirtualClock clock) {
    List<Fault> faults =
        specimen.faults().stream().filter(fault -> KINDS.contains(fault.kind())).toList();
    return faults.isEmpty()
        ? null
        : new Unsteadiness(glass, specimen.seed(), faults, new Age(clock));
  }

  Age age() {
    return age;
  }

  /** Whether any fault depends on how long the glass has been lit. */
  boolean warms() {
    return faults.stream()
        .anyMatch(
            fault -> fault.kind() == FaultKind.WARM_ROW || fault.kind() == FaultKind.WARM_COLUMN);
  }

  /** The mean light of each dot over an exposure that begins now, and may take no time. */
  Frame.Source light(Frame.Source steady, Duration exposure) {
    double[] shares = new double[exposure.isZero() ? 1 : SAMPLES];
    long[] rowOpen = new long[glass.height()];
    long[] columnOpen = new long[glass.width()];
    Arrays.fill(shares, 1.0 / shares.length);
    for (int i = 0; i < shares.length; i++) {
      long at = age.now() + exposure.toNanos() * (2 * i + 1) / (2L * shares.length);
      for (Fault fault : faults) {
        switch (fault.kind()) {
          case INTERMITTENT_ROW -> rowOpen[fault.whole(0)] |= open(fault, at) ? 1L << i : 0;
          case INTERMITTENT_COLUMN -> columnOpen[fault.whole(0)] |= open(fault, at) ? 1L << i : 0;
          case WARM_ROW -> rowOpen[fault.whole(0)] |= age.warm() ? 1L << i : 0;
          case WARM_COLUMN -> columnOpen[fault.whole(0)] |= age.warm() ? 1L << i : 0;
          case LIGHT_DRIFT -> shares[i] *= Math.pow(left(fault), age.secondsPowered(at));
          case FLICKER -> shares[i] *= dipped(fault, at) ? left(fault) : 1;
          default -> {}
        }
      }
    }
    double whole = sumWithout(shares, 0);
    return (x, y) -> {
      long open = rowOpen[y] | columnOpen[x];
      return steady.luminance(x, y) * (open == 0 ? whole : sumWithout(shares, open));
    };
  }

  private static double sumWithout(double[] shares, long open) {
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      sum += (open >> i & 1) == 0 ? shares[i] : 0;
    }
    return sum;
  }

  /** The current now, as a multiple of what a steady unit draws. */
  double current(boolean awake) {
    double factor = 1;
    for (Fault fault : faults) {
      if (fault.kind() == FaultKind.CURRENT_DRIFT && awake) {
        factor *= Math.min(MOST_DRIFT, Math.pow(1 + fault.number(0) / 100, age.secondsAwake()));
      } else if (fault.kind() == FaultKind.CURRENT_SPIKES
          && draw(fault, age.now() / SPIKE_SLOT) < SPIKE_SHARE) {
        factor *= fault.number(0) / 100;
      }
    }
    return factor;
  }

  private boolean open(Fault fault, long at) {
    return draw(fault, at / CONTACT_SLOT) < OPEN_SHARE;
  }

  private boolean dipped(Fault fault, long at) {
    long phase = (long) (draw(fault, 0) * FLICKER_PERIOD);
    return (at + phase) % FLICKER_PERIOD < FLICKER_DIP;
  }

  /** The share of the light that a loss leaves. */
  private static double left(Fault fault) {
    return Math.max(0, 1 - fault.number(0) / 100);
  }

  /** From 0 to 1, and apart for each unit, each fault and each slot of time. */
  private double draw(Fault fault, long slot) {
    long name = 31L * fault.kind().name().hashCode() + fault.arguments().hashCode();
    long stream = new SplittableRandom(new SplittableRandom(seed).nextLong() + name).nextLong();
    return new SplittableRandom(stream + slot).nextDouble();
  }
}
