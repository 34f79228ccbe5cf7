package oledqa.station;

import java.util.function.Consumer;
import oledqa.bench.Sight;
import oledqa.picture.Frame;

/** A sight that passes each frame to a listener too. */
record Tapped(Sight sight, Consumer<Frame> listener) implements Sight {
  @Override
  public Frame look() {
    Frame frame = sight.look();
    listener.accept(frame);
    return frame;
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
