package oledqa.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that record the conditions of an inspection. */
final class ConditionOptions {
  @Option(
      names = "--temperature",
      paramLabel = "C",
      order = 40,
      description = "The room's temperature.")
  private @Nullable String temperature;

  @Option(
      names = "--humidity",
      paramLabel = "PERCENT",
      order = 41,
      description = "The room's relative humidity.")
  private @Nullable String humidity;

  @Option(
      names = "--light",
      paramLabel = "LUX",
      order = 42,
      description = "The light on the unit, or the lamp's power, such as 30W.")
  private @Nullable String light;

  @Option(
      names = "--distance",
      paramLabel = "CM",
      order = 43,
      description = "From the inspector's eyes to the unit.")
  private @Nullable String distance;

  /** The conditions that were given, as typed. */
  Map<String, String> recorded() {
    Map<String, String> recorded = new LinkedHashMap<>();
    recorded.put("temperature", temperature);
    recorded.put("humidity", humidity);
    recorded.put("light", light);
    recorded.put("distance", distance);
    recorded.values().removeIf(Objects::isNull);
    return recorded;
  }
}
