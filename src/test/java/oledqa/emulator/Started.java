package oledqa.emulator;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.bench.Bench;
import oledqa.driver.Host;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Spread;
import oledqa.part.Profile;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.trace.Trace;

/** A typical unit with some faults, on a bench, after its standard start-up. */
final class Started {
  private static final long SEED = 7;

  final Profile part;
  final Bench bench;
  final Host host;

  Started(String partNumber, String... faults) {
    part = Runs.PARTS.find(partNumber);
    List<Fault> parsed = Stream.of(faults).map(fault -> Fault.parse(fault, part)).toList();
    bench = new EmulatedBench(part, new Specimen(SEED, Spread.TYPICAL, Set.of(), parsed));
    host = new Host(part, bench);
    host.start(StartUp.STANDARD);
  }

  Started send(String trace) {
    host.send(Trace.parse(trace));
    return this;
  }

  Started draw(Dots.Rule rule) {
    host.draw(part.glass().picture(rule));
    return this;
  }

  Started allLit() {
    return draw((x, y) -> true);
  }

  Started pause(int millis) {
    bench.clock().pause(Duration.ofMillis(millis));
    return this;
  }

  Frame look() {
    return bench.sight().look();
  }

  Dots dots() {
    return look().dots();
  }

  double light() {
    return bench.photometer().measure().luminance().value();
  }

  double milliamps() {
    return bench.supply().milliamps(part.logicRail().name()).value();
  }
}
