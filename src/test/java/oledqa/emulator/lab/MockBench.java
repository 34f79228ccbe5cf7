package oledqa.emulator.lab;

import java.io.IOException;
import java.nio.file.Path;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Cable;
import oledqa.jig.JigServer;
import oledqa.part.Profile;

/**
 * A served jig with sight on a pseudo-terminal, and mocks that read its module. Their delays pass
 * only on the jig's clock. Add the mocks, and then {@link #start}.
 */
public final class MockBench extends MockRack {
  public final EmulatedBench module;
  private final Profile part;
  private Long adaptorOhms;
  private boolean seated = true;
  private Cable cable;

  public MockBench(Profile part, Specimen unit) {
    this(part, new EmulatedBench(part, unit));
  }

  private MockBench(Profile part, EmulatedBench module) {
    super(part, new Circuit(module), false);
    this.part = part;
    this.module = module;
    adaptorOhms = Circuit.adaptorOhms(part);
  }

  /** Seats another adaptor than the part's: 0xFFFFFFFFL is none, and 0 a short. */
  public MockBench adaptor(long ohms) {
    adaptorOhms = ohms;
    return this;
  }

  /** Makes it a jig with its own supply and meters, in place of a relay jig. */
  public MockBench ownSupply() {
    adaptorOhms = null;
    return this;
  }

  public MockBench empty() {
    seated = false;
    return this;
  }

  /** Serves the jig, and returns a bench file for it in this folder. */
  public Path start(Path folder) throws IOException, InterruptedException {
    cable =
        new Cable(folder).serve(new JigServer(part, module, seated, true, circuit, adaptorOhms));
    return benchFile(folder, port());
  }

  /** The host's end of the jig's cable. */
  public String port() {
    return cable.port();
  }

  @Override
  public void close() {
    try {
      if (cable != null) {
        cable.close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      super.close();
    }
  }
}
