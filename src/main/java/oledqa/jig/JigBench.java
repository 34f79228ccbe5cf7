package oledqa.jig;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.BusTiming;
import oledqa.bench.Clock;
import oledqa.bench.Complaint;
import oledqa.bench.CycleTime;
import oledqa.bench.HandMeter;
import oledqa.bench.I2cBus;
import oledqa.bench.ParallelBus;
import oledqa.bench.Photometer;
import oledqa.bench.PowerSupply;
import oledqa.bench.ResetLine;
import oledqa.bench.Sight;
import oledqa.bench.SpiBus;
import oledqa.bench.Wiper;
import oledqa.font.Glyphs;
import oledqa.font.StandInFontRom;
import oledqa.input.Names;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.picture.Frame;
import oledqa.verdict.Note;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/** A bench whose socket is in a jig. Operations are queued, to keep round trips few. */
public final class JigBench implements Bench {
  /** The least that a jig's own sight is allowed. The noise that a run measures may widen it. */
  private static final double SIGHT_UNCERTAINTY_PERCENT = 0.8;

  private final Jig jig;
  private final Profile part;
  private final Instruments instruments;

  private final Batcher batch;
  private final Operations operations;
  private final Rack rack;
  private final JigSupply supply;
  private final JigPins pins;
  private final JigClock clock = new JigClock();
  private final Map<BusTiming, CycleTime> cycles = new HashMap<>();
  private volatile boolean interrupted;
  private boolean broken;
  private @Nullable Sight camera;
  private Wiper wiper = Wiper.NO_ONE;

  /** With a {@code camera} over the glass, it is consulted once the jig has caught up. */
  public JigBench(Jig jig, Profile part, Instruments instruments, @Nullable Sight camera) {
    this.jig = jig;
    this.part = part;
    this.instruments = instruments;
    this.camera = camera;
    batch = new Batcher(jig, this::inspect);
    operations = new Operations(jig, batch);
    rack =
        new Rack(
            new JigOwn(jig, batch, operations, instruments.lab()),
            instruments,
            part.rails().stream().map(Rail::role).toList());
    jig.closeWith(rack);
    supply = new JigSupply(part, instruments, rack);
    pins = new JigPins(part.bus(), operations, supply::live);
    if (knowsPart()) {
      instruments
          .lab()
          .adaptors()
          .mismatch(operations.adaptorOhms(), part.part())
          .ifPresent(
              why -> {
                throw jig.fault("no power was applied: " + why);
              });
    }
  }

  void fit(Sight newCamera) {
    camera = newCamera;
  }

  /** Says who can be asked to clean the glass. */
  public void wipedBy(Wiper person) {
    wiper = person;
  }

  @Override
  public Wiper wiper() {
    return wiper;
  }

  /** Ends the test at the jig's next reply. May be called from any thread. */
  public void interrupt() {
    interrupted = true;
  }

  private void inspect(Message.Reply reply) {
    clock.queued = Duration.ZERO;
    if (!broken && (interrupted || !jig.seated())) {
      broken = true;
      throw new BenchFault(
          interrupted
              ? "the test was interrupted"
              : "the socket was opened in mid-test; seat the module, and test it again");
    }
    if (reply.status() == Message.OVER_CURRENT) {
      throw supply.tripped(reply.body().hasRemaining() ? reply.body().get() : 0);
    }
  }

  @Override
  public void standDown() {
    rack.starve(Codes.CHANNELS);
  }

  @Override
  public boolean knowsPart() {
    return jig.identity().has(Identity.Capability.ADAPTOR);
  }

  @Override
  public String description() {
    return "jig " + Names.quote(jig.identity().name()) + " on " + jig.port();
  }

  @Override
  public String benchName() {
    return description();
  }

  @Override
  public boolean simulated() {
    return jig.identity().has(Identity.Capability.SIMULATED);
  }

  @Override
  public List<String> notes() {
    return Note.texts(typedNotes());
  }

  @Override
  public List<Note> typedNotes() {
    List<Note> notes = new ArrayList<>(rack.notes());
    for (Rail rail : part.rails()) {
      if (supply.burdenVolts(rail.name()) > 0) {
        notes.add(
            Note.instrument(
                "the lowest setting of "
                    + rail.name()
                    + " is raised by "
                    + Numbers.plain(supply.burdenVolts(rail.name()), "V")
                    + ", for the current meter's burden"));
      }
    }
    notes.add(
        Note.incidental(
            jig.roundTrips() + " round trips to the jig, and " + jig.retries() + " retries"));
    if (!simulated()) {
      notes.add(
          Note.fact(
              "The jig is never faster than the printed bus timing, but may be slower: the timing"
                  + " checks hold only as far as it reaches."));
    }
    return notes;
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public PowerSupply supply() {
    return supply;
  }

  @Override
  public ParallelBus parallel() {
    return jig.identity().having(Identity.Capability.PARALLEL, () -> pins);
  }

  @Override
  public SpiBus spi() {
    return jig.identity().having(Identity.Capability.SPI, () -> pins);
  }

  @Override
  public I2cBus i2c() {
    return jig.identity().having(Identity.Capability.I2C, () -> pins);
  }

  @Override
  public CycleTime cycleTime(BusTiming asked) {
    return cycles.computeIfAbsent(asked, new Stopwatch(jig, batch, operations, part)::cycleTime);
  }

  @Override
  public ResetLine resetLine() {
    return pins;
  }

  @Override
  public Sight sight() {

    if (camera != null) {
      return new CaughtUp(camera, batch::flush);
    }
    if (!jig.identity().has(Identity.Capability.SIGHT)) {
      return Bench.super.sight();
    }
    return new Sight() {
      @Override
      public Frame look() {
        return operations.look(part.glass());
      }

      @Override
      public String name() {
        return simulated() ? Sight.super.name() : "jig's own sight";
      }

      @Override
      public double uncertaintyPercent() {
        return SIGHT_UNCERTAINTY_PERCENT;
      }
    };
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
  public boolean typicalIsGolden() {
    return simulated() && jig.identity().has(Identity.Capability.REFERENCE);
  }

  @Override
  public Optional<Glyphs> approvedGlyphs() {
    return typicalIsGolden() ? Optional.of(Glyphs.drawings()) : Optional.empty();
  }

  @Override
  public Optional<byte[]> approvedFontRom() {
    return Optional.ofNullable(instruments.fontRom())
        .map(ByteBuffer::array)
        .or(() -> typicalIsGolden() ? Optional.of(StandInFontRom.content()) : Optional.empty());
  }

  @Override
  public void catchUp() {
    // An empty queue would not be sent.
    clock.pause(Duration.ofMillis(1));
    batch.flush();
  }

  @Override
  public List<String> takeMisuse() {
    return Complaint.words(takeComplaints());
  }

  @Override
  public List<Complaint> takeComplaints() {
    batch.flush();
    return jig.hasComplaints() ? operations.complaints() : List.of();
  }

  /** The jig's own clock, and the waits that are still in the queue. */
  private final class JigClock implements Clock {
    Duration queued = Duration.ZERO;

    @Override
    public Duration elapsed() {
      return jig.elapsed().plus(queued);
    }

    @Override
    public void pause(Duration duration) {
      operations.pause(duration);
      queued = queued.plus(duration);
    }
  }
}
