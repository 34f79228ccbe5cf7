package oledqa.instrument;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import oledqa.bench.BenchFault;
import oledqa.part.Rail;
import oledqa.verdict.Numbers;

/** What makes any lab supply safe: nothing goes on until its settings have been read back. */
abstract class Supply extends Connected {
  /** A setting of an output, in volts or amps. */
  enum Knob {
    VOLTS("voltage", "V", 0.006),
    LIMIT("current limit", "A", 0.0006),
    PROTECTION("over-voltage protection", "V", 0.011);

    private final String words;
    private final String unit;

    /** How far the coarsest supplies round it. */
    private final double rounding;

    Knob(String words, String unit, double rounding) {
      this.words = words;
      this.unit = unit;
      this.rounding = rounding;
    }
  }

  /** A supply with no way to say so is taken to be limiting at this share of its limit. */
  private static final double NEAR_LIMIT = 0.97;

  private static final double UP_SHARE = 0.95;
  private static final Duration INRUSH = Duration.ofMillis(100);
  private static final Duration LONGEST_RISE = Duration.ofSeconds(1);
  private static final Duration LONGEST_FALL = Duration.ofSeconds(8);
  private static final Duration BETWEEN_READINGS = Duration.ofMillis(10);

  private final Map<Integer, Feed> live = new HashMap<>();

  /** Outputs that did not reach their voltage, which only a short excuses. */
  private final Set<Integer> slow = new HashSet<>();

  /** What each output has been told, so that only a change is sent. */
  private final Map<List<Object>, Double> told = new HashMap<>();

  Supply(Conversation talk) {
    super(talk);
  }

  /** Makes this output the one that the commands after it are for. */
  abstract void select(int output, boolean afresh);

  /** Does nothing if the supply lacks that setting. */
  abstract void set(Knob knob, double value);

  /** Empty if the supply lacks that setting. */
  abstract OptionalDouble setting(Knob knob);

  /** Switches the protection on, and throws if any command so far has been refused. */
  abstract void arm(Feed feed);

  abstract void switchOutput(boolean on);

  /** Empty if it cannot be asked. */
  abstract Optional<Boolean> isOn();

  abstract boolean tripped();

  /** Whether it says that it is at its current limit; empty if it cannot. */
  abstract Optional<Boolean> atLimit();

  /** The voltage at its terminals, if that is quick to ask. */
  abstract OptionalDouble gives();

  abstract double readAmps();

  abstract double readVolts();

  /** A host that died may have left them on. */
  final void switchAllOff() {
    talk.placed().channels(Slot.SUPPLY).values().stream()
        .sorted(Comparator.reverseOrder())
        .forEach(this::off);
  }

  private int output(Rail.Role rail) {
    return requireNonNull(talk.placed().channels(Slot.SUPPLY).get(rail.channel()));
  }

  @Override
  public final void railOn(Rail.Role rail, Feed feed) {
    int output = output(rail);
    if (!feed.equals(live.get(output))) {
      talk.inTurn(() -> feed(output, feed));
    }
    awaitVolts(output, feed);
  }

  private void feed(int output, Feed feed) {
    select(output, true);
    boolean on = live.containsKey(output);
    dial(output, Knob.LIMIT, feed.limitMilliamps() / 1000);
    // Some supplies refuse a protection level below their setting, and a live one would trip.
    if (on) {
      dial(output, Knob.PROTECTION, feed.protection());
      dial(output, Knob.VOLTS, feed.volts());
    } else {
      dial(output, Knob.VOLTS, feed.volts());
      dial(output, Knob.PROTECTION, feed.protection());
    }
    arm(feed);
    if (!on) {
      switchOutput(true);
      if (!isOn().orElse(true)) {
        throw talk.fault(
            "output "
                + output
                + " does not go on; clear any protection that has tripped, on its panel");
      }
    }
    live.put(output, feed);
  }

  private void dial(int output, Knob knob, double value) {
    if (!Objects.equals(told.put(List.of(output, knob), value), value)) {
      set(knob, value);
    }
    require(knob, value);
  }

  final boolean holds(Knob knob, double value) {
    return Math.abs(setting(knob).orElse(value) - value) <= knob.rounding;
  }

  final void require(Knob knob, double value) {
    if (!holds(knob, value)) {
      throw talk.fault(
          "its "
              + knob.words
              + " was set to "
              + Numbers.plain(value, knob.unit)
              + ", but reads back as "
              + Numbers.plain(setting(knob).orElse(value), knob.unit)
              + "; check that its panel is not in use, and that its outputs do not track each"
              + " other");
    }
  }

  /** An output is slow to rise, and with no load slower still to fall. */
  private void awaitVolts(int output, Feed feed) {
    long start = System.nanoTime();
    while (true) {
      double volts = at(output, this::gives).orElse(feed.volts());
      long waited = System.nanoTime() - start;
      if (volts <= feed.volts() + slack(feed)) {
        if (volts >= feed.volts() - slack(feed)) {
          return;
        }
        if (waited > LONGEST_RISE.toNanos()) {
          slow.add(output);
          return;
        }
      } else if (waited > LONGEST_FALL.toNanos()
          || (volts > feed.protection() && waited > LONGEST_RISE.toNanos())) {
        throw astray(output, feed, volts);
      }
      talk.rest(BETWEEN_READINGS);
    }
  }

  /** With room for the error of the supply's own voltmeter. */
  private static double slack(Feed feed) {
    return feed.tolerance() + 0.005 * feed.volts() + 0.02;
  }

  private BenchFault astray(int output, Feed feed, double volts) {
    return talk.fault(
        "output "
            + output
            + " gives "
            + Numbers.plain(volts, "V")
            + ", though it was set to "
            + Numbers.plain(feed.volts(), "V")
            + "; check its leads, and have it calibrated");
  }

  @Override
  public final void requireAsSet(Rail.Role rail) {
    Feed feed = live.get(output(rail));
    if (feed != null) {
      talk.inTurn(
          () -> {
            select(output(rail), true);
            require(Knob.VOLTS, feed.volts());
            require(Knob.LIMIT, feed.limitMilliamps() / 1000);
          });
    }
  }

  @Override
  public final void railOff(Rail.Role rail) {
    off(output(rail));
  }

  private void off(int output) {
    live.remove(output);
    talk.inTurn(
        () -> {
          select(output, true);
          switchOutput(false);
          if (isOn().orElse(false)) {
            throw talk.fault("output " + output + " does not go off; switch it off on its panel");
          }
        });
  }

  /** A module's capacitors hold it there for a moment, so it is asked twice. */
  @Override
  public final boolean limiting(Rail.Role rail) {
    int output = output(rail);
    Feed feed = live.get(output);
    if (feed == null) {
      return false;
    }
    if (at(output, this::tripped)) {
      throw talk.fault(
          "the over-voltage protection of output "
              + output
              + " has tripped at "
              + Numbers.plain(feed.protection(), "V")
              + "; find the cause, and clear it on the panel");
    }
    Supplier<Boolean> held =
        () -> atLimit().orElseGet(() -> 1000 * readAmps() >= NEAR_LIMIT * feed.limitMilliamps());
    if (!at(output, held)) {
      if (slow.remove(output)) {
        double volts = at(output, this::gives).orElse(feed.volts());
        if (volts < UP_SHARE * feed.volts() - slack(feed)) {
          throw astray(output, feed, volts);
        }
      }
      return false;
    }
    talk.rest(INRUSH);
    return at(output, held);
  }

  /** Some will not measure an output that is off, and nothing flows from it. */
  @Override
  public final DoubleSupplier milliamps(Rail.Role rail) {
    double milliamps = live.containsKey(output(rail)) ? 1000 * at(output(rail), this::readAmps) : 0;
    return () -> milliamps;
  }

  @Override
  public final double volts(Rail.Role rail) {
    return at(output(rail), this::readVolts);
  }

  private <T> T at(int output, Supplier<T> question) {
    return talk.turn(
        () -> {
          select(output, false);
          return question.get();
        });
  }
}
