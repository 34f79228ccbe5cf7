package oledqa.desk;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Specimen;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.jig.BenchFile;
import oledqa.jig.Jig;
import oledqa.jig.Station;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.suite.UnitSource;

/** The unit that the system properties name, for a run that Cucumber or JUnit starts. Internal. */
public final class UnitByProperties implements UnitSource {
  private static Optional<String> property(String name) {
    return Optional.ofNullable(System.getProperty("oledqa." + name))
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }

  private static List<Path> paths(String name) {
    return property(name).stream()
        .flatMap(value -> Arrays.stream(value.split(File.pathSeparator, -1)))
        .map(Path::of)
        .toList();
  }

  @Override
  public Seated seat() {
    return seat(
        property("part")
            .orElseThrow(
                () ->
                    new InputException(
                        "name the part, as in -Doledqa.part=MI1602AO-WP; 'oledqa parts' lists"
                            + " them")));
  }

  /** A unit of this part, whatever {@code oledqa.part} says. */
  public Seated seat(String name) {
    Profile made = new Catalogue(paths("parts"), List.of()).find(name);
    String golden = Places.of(property("golden").orElse(null), "OLEDQA_GOLDEN", "golden");
    Approvals approvals =
        new Approvals(
            more ->
                new Catalogue(
                    paths("parts"),
                    Stream.concat(paths("overlay").stream(), more.stream()).toList()),
            golden.equals("none") ? null : Path.of(golden));
    List<Fault> faults =
        property("fault").stream()
            .flatMap(all -> Arrays.stream(all.split("\\s+", -1)))
            .map(text -> Fault.parse(text, made))
            .toList();
    if (property("bench").isEmpty()) {
      return new Seated(
          approvals.catalogue(true).find(name),
          new EmulatedBench(made, Specimen.TYPICAL.with(List.of(), faults)),
          () -> {});
    }
    if (!faults.isEmpty()) {
      throw new InputException("oledqa.fault is for the emulator, and oledqa.bench names a jig");
    }
    List<Station> jigs = BenchFile.read(paths("bench").get(0));
    if (jigs.size() > 1 && property("jig").isEmpty()) {
      throw new InputException("the bench has several jigs; choose one with -Doledqa.jig");
    }
    Station station =
        property("jig")
            .map(jig -> Names.find("jig", jig, jigs, Station::shortName))
            .orElse(jigs.get(0));
    Jig jig = Jig.open(station.port(), Jig.PATIENCE);
    try {
      if (!jig.seated()) {
        throw new BenchFault(jig.port() + ": the socket is empty; seat the module, and run again");
      }
      Bench bench = station.bench(jig, made);
      return new Seated(approvals.catalogue(bench.simulated()).find(name), bench, jig::close);
    } catch (RuntimeException e) {
      jig.close();
      throw e;
    }
  }
}
