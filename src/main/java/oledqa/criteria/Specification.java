package oledqa.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oledqa.input.Names;
import oledqa.input.Setting;
import org.jspecify.annotations.Nullable;

/** What a datasheet says about inspecting by eye and about stress. A profile may omit any of it. */
public record Specification(
    List<Criterion> criteria,
    List<Density> densities,
    Environment conditions,
    @Nullable Reliability reliability) {

  /** Reads the optional keys of a profile, given its quality levels by class. */
  public static Specification read(Setting profile, Map<String, String> aql) {
    List<Criterion> criteria =
        profile.find("cosmetic").map(all -> CriteriaReader.criteria(all, aql)).orElse(List.of());
    return new Specification(
        criteria,
        profile.find("density").stream()
            .flatMap(all -> all.items().stream())
            .map(rule -> CriteriaReader.density(rule, criteria, aql))
            .toList(),
        ConditionsReader.environment(profile),
        profile.find("reliability").map(ConditionsReader::reliability).orElse(null));
  }

  /** The criterion that goes by this word. */
  public Criterion criterion(String word) {
    for (Criterion criterion : criteria) {
      if (criterion.name().equals(word) || criterion.also().contains(word)) {
        return criterion;
      }
    }
    throw Names.unknown("defect", word, words());
  }

  /** Every word that the defect column may hold. */
  public List<String> words() {
    List<String> words = new ArrayList<>(List.of(Criterion.NONE));
    for (Criterion criterion : criteria) {
      words.add(criterion.name());
      words.addAll(criterion.also());
    }
    return words;
  }
}
