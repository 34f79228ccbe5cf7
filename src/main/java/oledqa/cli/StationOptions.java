package oledqa.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.jig.BenchFile;
import oledqa.jig.Station;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a jig. */
final class StationOptions {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      order = 70,
      description = "Use the jig on this serial port, or usb:SERIAL.")
  private @Nullable String port;

  @Option(
      names = "--bench",
      paramLabel = "FILE",
      order = 71,
      description = "Use the jig and instruments that this file describes.")
  private @Nullable Path bench;

  @Option(
      names = "--jig",
      paramLabel = "NAME",
      order = 72,
      description = "Which of the bench file's jigs.")
  private @Nullable String jig;

  private @Nullable List<Station> named;

  /** One jig of a bench file, for a command whose {@code --port} means something else. */
  static Station only(Path bench, @Nullable String jig) {
    StationOptions options = new StationOptions();
    options.bench = bench;
    options.jig = jig;
    return options.station().orElseThrow();
  }

  /** The jigs named; none means the emulator. */
  List<Station> stations() {
    if (named == null) {
      named = read();
    }
    return named;
  }

  private List<Station> read() {
    if (port != null && bench != null) {
      throw new InputException("give --port or --bench, not both");
    }
    if (bench == null) {
      if (jig != null) {
        throw new InputException("--jig needs --bench");
      }
      return port == null ? List.of() : List.of(Station.at(port));
    }
    List<Station> all = BenchFile.read(bench);
    return jig == null ? all : List.of(Names.find("jig", jig, all, Station::shortName));
  }

  /** For a command that uses one jig at most. */
  Optional<Station> station() {
    List<Station> stations = stations();
    if (stations.size() > 1) {
      throw new InputException(
          bench
              + " has several jigs; choose with --jig from "
              + stations.stream().map(Station::shortName).collect(joining(", ")));
    }
    return stations.stream().findFirst();
  }
}
