package oledqa.jig;

import java.util.Optional;
import java.util.function.Consumer;
import oledqa.bench.Dirt;
import oledqa.bench.Sight;
import oledqa.picture.Dots;
import oledqa.picture.Frame;

/** A camera that looks only once the jig has done all that was queued. */
record CaughtUp(Sight camera, Runnable flush) implements Sight {
  @Override
  public Frame look() {
    flush.run();
    return camera.look();
  }

  @Override
  public Frame gauge() {
    flush.run();
    return camera.gauge();
  }

  @Override
  public Frame withFaintLight(Frame last) {
    return camera.withFaintLight(last);
  }

  @Override
  public boolean locate(Consumer<Dots> show) {
    return camera.locate(show.andThen(shown -> flush.run()));
  }

  @Override
  public Optional<Dirt> dirt(String serial) {
    return camera.dirt(serial);
  }

  @Override
  public Optional<Dirt> dirtNow() {
    flush.run();
    return camera.dirtNow();
  }

  @Override
  public void lookAfresh() {
    flush.run();
    camera.lookAfresh();
  }

  @Override
  public Optional<Photograph> photograph() {
    return camera.photograph();
  }

  @Override
  public boolean live() {
    return camera.live();
  }

  @Override
  public String name() {
    return camera.name();
  }

  @Override
  public double uncertaintyPercent() {
    return camera.uncertaintyPercent();
  }
}
