package oledqa.station;

import java.util.function.Consumer;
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
