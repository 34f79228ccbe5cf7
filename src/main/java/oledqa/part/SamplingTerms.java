package oledqa.part;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.input.Setting;
import oledqa.sampling.Aql;
import oledqa.sampling.Level;

/**
 * How a part's lots are sampled.
 *
 * @param printed whether the datasheet names the level; if not, the usual one is assumed
 * @param classes the AQL of each class of defect, by its name, worst first
 */
public record SamplingTerms(Level level, boolean printed, Map<String, Aql> classes) {
  static SamplingTerms read(Setting profile) {
    Setting aql = profile.get("aql").only("major", "minor");
    Map<String, Aql> classes = new LinkedHashMap<>();
    Stream.of("major", "minor").forEach(name -> classes.put(name, aql.get(name).parse(Aql::parse)));
    if (classes.values().stream().anyMatch(Aql::countsDefects)
        || !classes.values().stream().sorted().toList().equals(List.copyOf(classes.values()))) {
      throw aql.problem("the major AQL must not be above the minor, nor either above 10");
    }
    Optional<Level> level = profile.find("inspectionLevel").map(value -> value.parse(Level::parse));
    return new SamplingTerms(
        level.orElse(Level.II), level.isPresent(), Collections.unmodifiableMap(classes));
  }

  /** The AQLs, worst first. Defects that share one form one class. */
  public List<Aql> aqls() {
    return classes.values().stream().distinct().toList();
  }

  /** What a reader of a plan must be told. */
  public List<String> notes() {
    return printed
        ? List.of()
        : List.of(
            "The datasheet names no sampling plan. Level II is the default, as on the parts that do"
                + " name one.");
  }
}
