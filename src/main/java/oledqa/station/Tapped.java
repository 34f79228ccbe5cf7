package oledqa.station;

import java.util.Optional;
import java.util.function.Consumer;
import oledqa.bench.Dirt;
import oledqa.bench.Sight;
import oledqa.picture.Dots;
import oledqa.picture.Frame;

/** A sight that passes each frame to a listener too. */
record Tapped(Sight sight, Consumer<Frame> listener) implements Sight {
  @Override
  public Frame look() {
    return passOn(sight.look());
  }

  @Override
  public Frame gauge() {
    return passOn(sight.gauge());
  }

  private Frame passOn(Frame frame) {
    listener.accept(frame);
    return frame;
  }

  @Override
  public Frame withFaintLight(Frame last) {
    return sight.withFaintLight(last);
  }

  @Override
  public boolean locate(Consumer<Dots> show) {
    return sight.locate(show);
  }

  @Override
  public Optional<Dirt> dirt(String serial) {
    return sight.dirt(serial);
  }

  @Override
  public Optional<Dirt> dirtNow() {
    return sight.dirtNow();
  }

  @Override
  public void lookAfresh() {
    sight.lookAfresh();
  }

  @Override
  public Optional<Photograph> photograph() {
    return sight.photograph();
  }

  @Override
  public boolean live() {
    return sight.live();
  }

  @Override
  public String name() {
    return sight.name();
  }

  @Override
  public double uncertaintyPercent() {
    return sight.uncertaintyPercent();
  }
}
