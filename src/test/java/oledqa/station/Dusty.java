package oledqa.station;

import java.util.List;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.bench.Wiper;
import oledqa.emulator.Grime;
import oledqa.emulator.Studio;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Population;
import oledqa.part.Profile;

/** A socket under a camera, whose unit has dust on it and one dead dot. */
final class Dusty implements Fixture {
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
    return (attendant, test) -> {
      Profile part = job.work().asMade();
      List<Fault> dead = List.of(Fault.parse("dead-dot:12,3", part));
      Bench bench =
          new Studio(part)
              .bench(Population.goodUnit(part, 4).with(List.of(), dead), Grime.DUST, true);
      test.accept(
          new Forwarding(bench) {
            @Override
            public Wiper wiper() {
              return (request, meanwhile) ->
                  attendant.askToWipe(name(), request, meanwhile)
                      && bench.wiper().wipe(request, meanwhile);
            }
          });
    };
  }
}
