package oledqa.jig;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.part.Curve;
import oledqa.part.Rail;
import org.jspecify.annotations.Nullable;

/**
 * What a jig reads with an empty socket, to be taken from its readings of a unit.
 *
 * @param leakage mA by volts, for each channel
 */
public record Zeros(@Nullable LocalDate taken, Map<Rail.Role, Curve> leakage, double darkLux) {
  static final Zeros NONE = new Zeros(null, Map.of(), 0);

  static Zeros read(Path file) {
    Setting top = Setting.read(file).only("taken", "darkLux", "leakage");
    Map<Rail.Role, Curve> leakage = new EnumMap<>(Rail.Role.class);
    top.get("leakage")
        .entries()
        .forEach(
            (name, curve) ->
                leakage.put(
                    curve.check(() -> Names.find("channel", name, Rail.Role.class)),
                    Curve.read(curve, Setting::number)));
    return new Zeros(top.get("taken").date(), leakage, top.get("darkLux").number());
  }

  void write(Path file) {
    StringBuilder text =
        new StringBuilder("# Written by 'oledqa jig check'. Leakage is in mA, by volts.\n");
    text.append("taken: ")
        .append(taken)
        .append("\ndarkLux: ")
        .append(decimal(darkLux))
        .append("\nleakage:\n");
    leakage.forEach(
        (role, curve) ->
            text.append("  ")
                .append(Names.of(role))
                .append(
                    curve.points().entrySet().stream()
                        .map(point -> point.getKey() + ": " + decimal(point.getValue()))
                        .collect(joining(", ", ": {", "}\n"))));
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.6f", value);
  }

  double milliamps(Rail.Role role, double volts) {
    Curve curve = leakage.get(role);
    return curve == null ? 0 : curve.at(volts);
  }

  String describe() {
    return taken == null
        ? "no zero readings are taken off"
        : "zero readings of " + taken + " are taken off";
  }
}
