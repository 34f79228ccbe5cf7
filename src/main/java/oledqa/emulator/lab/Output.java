package oledqa.emulator.lab;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One output of a supply, in volts and amperes. It rises at once, and falls slowly. */
final class Output {
  /** What a careful host sets and reads back before it switches an output on. */
  enum Guard {
    LIMIT("current limit"),
    OVP("over-voltage protection");

    private final String words;

    Guard(String words) {
      this.words = words;
    }
  }

  private enum Care {
    NONE,
    SET,
    READ_BACK
  }

  private static final double NOTHING = 0.001;

  private final Circuit circuit;
  private final String name;
  private final double fallNanos;
  private final Map<Guard, Care> care = new EnumMap<>(Guard.class);
  private @Nullable Channel channel;
  private double setting;
  private double limit;
  private double rangeLimit = Double.MAX_VALUE;
  private double ceiling = Double.MAX_VALUE;
  private double ovp = Double.MAX_VALUE;
  private boolean armed;
  private boolean tripped;
  private boolean on;
  private double fallingFrom;
  private long fallingSince;

  /** Its voltage falls to 37 % in {@code fallMillis}. */
  Output(Circuit circuit, String name, double fallMillis) {
    this.circuit = circuit;
    this.name = name;
    this.fallNanos = 1e6 * fallMillis;
  }

  void feeds(Channel fed) {
    channel = fed;
  }

  /** Names the guards that this kind of supply has. */
  void has(Guard... guards) {
    for (Guard guard : guards) {
      care.put(guard, Care.NONE);
    }
  }

  /** A new session cannot know what was done at the panel since the last. */
  void forgetCare() {
    care.replaceAll((guard, was) -> Care.NONE);
  }

  void written(Guard guard) {
    care.replace(guard, Care.SET);
  }

  void readBack(Guard guard) {
    care.replace(guard, Care.SET, Care.READ_BACK);
  }

  /** Switches it at the host's word. */
  void turn(boolean wanted) {
    if (wanted && !on) {
      care.forEach(
          (guard, taken) -> {
            if (taken != Care.READ_BACK || (guard == Guard.OVP && !armed)) {
              circuit.report(
                  name + " went on before its " + guard.words + " was set and read back");
            }
          });
    }
    force(wanted);
  }

  void force(boolean wanted) {
    change(() -> on = wanted && !tripped);
  }

  void set(double volts) {
    change(() -> setting = volts);
  }

  void limit(double amps) {
    limit = amps;
    written(Guard.LIMIT);
  }

  /** A source meter also gives no more than its ranges allow. */
  void confine(double volts, double amps) {
    change(() -> ceiling = volts);
    rangeLimit = amps;
  }

  void protectAt(double volts) {
    change(() -> ovp = volts);
    written(Guard.OVP);
  }

  void arm(boolean wanted) {
    change(() -> armed = wanted);
  }

  void trip() {
    change(() -> tripped = true);
  }

  void clearTrip() {
    tripped = false;
  }

  private void change(Runnable change) {
    fallingFrom = volts();
    fallingSince = circuit.nanos();
    change.run();
    tripped |= on && armed && volts() > ovp;
    on &= !tripped;
  }

  /** With no load. */
  double volts() {
    double target = on ? Math.min(setting, ceiling) : 0;
    double left =
        fallNanos == 0
            ? 0
            : (fallingFrom - target) * Math.exp((fallingSince - circuit.nanos()) / fallNanos);
    return left < NOTHING ? target : target + left;
  }

  double measuredVolts() {
    return channel == null ? volts() : channel.outputVolts();
  }

  double measuredAmps() {
    return channel == null || !on ? 0 : channel.amps();
  }

  boolean limiting() {
    return on && channel != null && channel.limiting();
  }

  /** The limit in force. */
  double limitAmps() {
    return Math.min(limit, rangeLimit);
  }

  double limitSetting() {
    readBack(Guard.LIMIT);
    return limit;
  }

  double ovpSetting() {
    readBack(Guard.OVP);
    return ovp;
  }

  double setting() {
    return setting;
  }

  boolean on() {
    return on;
  }

  boolean armed() {
    return armed;
  }

  boolean tripped() {
    return tripped;
  }
}
