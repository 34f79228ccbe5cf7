package oledqa.jig;

import java.time.Duration;
import oledqa.bench.Clock;
import oledqa.emulator.lab.Channel;
import oledqa.emulator.lab.Circuit;

/**
 * A served jig's channels in a circuit with mock instruments.
 *
 * @param relays whether a mock supply feeds them, and the jig only switches them
 */
record LabChannels(Circuit circuit, Clock clock, boolean relays) implements Channels {
  private static final Duration RELAY = Duration.ofMillis(20);
  private static final Duration CONVERSION = Duration.ofMillis(10);
  private static final int LOOKS = 100;
  private static final double ROUGH_STEP_VOLTS = 0.015;

  @Override
  public void on(int channel, double volts, int limitMilliamps) {
    if (!relays) {
      circuit.channel(channel).feed(volts, limitMilliamps / 1000.0);
      return;
    }
    // Like the firmware, it gives the supply a second to come within 5 % and 0.1 V.
    double margin = volts / 20 + 0.1;
    Channel rail = circuit.channel(channel);
    for (int look = 0; look < LOOKS && Math.abs(rail.supplyVolts() - volts) > margin; look++) {
      clock.pause(CONVERSION);
    }
    if (rail.supplyVolts() > volts + margin) {
      throw new Refusal(Message.OVER_VOLTAGE, channel);
    }
    if (rail.supplyVolts() < volts - margin) {
      throw new Refusal(Message.INSTRUMENT_SILENT, Op.RAIL_ON.code);
    }
    rail.relay(true);
    clock.pause(RELAY);
    if (rail.limiting() && rail.volts() < volts - margin) {
      throw new Refusal(Message.OVER_CURRENT, channel);
    }
  }

  @Override
  public void off(int channel) {
    circuit.channel(channel).relay(false);
    clock.pause(relays ? RELAY : Duration.ZERO);
  }

  @Override
  public boolean shorted(int channel) {
    circuit.settle();
    return !relays && circuit.channel(channel).limiting();
  }

  @Override
  public double milliamps(int channel) {
    clock.pause(CONVERSION);
    circuit.settle();
    return 1000 * circuit.channel(channel).amps();
  }

  @Override
  public double volts(int channel) {
    clock.pause(relays ? CONVERSION.dividedBy(10) : CONVERSION);
    circuit.settle();
    double volts = circuit.channel(channel).volts();
    return relays ? ROUGH_STEP_VOLTS * Math.floor(volts / ROUGH_STEP_VOLTS) : volts;
  }

  @Override
  public void catchUp() {
    circuit.hostIsBack();
  }
}
