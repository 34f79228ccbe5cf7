package oledqa.cosmetic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One row of a findings sheet.
 *
 * @param defect a word from the part's criteria, or "none"
 * @param values the other columns that were filled in, by heading
 * @param place where it was written down, as file:row
 */
public record Finding(String serial, String defect, Map<String, String> values, String place) {
  public Finding {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }
}
