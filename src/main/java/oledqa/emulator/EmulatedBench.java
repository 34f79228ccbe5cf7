package oledqa.emulator;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.bench.ApprovedSample;
import oledqa.bench.Bench;
import oledqa.bench.Clock;
import oledqa.bench.ParallelBus;
import oledqa.bench.Photometer;
import oledqa.bench.PowerSupply;
import oledqa.bench.Sight;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Specimen;
import oledqa.font.Glyphs;
import oledqa.input.Names;
import oledqa.part.Profile;

/** A fully equipped bench with one emulated unit in it. */
public final class EmulatedBench implements Bench {
  private final Specimen specimen;
  private final VirtualClock clock = new VirtualClock();
  private final Misuse misuse = new Misuse();
  private final OledModule module;
  private final EmulatedSupply supply;
  private final EmulatedOptics optics;
  private final Port port;

  public EmulatedBench(Profile profile, Specimen specimen) {
    this.specimen = specimen;
    Noise noise = new Noise(specimen);
    module = new OledModule(profile, specimen, clock, misuse);
    supply = new EmulatedSupply(profile, module, clock, noise);
    optics = new EmulatedOptics(profile.glass(), module, clock, noise);
    port = new ParallelPort(profile, specimen, module, clock, misuse);
  }

  @Override
  public String description() {
    return "reference emulator, "
        + (specimen.spread().noisy() ? "seed " + specimen.seed() : "typical unit");
  }

  @Override
  public boolean simulated() {
    return true;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!specimen.faults().isEmpty()) {
      notes.add(
          "Injected: " + specimen.faults().stream().map(Fault::toString).collect(joining(" ")));
    }
    if (!specimen.variants().isEmpty()) {
      notes.add(
          "Controller variants: "
              + specimen.variants().stream().map(Names::of).collect(joining(", ")));
    }
    notes.add("Glyph shapes are this project's own drawings, not the silicon's.");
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
  public Sight sight() {
    return optics;
  }

  @Override
  public Photometer photometer() {
    return optics;
  }

  @Override
  public Optional<ApprovedSample> approvedSample() {
    return Optional.of(Glyphs::drawings);
  }

  @Override
  public List<String> takeMisuse() {
    module.checkStill();
    return misuse.take();
  }
}
