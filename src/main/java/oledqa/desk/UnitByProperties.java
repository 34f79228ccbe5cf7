package oledqa.desk;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.jig.BenchFile;
import oledqa.jig.Station;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.suite.UnitSource;
import org.jspecify.annotations.Nullable;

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
                        "name the part, as in \"-Doledqa.part=MI1602AO-WP\"; 'oledqa parts' lists"
                            + " them")));
  }

  /** A unit of this part, whatever {@code oledqa.part} says. */
  public Seated seat(String name) {
    Profile made = new Catalogue(paths("parts"), List.of()).find(name);

    Approvals approvals =
        new Approvals(
            more ->
                new Catalogue(
                    paths("parts"),
                    Stream.concat(paths("overlay").stream(), more.stream()).toList()),
            new GoldenPlace(property("golden").orElse(null)).existing());
    UnitSocket.Seat seat = socket().seat(made, Unattended.NO_ONE);
    try {
      return new Seated(
          approvals.catalogue(seat.bench().simulated()).find(name), seat.bench(), seat::close);
    } catch (RuntimeException e) {
      seat.close();
      throw e;
    }
  }

  private static UnitSocket socket() {
    Optional<String> jig =
        Stream.of("bench", "port").filter(name -> property(name).isPresent()).findFirst();
    if (jig.isEmpty()) {
      List<String> faults =
          property("fault").stream().flatMap(all -> Arrays.stream(all.split("\\s+", -1))).toList();
      return EmulatedSocket.of(new EmulatedUnit(faults, List.of(), seed(), 0), false);
    }
    for (String name : List.of("fault", "seed")) {
      if (property(name).isPresent()) {
        throw new InputException(
            "oledqa." + name + " is for the emulator, and oledqa." + jig.get() + " names a jig");
      }
    }
    return new JigSocket(station());
  }

  private static @Nullable Long seed() {
    try {
      return property("seed").map(Long::valueOf).orElse(null);
    } catch (NumberFormatException e) {
      throw new InputException(
          "oledqa.seed must be a whole number, not " + Names.quote(property("seed").orElseThrow()),
          e);
    }
  }

  private static Station station() {
    Optional<String> port = property("port");
    if (port.isPresent()) {
      if (property("bench").isPresent()) {
        throw new InputException("give oledqa.port or oledqa.bench, not both");
      }
      if (property("jig").isPresent()) {
        throw new InputException("oledqa.jig needs oledqa.bench");
      }
      return Station.at(port.get());
    }
    List<Station> jigs = BenchFile.read(paths("bench").get(0));
    if (jigs.size() > 1 && property("jig").isEmpty()) {
      throw new InputException("the bench has several jigs; choose one with -Doledqa.jig");
    }
    return property("jig")
        .map(jig -> Names.find("jig", jig, jigs, Station::shortName))
        .orElse(jigs.get(0));
  }
}
