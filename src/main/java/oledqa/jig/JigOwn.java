package oledqa.jig;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import oledqa.bench.BenchFault;
import oledqa.instrument.Instrument;
import oledqa.instrument.Placed;
import oledqa.instrument.Surroundings;
import oledqa.part.Rail;

/** The rails and meters of a jig on a port. It is kept awake while another instrument is slow. */
final class JigOwn implements Own, Surroundings {
  private static final Duration BETWEEN_SIGNS_OF_LIFE = Duration.ofMillis(400);

  private final Jig jig;
  private final Batcher batch;
  private final Operations operations;
  private final List<String> ports;
  private long flushedAt = System.nanoTime();
  private boolean closed;

  JigOwn(Jig jig, Batcher batch, Operations operations, Lab lab) {
    this.jig = jig;
    this.batch = batch;
    this.operations = operations;
    this.ports = lab.ports();
  }

  @Override
  public boolean has(Identity.Capability capability) {
    return jig.identity().has(capability);
  }

  @Override
  public void flush() {
    batch.flush();
  }

  @Override
  public void poll() {
    operations.pause(Duration.ofNanos(1000));
    batch.flush();
    flushedAt = System.nanoTime();
  }

  @Override
  public void meanwhile() {
    if (!closed && System.nanoTime() - flushedAt > BETWEEN_SIGNS_OF_LIFE.toNanos()) {
      poll();
    }
  }

  @Override
  public void shutDown() {
    operations.shutDown();
  }

  @Override
  public Instrument open(Placed placed) {
    return placed.model().open(placed, this);
  }

  @Override
  public String port(String typed) {
    SerialPorts.load();
    return SerialPorts.resolve(typed, SerialPorts::list);
  }

  @Override
  public List<String> ports() {
    List<String> found = new ArrayList<>();
    for (String typed : ports) {
      try {
        File named = new File(port(typed));
        found.add(named.getPath());
        found.add(named.exists() ? named.getCanonicalPath() : named.getPath());
      } catch (BenchFault | IOException ignored) {
        // A port that is not there cannot be probed.
      }
    }
    return found.stream().distinct().toList();
  }

  @Override
  public void railOn(Rail.Role rail, Feed feed) {
    operations.railOn(rail, feed.volts(), feed.limitMilliamps());
  }

  @Override
  public void railOff(Rail.Role rail) {
    operations.railOff(rail);
  }

  @Override
  public DoubleSupplier milliamps(Rail.Role rail) {
    return operations.milliamps(rail);
  }

  @Override
  public double volts(Rail.Role rail) {
    return operations.volts(rail);
  }

  @Override
  public Light light() {
    return operations.light();
  }

  @Override
  public void close() {
    closed = true;
  }
}
