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
    volts[channel] = newVolts;
    try {
      channels.on(channel, newVolts, limitMilliamps);
    } catch (Refusal refusal) {
      shutDown();
      throw refusal;
    }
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
      if (volts[channel] > 0 && channels.shorted(channel)) {
        shutDown();
        throw new Refusal(Message.OVER_CURRENT, channel);
      }
    }
  }
}
