package oledqa.desk;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Grime;
import oledqa.emulator.Photographer;
import oledqa.emulator.Studio;
import oledqa.emulator.lab.Circuit;
import oledqa.emulator.lab.Lab;
import oledqa.emulator.unit.Specimen;
import oledqa.input.InputException;
import oledqa.jig.JigServer;
import oledqa.jig.Line;
import oledqa.jig.MockedStation;
import oledqa.jig.SerialLine;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;

/** An emulated module behind a serial port, which answers as a jig would. Internal. */
public final class ServedJig {
  /**
   * Mock instruments to serve beside the jig.
   *
   * @param adaptor the part whose adaptor is seated, if it is not the module's own
   * @param say is told of each mock, and of each misuse that they see
   */
  public record Mocks(MockedStation station, @Nullable Profile adaptor, Consumer<String> say) {
    public Mocks {
      if (adaptor != null && !station.hasSupply()) {
        throw new InputException(
            "--adaptor needs a bench file with a 'supply', as only a relay jig reads one");
      }
    }
  }

  private final EmulatedBench bench;
  private final Circuit circuit;
  private final @Nullable Mocks mocks;
  private final JigServer server;
  private final Runnable camera;
  private final Consumer<Grime> soiling;
  private final Set<String> told = new HashSet<>();

  /**
   * Opens no port yet.
   *
   * @param sight whether the host may see the glass
   * @param photographs a folder in which to keep a photograph of the glass
   */
  public ServedJig(
      Profile part,
      EmulatedUnit emulated,
      boolean seated,
      boolean sight,
      @Nullable Path photographs) {
    this(part, emulated, seated, sight, photographs, null);
  }

  /** The same, with instruments that read the same module. */
  public ServedJig(
      Profile part,
      EmulatedUnit emulated,
      boolean seated,
      boolean sight,
      @Nullable Path photographs,
      @Nullable Mocks mocks) {
    Specimen unit = emulated.specimen(part);
    this.mocks = mocks;
    bench = new EmulatedBench(part, unit);
    circuit = new Circuit(bench);
    if (mocks == null) {
      server = new JigServer(part, bench, seated, sight);
    } else {
      long ohms = Circuit.adaptorOhms(mocks.adaptor() == null ? part : mocks.adaptor());
      server =
          new JigServer(
              part, bench, seated, sight, circuit, mocks.station().hasSupply() ? ohms : null);
    }
    // Whatever the seed, it is the same camera, so that one aim serves every unit.
    if (photographs == null) {
      camera = () -> {};
      soiling = grime -> {};
    } else {
      Photographer photographer = new Studio(part).photographer(0, unit.seed());
      camera = new PhotographFeed(photographs, bench, photographer)::refresh;
      soiling = grime -> photographer.soil(grime, unit.seed());
    }
  }

  /** Spoils its photographs with a kind of dirt, if one is named. */
  public void soil(@Nullable String kind) {
    if (kind != null) {
      soiling.accept(Grime.named(kind));
    }
  }

  /** Runs {@code ready} once every port is open, and answers until it is stopped or interrupted. */
  public void serve(String port, Runnable ready, BooleanSupplier stopped) {
    try (Lab lab = new Lab(circuit, mocks != null && mocks.station().slow())) {
      List<String> started = mocks == null ? List.of() : mocks.station().start(lab);
      try (Line line = SerialLine.open(port)) {
        started.forEach(this::tell);
        ready.run();
        server.serve(
            line,
            () -> {
              synchronized (bench) {
                camera.run();
              }
              circuit.misuse().forEach(what -> tell("Misuse: " + what));
              return !stopped.getAsBoolean() && !Thread.currentThread().isInterrupted();
            });
      }
    }
  }

  private void tell(String line) {
    if (mocks != null && told.add(line)) {
      mocks.say().accept(line);
    }
  }
}
