package oledqa.emulator;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import oledqa.bench.Bench;
import oledqa.bench.Clock;
import oledqa.bench.Complaint;
import oledqa.bench.I2cBus;
import oledqa.bench.ParallelBus;
import oledqa.bench.Photometer;
import oledqa.bench.PowerSupply;
import oledqa.bench.ResetLine;
import oledqa.bench.Sight;
import oledqa.bench.SpiBus;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Specimen;
import oledqa.font.Glyphs;
import oledqa.font.StandInFontRom;
import oledqa.input.Names;
import oledqa.part.Profile;
import oledqa.picture.Frame;
import oledqa.verdict.Note;
import org.jspecify.annotations.Nullable;

/** A fully equipped bench with one emulated unit in it. */
public final class EmulatedBench implements Bench {

  private final Profile profile;
  private final Specimen specimen;
  private final VirtualClock clock;
  private final Misuse misuse = new Misuse();
  private final OledModule module;
  private final EmulatedSupply supply;
  private final Terminals terminals;
  private final EmulatedOptics optics;
  private final Port port;

  public EmulatedBench(Profile profile, Specimen specimen) {
    this(profile, specimen, null);
  }

  /** With {@code nanos}, the module follows that clock, and no operation takes time of its own. */
  public EmulatedBench(Profile profile, Specimen specimen, @Nullable LongSupplier nanos) {
    this.clock = new VirtualClock(nanos);
    this.profile = profile;
    this.specimen = specimen;
    Noise noise = new Noise(specimen);
    module = new OledModule(profile, specimen, clock, misuse);
    supply = new EmulatedSupply(profile, module, clock, noise);
    terminals = new Terminals(profile, module, noise.awkwardness());
    optics = new EmulatedOptics(terminals, module, clock, noise);
    Wiring wiring = new Wiring(profile, specimen, module, clock, misuse);
    port =
        switch (profile.bus()) {
          case PARALLEL -> new ParallelPort(wiring);
          case SPI -> new SpiPort(wiring);
          case I2C -> new I2cPort(wiring);
        };
  }

  @Override
  public String description() {
    return benchName() + (specimen.spread().noisy() ? ", seed " + specimen.seed() : "");
  }

  @Override
  public String benchName() {
    return "reference emulator" + (specimen.spread().noisy() ? "" : ", typical unit");
  }

  @Override
  public boolean simulated() {
    return true;
  }

  @Override
  public List<String> notes() {
    return Note.texts(typedNotes());
  }

  @Override
  public List<Note> typedNotes() {
    List<Note> notes = new ArrayList<>();
    if (!specimen.faults().isEmpty()) {
      notes.add(
          Note.incidental(
              "Injected: "
                  + specimen.faults().stream().map(Fault::toString).collect(joining(" "))));
    }
    if (!specimen.variants().isEmpty()) {
      notes.add(
          Note.incidental(
              "Controller variants: "
                  + specimen.variants().stream().map(Names::of).collect(joining(", "))));
    }
    if (typicalIsGolden()) {
      notes.add(
          Note.fact(
              "The emulator's typical unit stands in for a golden unit, where none has been"
                  + " captured."));
    } else {
      notes.add(
          Note.fact(
              "Glyph style "
                  + specimen.glyphStyle()
                  + ": its glyphs and font ROM are not the built-in ones."));
    }
    if (profile.controller().character()) {
      notes.add(Note.fact("Glyph shapes are this project's own drawings, not the silicon's."));
    }
    if (profile.fontRom()) {
      notes.add(Note.fact("The font ROM's content is a stand-in, not the real chip's."));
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
    return port instanceof ParallelBus bus ? bus : Bench.super.parallel();
  }

  @Override
  public SpiBus spi() {
    return port instanceof SpiBus pins ? pins : Bench.super.spi();
  }

  @Override
  public I2cBus i2c() {
    return port instanceof I2cBus pins ? pins : Bench.super.i2c();
  }

  @Override
  public ResetLine resetLine() {
    return port instanceof ResetLine pins ? pins : Bench.super.resetLine();
  }

  @Override
  public Sight sight() {
    return optics;
  }

  /** The true light of each dot, for a {@link Photographer}. */
  public Frame.Source light() {
    return module.light();
  }

  /** The module itself, for a supply and meters other than this bench's. */
  public Terminals terminals() {
    return terminals;
  }

  @Override
  public Photometer photometer() {
    return optics;
  }

  @Override
  public boolean typicalIsGolden() {
    return specimen.glyphStyle() == 0;
  }

  @Override
  public Optional<Glyphs> approvedGlyphs() {
    return typicalIsGolden() ? Optional.of(Glyphs.drawings()) : Optional.empty();
  }

  @Override
  public Optional<byte[]> approvedFontRom() {
    return typicalIsGolden() ? Optional.of(StandInFontRom.content()) : Optional.empty();
  }

  @Override
  public List<String> takeMisuse() {
    return Complaint.words(takeComplaints());
  }

  @Override
  public List<Complaint> takeComplaints() {
    module.checkStill();
    return misuse.take();
  }
}
