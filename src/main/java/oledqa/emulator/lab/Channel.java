package oledqa.emulator.lab;

import java.util.List;
import oledqa.part.Rail;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One rail: a supply's output, a multimeter's shunt, the jig's relay, and the module's pin. The jig
 * calls it with the circuit's lock held. Internal.
 */
public final class Channel {
  static final List<Rail.Role> ROLES = List.of(Rail.Role.LOGIC, Rail.Role.PUMP, Rail.Role.PANEL);

  /** The two dividers by which the jig reads the rail. */
  private static final double JIG_OHMS = 735_000;

  /** A module whose rail is pulled below this share of its minimum resets. */
  private static final double COLLAPSED = 0.8;

  private static final int ROUNDS = 4;

  private final Circuit circuit;

  private final int number;
  private Output source;
  private boolean closed;
  private double shuntOhms;
  private double volts;
  private double amps;
  private boolean limiting;

  Channel(Circuit circuit, int number) {
    this.circuit = circuit;

    this.number = number;
    source = new Output(circuit, "the jig's own supply", 0);
  }

  void feedFrom(Output output) {
    source = output;
    output.feeds(this);
  }

  private @Nullable Rail rail() {
    return circuit.seated() ? circuit.module().part().rail(ROLES.get(number)).orElse(null) : null;
  }

  /** Switches on a jig's own supply, where no instrument takes its place. */
  public void feed(double setting, double limitAmps) {
    source.set(setting);
    source.limit(limitAmps);
    source.force(true);
    relay(true);
  }

  public void relay(boolean close) {
    Rail rail = rail();
    if (rail != null && (close ? source.volts() > 0 : closed)) {
      circuit.module().supply(rail, close ? source.volts() : 0);
    }
    closed = close;
    settle();
  }

  /** What the supply gives with no load. */
  public double supplyVolts() {
    return source.volts();
  }

  public double limitAmps() {
    return source.limitAmps();
  }

  /** At the module's pin, where an open rail shows what the module holds or makes. */
  public double volts() {
    Rail rail = rail();
    return closed ? volts : rail == null ? 0 : circuit.module().volts(rail);
  }

  public double amps() {
    return amps;
  }

  /** Whether the supply is at its current limit. */
  public boolean limiting() {
    return limiting;
  }

  /** At the supply's terminals. */
  double outputVolts() {
    return limiting ? volts + amps * shuntOhms : source.volts();
  }

  /** A meter changes its shunt, with a break in the circuit or without. */
  void shunt(double ohms, String brokenBy) {
    shuntOhms = ohms;
    Rail rail = rail();
    if (!brokenBy.isEmpty() && closed && volts > 0 && rail != null) {
      circuit.report(brokenBy + " opened " + rail.name() + " while it was on");
      circuit.module().feel(rail, 0);
    }
    settle();
  }

  void settle() {
    Rail rail = rail();
    double given = closed ? source.volts() : 0;
    if (rail == null || !closed) {
      volts = given;
      amps = given / JIG_OHMS;
      limiting = false;
      return;
    }
    double wanted = balance(rail, given);
    boolean shorted = Double.isInfinite(wanted);
    boolean driven = source.on() && source.setting() >= rail.min();
    if (driven && !shorted && volts < COLLAPSED * rail.min()) {
      circuit.report(rail.name() + " collapsed under the module's load");
      circuit.module().feel(rail, 0);
      balance(rail, given);
    } else if (driven && !limiting && volts < rail.min()) {
      circuit.report("a meter's burden took " + rail.name() + " below its working range");
    }
    if (volts > rail.absoluteMax()) {
      circuit.report(
          rail.name()
              + " went over its absolute maximum of "
              + Numbers.plain(rail.absoluteMax(), "V"));
    }
  }

  /**
   * Finds the voltage at which supply and load agree, and returns the current that the module
   * wants. One that is starved is taken for a resistor.
   */
  private double balance(Rail rail, double given) {
    double least = Math.min(given, COLLAPSED * rail.min());
    double felt = given;
    double wanted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      circuit.module().feel(rail, felt);
      wanted = circuit.module().amps(rail) + given / JIG_OHMS;
      double unlimited = shuntOhms > 0 ? Math.min(wanted, given / shuntOhms) : wanted;
      limiting = unlimited > source.limitAmps();
      amps = Math.min(unlimited, source.limitAmps());
      volts = Math.max(0, given - amps * shuntOhms) * (wanted > amps ? amps / wanted : 1);
      double next = limiting ? felt : Math.max(least, volts);
      if (Math.abs(next - felt) < 1e-4) {
        break;
      }
      felt = next;
    }
    return wanted;
  }
}
