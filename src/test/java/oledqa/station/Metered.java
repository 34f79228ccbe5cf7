package oledqa.station;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.bench.HandMeter;
import oledqa.bench.Reading;
import oledqa.bench.Sight;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.picture.Frame;

/** A good emulated unit under a hand-held meter, which notes what is typed and tells the truth. */
final class Metered implements Fixture {
  final List<Double> typed = new CopyOnWriteArrayList<>();

  /** What the page last showed as the glass. */
  volatile Frame seen;

  @Override
  public String name() {
    return "Jig";
  }

  @Override
  public boolean simulated() {
    return true;
  }

  @Override
  public Loan take(Job job, String serial) {
    return (attendant, test) ->
        test.accept(new WithMeter(new EmulatedBench(job.work().asMade(), Specimen.TYPICAL)));
  }

  @Override
  public Loan takeFirstArticle(Profile asMade) {
    return (attendant, test) ->
        test.accept(new WithMeter(new EmulatedBench(asMade, Specimen.TYPICAL)));
  }

  private final class WithMeter extends Forwarding implements HandMeter {
    WithMeter(Bench base) {
      super(base);
    }

    @Override
    public Sight sight() {
      return new Tapped(super.sight(), frame -> seen = frame);
    }

    @Override
    public Optional<HandMeter> handMeter() {
      return Optional.of(this);
    }

    @Override
    public String name() {
      return "hand-held meter";
    }

    @Override
    public Reading luminance(double figure) {
      typed.add(figure);
      return photometer().measure().luminance();
    }

    @Override
    public double colour() {
      return 0.004;
    }

    @Override
    public void requireInDate() {}
  }
}
