package oledqa.emulator;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import oledqa.emulator.chip.Controller;
import oledqa.emulator.chip.Output;
import oledqa.emulator.chip.Setup;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Emulation;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/** One emulated module: its supply pins, its controller and its glass. */
final class OledModule {
  private static final long LONGEST_STILL = Duration.ofSeconds(30).toNanos();

  /** Below this share of its minimum supply, a controller does not run at all. */
  private static final double BROWN_OUT = 0.8;

  private static final long DISCHARGE = Duration.ofMillis(100).toNanos();

  /** A controller keeps its state down to this, and so does not reset if power returns sooner. */
  private static final double RETENTION_VOLTS = 0.8;

  /** A rail has fallen when this share of it is left. */
  private static final double FALLEN = 0.06;

  private static final double PUMP_VOLTS = 7.4;

  /** What a regulator left running adds to the sleep current: 50 uA on 400. */
  private static final double IDLE_FACTOR = 1.125;

  private final Profile profile;
  private final Specimen specimen;
  private final VirtualClock clock;
  private final Misuse misuse;
  private final Panel panel;
  private final @Nullable Unsteadiness unsteadiness;
  private final boolean warms;
  private final Map<String, Double> volts = new HashMap<>();
  private @Nullable Controller controller;

  /**
   * The controller that last ran, and the voltage and the time at which its rail was switched off.
   */
  private @Nullable Controller stopped;

  private double fallingFrom;
  private long fallingSince;
  private long touchedAt;
  private long dischargedAt;

  OledModule(Profile profile, Specimen specimen, VirtualClock clock, Misuse misuse) {
    this.profile = profile;
    this.specimen = specimen;
    this.clock = clock;
    this.misuse = misuse;
    this.panel = new Panel(profile, specimen);
    this.unsteadiness = Unsteadiness.of(profile.glass(), specimen, clock);
    this.warms = unsteadiness != null && unsteadiness.warms();
  }

  Panel panel() {
    return panel;
  }

  /** Puts a voltage on a rail; 0 leaves it floating. */
  void supply(Rail rail, double applied) {
    checkStill();
    touchedAt = clock.nanos();
    if (applied > rail.absoluteMax()) {
      misuse.reportOverVoltage(
          Numbers.plain(applied, "V")
              + " on "
              + rail.name()
              + ", whose absolute maximum is "
              + Numbers.plain(rail.absoluteMax(), "V"));
    } else if (applied > 0 && (applied < rail.min() || applied > rail.highest())) {
      misuse.report(
          Numbers.plain(applied, "V") + " on " + rail.name() + " is outside its working range");
    }
    checkOrder(rail, applied > 0);
    feel(rail, applied);
  }

  /** The same, for a change that the host did not ask for, and so is not blamed for. */
  void feel(Rail rail, double applied) {
    catchUp();
    double before = logicVolts();
    boolean running = controller != null;
    volts.put(rail.name(), applied);
    if (logicVolts() < BROWN_OUT * profile.logicRail().min()) {
      if (controller != null) {
        stopped = controller;
        fallingFrom = before;
        fallingSince = clock.nanos();
      }
      controller = null;
    } else if (controller == null && leftOnRail() > RETENTION_VOLTS) {
      controller = stopped;
    } else if (controller == null) {
      // A faulty module mangles what it is sent, and so is no witness to what the host did.
      Consumer<String> witness = specimen.faults().isEmpty() ? misuse::report : complaint -> {};
      LongSupplier time = unsteadiness == null ? clock::nanos : unsteadiness.age()::now;
      controller = Controller.powerOn(new Setup(profile, specimen, time, witness));
    }
    if (unsteadiness != null && !running) {
      unsteadiness.age().powerOn();
    }
  }

  /** Brings an unsteady unit up to the present. It comes before any use of the controller. */
  private void catchUp() {
    if (unsteadiness != null && controller != null) {
      unsteadiness.age().catchUp(() -> output().awake(), () -> warms && shines());
    }
  }

  private boolean shines() {
    Output output = output();
    return panelPowered(output) && output.drive() > 0 && !panel.driven(output).isDark();
  }

  private double leftOnRail() {
    double fallNanos = 1e6 * specimen.spread().awkwardness().fallMillis();
    return fallNanos == 0
        ? 0
        : fallingFrom * Math.pow(FALLEN, (clock.nanos() - fallingSince) / fallNanos);
  }

  private void checkOrder(Rail rail, boolean on) {
    boolean othersOn = profile.rails().stream().skip(1).anyMatch(this::supplied);
    String logic = profile.logicRail().name();
    if (rail.role() != Rail.Role.LOGIC) {
      if (on && controller == null) {
        misuse.report(rail.name() + " came up before " + logic);
      }
      dischargedAt = !on && supplied(rail) ? clock.nanos() + DISCHARGE : dischargedAt;
    } else if (!on && (othersOn || clock.nanos() < dischargedAt)) {
      misuse.report(logic + " must go down last, 100 ms after the other rails");
    }
  }

  /** The controller, for a host that is driving the pins; none if the module is unpowered. */
  Optional<Controller> driven() {
    if (controller == null) {
      misuse.report("a signal was driven into an unpowered module");
    }
    checkStill();
    touchedAt = clock.nanos();
    return Optional.ofNullable(controller);
  }

  /** Called whenever the host touches the module, and when it asks what it did wrong. */
  void checkStill() {
    catchUp();
    if (clock.nanos() - touchedAt > LONGEST_STILL
        && output().awake()
        && !panel.driven(output()).isDark()) {
      misuse.report("a still picture stayed for over 30 s, which may burn in");
      touchedAt = clock.nanos();
    }
  }

  private Output output() {
    return controller == null ? Output.ASLEEP : controller.output();
  }

  private double logicVolts() {
    return applied(profile.logicRail());
  }

  private double applied(Rail rail) {
    return volts.getOrDefault(rail.name(), 0.0);
  }

  private boolean supplied(Rail rail) {
    return applied(rail) > 0;
  }

  /**
   * What a meter finds on a pin. With no supply of its own, the panel's shows what the pump makes.
   */
  double volts(Rail rail) {
    catchUp();
    if (rail.role() == Rail.Role.LOGIC && !supplied(rail)) {
      return leftOnRail();
    }
    return rail.role() == Rail.Role.PANEL && !supplied(rail) && pumping(output())
        ? specimen.fault(FaultKind.PUMP_VOLTAGE).map(fault -> fault.number(0)).orElse(PUMP_VOLTS)
        : applied(rail);
  }

  /** Whether the controller's own converter runs, and has an input. */
  private boolean pumping(Output output) {
    return output.awake()
        && output.converter()
        && !specimen.has(FaultKind.DEAD_PUMP)
        && profile.rail(Rail.Role.PUMP).map(this::supplied).orElse(true);
  }

  private boolean panelPowered(Output output) {
    return pumping(output)
        || (output.awake() && profile.rail(Rail.Role.PANEL).filter(this::supplied).isPresent());
  }

  /** The light of each dot at this moment, in cd/m². */
  Frame.Source light() {
    return light(Duration.ZERO);
  }

  /** The same, with what an unsteady unit does averaged over an exposure that begins now. */
  Frame.Source light(Duration exposure) {
    catchUp();
    return unsteadiness == null ? steadyLight() : unsteadiness.light(steadyLight(), exposure);
  }

  private Frame.Source steadyLight() {
    Output output = output();
    if (!output.awake() && controller != null && specimen.has(FaultKind.NEVER_OFF)) {
      return panel.light(new Output(true, true, 1, (x, y) -> y == 0), logicVolts());
    }
    return panelPowered(output) ? panel.light(output, logicVolts()) : (x, y) -> 0;
  }

  /** What a rail would draw from a supply with no limit, in mA. */
  double milliamps(Rail rail) {
    catchUp();
    double steady = steadyMilliamps(rail);
    return unsteadiness == null || Double.isInfinite(steady)
        ? steady
        : steady * unsteadiness.current(output().awake());
  }

  private double steadyMilliamps(Rail rail) {
    if (!supplied(rail)) {
      return 0;
    }
    if (specimen.fault(FaultKind.SUPPLY_SHORT, rail.name()).isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    Emulation.Load load = requireNonNull(profile.emulation().loads().get(rail.name()));
    Output output = output();
    if (!output.awake() || (rail.role() == Rail.Role.PUMP && !pumping(output))) {
      double factor =
          specimen
              .fault(FaultKind.SLEEP_CURRENT, rail.name())
              .map(fault -> fault.number(1) / 100)
              .orElse(specimen.spread().sleepCurrent().getOrDefault(rail.name(), 1.0));
      return load.asleep() * (output.converter() ? IDLE_FACTOR : 1) * factor;
    }
    Dots driven = panel.driven(output);
    double percentLit =
        panelPowered(output) && !specimen.has(FaultKind.NO_DISPLAY)
            ? 100.0 * driven.count() / (driven.width() * driven.height())
            : 0;
    double dark = load.lit().at(0);
    double typical = dark + (load.lit().at(percentLit) - dark) * output.drive();
    double factor =
        specimen
            .fault(FaultKind.RAIL_CURRENT, rail.name())
            .map(fault -> fault.number(1) / 100)
            .or(() -> specimen.fault(FaultKind.CURRENT).map(fault -> fault.number(0) / 100))
            .orElse(specimen.spread().current().getOrDefault(rail.name(), 1.0));
    return typical * factor * (load.converter() ? rail.nominal() / applied(rail) : 1);
  }
}
