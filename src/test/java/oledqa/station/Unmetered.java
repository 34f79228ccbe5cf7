package oledqa.station;

import oledqa.bench.Forwarding;
import oledqa.bench.NotObserved;
import oledqa.bench.Photometer;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;

/** A good emulated unit, on a bench with a camera and no light meter. */
final class Unmetered implements Fixture {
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
    return takeFirstArticle(job.work().asMade());
  }

  @Override
  public Loan takeFirstArticle(Profile asMade) {
    return (attendant, test) ->
        test.accept(
            new Forwarding(new EmulatedBench(asMade, Specimen.TYPICAL)) {
              @Override
              public Photometer photometer() {
                throw NotObserved.lacking("a light meter");
              }
            });
  }
}
