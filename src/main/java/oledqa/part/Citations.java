package oledqa.part;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import oledqa.verdict.Defect;

/**
 * The datasheet's own words for what scenarios refer to by key.
 *
 * @param sections its section headings, by the key in a {@code @section:} tag
 * @param defects its defect items, by the key in a {@code @defect:} tag
 * @param aql its acceptable quality levels, by the class in an {@code @aql:} tag
 */
public record Citations(
    Map<String, String> sections, Map<String, String> defects, Map<String, String> aql) {

  /** The defects that no datasheet names, unless a profile gives them an item. */
  private static final Map<String, String> HOUSE_RULES =
      Map.of(
          "intermittent", "Intermittent or unsteady function (house rule)",
          "missing-character", "Missing character (house rule)",
          "wrong-address", "Wrong I2C address (house rule)");

  /** The heading for a key; the key itself where the profile has none. */
  public String section(String key) {
    return sections.getOrDefault(key, key);
  }

  public Defect defect(String key, String aqlClass) {
    return new Defect(
        defects.getOrDefault(key, HOUSE_RULES.getOrDefault(key, key)),
        aqlClass,
        requireNonNull(aql.get(aqlClass)));
  }
}
