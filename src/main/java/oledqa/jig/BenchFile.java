package oledqa.jig;

import static java.util.Objects.requireNonNull;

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
import oledqa.instrument.Model;
import oledqa.instrument.Models;
import oledqa.instrument.Placed;
import oledqa.instrument.ReadingCommand;
import oledqa.instrument.Slot;
import oledqa.part.Rail;
import org.jspecify.annotations.Nullable;

/** Reads the file that describes a bench: its jigs, their instruments and their calibration. */
public final class BenchFile {
  static final List<String> METER_KEYS = List.of("name", "percent", "floor", "calibrated", "due");
  static final List<String> LIGHT_KEYS = List.of("colour", "luminancePerLux");

  private static final int LARGEST_DUMP = 16 << 20;

  private BenchFile() {}

  public static List<Station> read(Path file) {
    Setting top = Setting.read(file).only("name", "fontRomDump", "models", "adaptors", "jigs");
    List<Model> models = Models.with(top.find("models").orElse(null));
    Adaptors adaptors = Adaptors.with(top.find("adaptors").orElse(null));
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    List<Placed> placed = new ArrayList<>();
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
              if (stations.stream().anyMatch(other -> samePort(other.port(), port))) {
                throw jig.get("port").problem("another jig has this port");
              }
              Path stem =
                  file.resolveSibling(
                      String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")
                          + "."
                          + name);
              Path zeros = stem.resolveSibling(stem.getFileName() + ".zeros");
              Lab lab = LabReader.read(jig, models, adaptors, folder, placed);
              placed.addAll(lab.placed());
              stations.add(
                  new Station(
                      bench + "/" + name,
                      port,
                      instruments(
                          jig, lab, Files.exists(zeros) ? Zeros.read(zeros) : Zeros.NONE, dump),
                      zeros,
                      jig.find("camera").map(camera -> Mount.read(camera, stem)).orElse(null)));
            });
    if (stations.isEmpty()) {
      throw top.get("jigs").problem("name at least one jig");
    }
    List<String> ports =
        Stream.concat(
                stations.stream().map(Station::port),
                placed.stream().filter(Placed::onSerialPort).map(Placed::at))
            .toList();
    return stations.stream().map(station -> station.among(ports)).toList();
  }

  /** Windows takes COM3 in any letter case, and so does {@code usb:SERIAL}. */
  static boolean samePort(String one, String other) {
    return one.startsWith("/") ? one.equals(other) : one.equalsIgnoreCase(other);
  }

  private static Instruments instruments(
      Setting jig, Lab lab, Zeros zeros, @Nullable ByteBuffer dump) {
    Instruments assumed = Instruments.assumed();
    // Every bench measures current. The rest can be left to the jig, with no calibration.
    jig.get("current");
    Optional<Setting> hand = jig.find("handMeter");
    Optional<Setting> light = LabReader.entries(jig, Slot.LIGHT).findFirst();
    if (LabReader.entries(jig, Slot.LIGHT).count() > 1) {
      throw jig.get("light").problem("a jig has only one light meter");
    }
    Map<String, Double> perLux = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    light
        .flatMap(entry -> entry.find("luminancePerLux"))
        .ifPresent(all -> perLux.putAll(all.each(Setting::positive)));
    return new Instruments(
        own(jig, Slot.CURRENT).orElse(assumed.current()),
        own(jig, Slot.VOLTAGE).orElse(assumed.voltage()),
        own(jig, Slot.LIGHT)
            .or(() -> lab.meter(Slot.LIGHT, Rail.Role.LOGIC))
            .or(() -> hand.map(entry -> meter(entry, Slot.LIGHT, "")))
            .orElse(assumed.light()),
        light.or(() -> hand).map(entry -> colour(entry, lab)).orElse(assumed.colour()),
        jig.get("supplyTolerance").positive(),
        perLux,
        zeros,
        dump,
        hand.map(BenchFile::handMeter).orElse(null),
        false,
        lab);
  }

  /** Not a number for a meter that gives none. A command may or may not. */
  private static double colour(Setting light, Lab lab) {
    Optional<Model> model = lab.serving(Slot.LIGHT, Rail.Role.LOGIC).map(Placed::model);
    if (model
        .filter(
            each ->
                !each.colour()
                    || (each instanceof ReadingCommand && light.find("colour").isEmpty()))
        .isPresent()) {
      return Double.NaN;
    }
    return light.get("colour").positive();
  }

  private static Optional<Meter> own(Setting jig, Slot slot) {
    List<Setting> own = LabReader.entries(jig, slot).filter(LabReader::ownMeter).toList();
    if (own.size() > 1) {
      throw own.get(1)
          .problem("the jig's own meter has an entry already; another needs 'model' and 'at'");
    }
    return own.stream()
        .findFirst()
        .map(entry -> meter(only(entry, slot == Slot.LIGHT ? LIGHT_KEYS : List.of()), slot, ""));
  }

  private static Setting only(Setting meter, List<String> moreKeys) {
    return meter.only(Stream.concat(METER_KEYS.stream(), moreKeys.stream()).toArray(String[]::new));
  }

  private static HandHeld handMeter(Setting meter) {
    return new HandHeld(
        meter(only(meter, List.of("colour")), "luminance meter", ""),
        meter.get("colour").positive());
  }

  static Meter meter(Setting meter, Slot slot, String model) {
    return meter(
        meter,
        slot == Slot.LIGHT ? "light meter" : slot == Slot.CURRENT ? "current meter" : "voltmeter",
        model);
  }

  private static Meter meter(Setting meter, String kind, String model) {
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
    return new Meter(
        (kind + " " + meter.find("name").map(Setting::text).orElse(model)).strip(),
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
