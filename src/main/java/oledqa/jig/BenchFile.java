package oledqa.jig;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import oledqa.camera.Mount;
import oledqa.input.InputException;
import oledqa.input.Setting;
import org.jspecify.annotations.Nullable;

/** Reads the file that describes a bench: its jigs, their instruments and their calibration. */
public final class BenchFile {
  /** The instruments that {@code model} can name, one to a line. */
  private static final List<Model<?>> MODELS = List.of();

  private static final int LARGEST_DUMP = 16 << 20;

  private BenchFile() {}

  public static List<Station> read(Path file) {
    return read(file, MODELS);
  }

  static List<Station> read(Path file, List<Model<?>> models) {
    Setting top = Setting.read(file).only("name", "fontRomDump", "jigs");
    String bench = top.get("name").text();
    ByteBuffer dump =
        top.find("fontRomDump")
            .map(name -> name.parse(text -> dump(file.resolveSibling(text))))
            .orElse(null);
    List<Station> stations = new ArrayList<>();
    top.get("jigs")
        .entries()
        .forEach(
            (name, jig) -> {
              if (!name.matches("[A-Za-z0-9_-]{1,40}")) {
                throw jig.problem("use up to 40 letters, digits and hyphens in a jig's name");
              }
              jig.only(
                  "port",
                  "supplyTolerance",
                  "supply",
                  "current",
                  "voltage",
                  "light",
                  "handMeter",
                  "camera");
              String port = jig.get("port").text();
              if (stations.stream().anyMatch(other -> other.port().equals(port))) {
                throw jig.get("port").problem("another jig has this port");
              }
              Path stem =
                  file.resolveSibling(
                      String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")
                          + "."
                          + name);
              Path zeros = stem.resolveSibling(stem.getFileName() + ".zeros");
              stations.add(
                  new Station(
                      bench + "/" + name,
                      port,
                      instruments(
                          jig, models, Files.exists(zeros) ? Zeros.read(zeros) : Zeros.NONE, dump),
                      zeros,
                      jig.find("camera").map(camera -> Mount.read(camera, stem)).orElse(null)));
            });
    if (stations.isEmpty()) {
      throw top.get("jigs").problem("name at least one jig");
    }
    return stations;
  }

  private static Instruments instruments(
      Setting jig, List<Model<?>> models, Zeros zeros, @Nullable ByteBuffer dump) {
    List<Outboard> outboard = Outboard.read(jig, models);
    jig.find("supply")
        .ifPresent(
            supply -> supply.only(Outboard.keys(outboard, Slot.SUPPLY).toArray(String[]::new)));
    // A jig that is read by hand need have no light meter of its own.
    Optional<Setting> hand = jig.find("handMeter");
    Setting light = jig.find("light").or(() -> hand).orElseGet(() -> jig.get("light"));
    Map<String, Double> perLux = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    light.find("luminancePerLux").ifPresent(all -> perLux.putAll(all.each(Setting::positive)));
    return new Instruments(
        meter(jig.get("current"), "current meter", Outboard.keys(outboard, Slot.CURRENT)),
        meter(jig.get("voltage"), "voltmeter", Outboard.keys(outboard, Slot.VOLTAGE)),
        meter(
            light,
            "light meter",
            Stream.concat(
                Stream.of("colour", "luminancePerLux"), Outboard.keys(outboard, Slot.LIGHT))),
        light.get("colour").positive(),
        jig.get("supplyTolerance").positive(),
        perLux,
        zeros,
        dump,
        hand.map(BenchFile::handMeter).orElse(null),
        false,
        outboard);
  }

  private static HandHeld handMeter(Setting meter) {
    return new HandHeld(
        meter(meter, "luminance meter", Stream.of("colour")), meter.get("colour").positive());
  }

  private static Meter meter(Setting meter, String kind, Stream<String> moreKeys) {
    meter.only(
        Stream.concat(Stream.of("name", "percent", "floor", "calibrated", "due"), moreKeys)
            .toArray(String[]::new));
    LocalDate calibrated = meter.get("calibrated").date();
    LocalDate due = meter.get("due").date();
    if (calibrated.isAfter(LocalDate.now(ZoneId.systemDefault()))) {
      throw meter
          .get("calibrated")
          .problem("is in the future; check the year, and this computer's clock");
    }
    if (due.isBefore(calibrated)) {
      throw meter.get("due").problem("is before the day of calibration, " + calibrated);
    }
    String name = kind + meter.find("name").map(given -> " " + given.text()).orElse("");
    return new Meter(
        name,
        meter.get("percent").positive() / 100,
        meter.get("floor").positive(),
        calibrated,
        due);
  }

  private static ByteBuffer dump(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST_DUMP + 1);
      if (bytes.length == 0 || bytes.length > LARGEST_DUMP) {
        throw new InputException(file + ": a dump must have from 1 byte to 16 MB");
      }
      return ByteBuffer.wrap(bytes);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
