package oledqa.jig;

import java.time.Duration;
import oledqa.bench.Bench;
import oledqa.part.Bus;
import oledqa.part.Profile;
import oledqa.picture.Glass;

/** A served jig's channels, and the simulated module that they reach if one is seated. */
final class Socket {
  private static final Duration DISCHARGE = Duration.ofMillis(100);

  final Bench bench;
  final Channels channels;
  private final Profile part;
  private final boolean seated;
  private final double[] volts = new double[Codes.CHANNELS.size()];

  Socket(Profile part, Bench bench, Channels channels, boolean seated) {
    this.channels = channels;
    this.part = part;
    this.bench = bench;
    this.seated = seated;
  }

  boolean powered() {
    return volts[0] > 0;
  }

  Glass glass() {
    return part.glass();
  }

  /** Whether a module is there to hear this bus. */
  boolean hears(Bus bus) {
    return seated && bus == part.bus();
  }

  void on(int channel, double newVolts, int limitMilliamps) {
    refuseIf(channels.tooHigh(channel, newVolts), Message.OVER_VOLTAGE, channel);
    volts[channel] = newVolts;
    channels.on(channel, newVolts, limitMilliamps);
    watchCurrent();
  }

  void off(int channel) {
    if (channel == 0) {
      shutDown();
    } else {
      cut(channel);
    }
  }

  private void cut(int channel) {
    if (volts[channel] > 0) {
      volts[channel] = 0;
      channels.off(channel);
    }
  }

  /** Returns whether anything was on. */
  boolean shutDown() {
    boolean wasOn = powered();
    if (volts[1] > 0 || volts[2] > 0) {
      cut(1);
      cut(2);
      bench.clock().pause(DISCHARGE);
    }
    cut(0);
    return wasOn;
  }

  void watchCurrent() {
    for (int channel = 0; channel < volts.length; channel++) {
      refuseIf(volts[channel] > 0 && channels.shorted(channel), Message.OVER_CURRENT, channel);
    }
  }

  /** A supply that is raised under a closed relay is to be followed by a new setting at once. */
  void watchVoltage() {
    for (int channel = 0; channel < volts.length; channel++) {
      refuseIf(
          volts[channel] > 0 && channels.tooHigh(channel, volts[channel]),
          Message.OVER_VOLTAGE,
          channel);
    }
  }

  private void refuseIf(boolean wrong, int status, int channel) {
    if (wrong) {
      shutDown();
      throw new Refusal(status, channel);
    }
  }
}
