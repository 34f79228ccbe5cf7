package oledqa.jig;

import java.util.Optional;
import oledqa.bench.PowerSupply;
import oledqa.part.Profile;
import oledqa.part.Rail;

/** What is behind a served jig's three channels. */
interface Channels {
  /** May throw a {@link Refusal}. */
  void on(int channel, double volts, int limitMilliamps);

  void off(int channel);

  /** Whether the jig finds a channel that is on at its limit. */
  boolean shorted(int channel);

  double milliamps(int channel);

  double volts(int channel);

  /** Comes before each batch, for channels that others act on too. */
  default void catchUp() {}

  /** A simulated bench's own supply and meters. */
  final class Own implements Channels {
    private final Profile part;
    private final PowerSupply supply;
    private final boolean seated;
    private final double[] set = new double[Codes.CHANNELS.size()];

    Own(Profile part, PowerSupply supply, boolean seated) {
      this.part = part;
      this.supply = supply;
      this.seated = seated;
    }

    private Optional<String> rail(int channel) {
      return part.rail(Codes.CHANNELS.get(channel)).filter(rail -> seated).map(Rail::name);
    }

    @Override
    public void on(int channel, double volts, int limitMilliamps) {
      set[channel] = volts;
      rail(channel).ifPresent(rail -> supply.on(rail, volts, limitMilliamps));
    }

    @Override
    public void off(int channel) {
      set[channel] = 0;
      rail(channel).ifPresent(supply::off);
    }

    @Override
    public boolean shorted(int channel) {
      return rail(channel).filter(supply::shorted).isPresent();
    }

    @Override
    public double milliamps(int channel) {
      return rail(channel).map(rail -> supply.milliamps(rail).value()).orElse(0.0);
    }

    @Override
    public double volts(int channel) {
      return rail(channel).map(rail -> supply.volts(rail).value()).orElse(set[channel]);
    }
  }
}
