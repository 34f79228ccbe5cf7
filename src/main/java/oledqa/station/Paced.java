package oledqa.station;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.Forwarding;
import oledqa.bench.Sight;
import oledqa.desk.Seating;

/** An emulated bench that is slow enough to watch, and can be stopped as a jig can. */
final class Paced extends Forwarding {
  private final Duration eachLook;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private boolean looked;

  Paced(Bench base, Duration eachLook, Seating.Attendant attendant) {
    super(base);
    this.eachLook = eachLook;
    attendant.onGivingUp(stopped::countDown);
  }

  @Override
  public Sight sight() {
    return new Tapped(
        super.sight(),
        frame -> {
          // What is held is the picture before this one, which the page has by now.
          hold(looked ? eachLook : Duration.ZERO);
          looked = true;
        });
  }

  @Override
  public List<String> takeMisuse() {
    hold(Duration.ZERO);
    return super.takeMisuse();
  }

  private void hold(Duration time) {
    try {
      if (!stopped.await(time.toNanos(), TimeUnit.NANOSECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new BenchFault(Run.STOPPED);
  }
}
