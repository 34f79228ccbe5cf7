package oledqa.emulator.lab;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Terminals;
import oledqa.part.Profile;

/**
 * What every mock reads: three {@link Channel}s, the module that they feed, and its time. Internal.
 */
public final class Circuit {
  /** A host that stays away for longer is not waiting for an instrument. */
  private static final long LONGEST_PAUSE = Duration.ofSeconds(1).toNanos();

  /** The resistor in the adaptor of each built-in part. */
  private static final Map<String, Long> ADAPTORS =
      Map.of(
          "MCOB200016AV-YP", 1000L,
          "WEH000802ALPP5N00000", 2200L,
          "MI1602AO-WP", 4700L,
          "MDOB128032HV-WS", 10_000L,
          "MCOT096016AV-WI", 22_000L);

  private static final long OTHER_ADAPTOR = 47_000;

  private static final int MOST_KEPT = 100;

  final Object lock;

  private final Consumer<Duration> time;
  private final List<Channel> channels;
  private final Set<String> misuse = new LinkedHashSet<>();
  private EmulatedBench module;
  private boolean seated = true;
  private long answeredAt = -1;
  private long answeredInRealTime;

  /** For a module on a clock of its own. Whoever else touches it holds the module's monitor. */
  public Circuit(EmulatedBench module) {
    this(module, module, module.clock()::pause);
  }

  /**
   * For a module whose clock something else drives.
   *
   * @param lock the monitor that whoever else touches the module holds
   * @param time lets so much time pass for the module and the jig
   */
  public Circuit(EmulatedBench module, Object lock, Consumer<Duration> time) {
    this.module = module;
    this.lock = lock;
    this.time = time;
    channels =
        IntStream.range(0, Channel.ROLES.size())
            .mapToObj(number -> new Channel(this, number))
            .toList();
  }

  /** The resistor, in ohms, by which a part's adaptor is known. */
  public static long adaptorOhms(Profile part) {
    return ADAPTORS.getOrDefault(part.part(), OTHER_ADAPTOR);
  }

  public Channel channel(int number) {
    return channels.get(number);
  }

  /** Takes the module out, before anything is switched on. */
  public void emptySocket() {
    seated = false;
  }

  /** Puts another module in, on the same clock, while every relay is open. */
  public void seat(EmulatedBench next) {
    synchronized (lock) {
      module = next;
      seated = true;
    }
  }

  Terminals module() {
    return module.terminals();
  }

  boolean seated() {
    return seated;
  }

  /** What was done that could harm a module or spoil its test, each thing once. */
  public List<String> misuse() {
    synchronized (lock) {
      settle();
      return List.copyOf(misuse);
    }
  }

  void report(String what) {
    if (misuse.size() < MOST_KEPT) {
      misuse.add(what);
    }
  }

  /** Brings each rail to what the module now draws. */
  public void settle() {
    synchronized (lock) {
      channels.forEach(Channel::settle);
    }
  }

  Terminals.Glow glow(Duration exposure) {
    return seated ? module.terminals().glow(exposure) : new Terminals.Glow(0, 0, 0);
  }

  long nanos() {
    return module.clock().elapsed().toNanos();
  }

  void pass(long nanos) {
    if (nanos > 0) {
      time.accept(Duration.ofNanos(nanos));
    }
    settle();
  }

  /** Notes that an instrument will have answered after this much real time. */
  void answersIn(long realNanos) {
    answeredAt = nanos();
    answeredInRealTime = System.nanoTime() + realNanos;
  }

  /**
   * A host may pause after an instrument's answer, for an output to settle. That time passes for
   * the module too, once the host is heard again.
   */
  public void hostIsBack() {
    synchronized (lock) {
      boolean paused = answeredAt == nanos();
      answeredAt = -1;
      pass(paused ? Math.min(LONGEST_PAUSE, System.nanoTime() - answeredInRealTime) : 0);
    }
  }
}
