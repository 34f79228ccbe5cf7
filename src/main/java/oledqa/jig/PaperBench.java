package oledqa.jig;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.bench.HandMeter;
import oledqa.bench.I2cBus;
import oledqa.bench.ParallelBus;
import oledqa.bench.Photometer;
import oledqa.bench.PowerSupply;
import oledqa.bench.SpiBus;
import oledqa.instrument.Instrument;
import oledqa.instrument.Placed;
import oledqa.instrument.Slot;
import oledqa.part.Profile;
import oledqa.part.Rail;

/**
 * An emulated module, with no more than a real bench has around it: the same supplies, and meters
 * that are no finer. What cannot be checked on it cannot be checked on that bench. Internal.
 */
public final class PaperBench extends Forwarding {
  /** What a jig's own sensor reads under its hood, where no factor says. */
  private static final double USUAL_LUX = 0.03;

  private final Profile part;
  private final Identity jig;
  private final Station station;
  private final Instruments instruments;
  private final Rack rack;
  private final JigSupply supply;

  public PaperBench(Bench emulated, Profile part, Identity jig, Station station) {
    super(emulated);
    this.part = part;
    this.jig = jig;
    this.station = station;
    instruments = station.instrumentsOf(jig).zeroed();
    rack =
        new Rack(new Paper(emulated), instruments, part.rails().stream().map(Rail::role).toList());
    supply = new JigSupply(part, instruments, rack);
  }

  /** Whether it sees the glass without a person. */
  public boolean sighted() {
    return station.camera() != null || jig.has(Identity.Capability.SIGHT);
  }

  @Override
  public PowerSupply supply() {
    return supply;
  }

  @Override
  public Photometer photometer() {
    return JigPhotometer.of(part, instruments, rack);
  }

  @Override
  public Optional<HandMeter> handMeter() {
    return Optional.ofNullable(instruments.handMeter());
  }

  @Override
  public ParallelBus parallel() {
    return jig.having(Identity.Capability.PARALLEL, super::parallel);
  }

  @Override
  public SpiBus spi() {
    return jig.having(Identity.Capability.SPI, super::spi);
  }

  @Override
  public I2cBus i2c() {
    return jig.having(Identity.Capability.I2C, super::i2c);
  }

  /** It stands for the jig, and for every instrument beside it. */
  private final class Paper implements Own {
    private final Bench module;

    Paper(Bench module) {
      this.module = module;
    }

    private String pin(Rail.Role rail) {
      return part.rail(rail).orElseThrow().name();
    }

    @Override
    public boolean has(Identity.Capability capability) {
      return jig.has(capability);
    }

    @Override
    public void flush() {}

    @Override
    public void poll() {}

    @Override
    public void shutDown() {
      part.rails().forEach(rail -> module.supply().off(rail.name()));
    }

    @Override
    public Instrument open(Placed placed) {
      return this;
    }

    @Override
    public void railOn(Rail.Role rail, Feed feed) {
      module.supply().on(pin(rail), feed.volts(), feed.limitMilliamps());
    }

    @Override
    public void railOff(Rail.Role rail) {
      module.supply().off(pin(rail));
    }

    @Override
    public DoubleSupplier milliamps(Rail.Role rail) {
      double milliamps = module.supply().milliamps(pin(rail)).value();
      return () -> milliamps;
    }

    @Override
    public double volts(Rail.Role rail) {
      return module.supply().volts(pin(rail)).value();
    }

    @Override
    public Light light() {
      Photometer.Light light = module.photometer().measure();
      boolean direct =
          instruments.standIns()
              || instruments.lab().serving(Slot.LIGHT, Rail.Role.LOGIC).isPresent();
      double factor =
          instruments.luminancePerLux().getOrDefault(part.part(), direct ? 1 : 1 / USUAL_LUX);
      return new Light(light.luminance().value() / factor, light.x().value(), light.y().value());
    }
  }
}
