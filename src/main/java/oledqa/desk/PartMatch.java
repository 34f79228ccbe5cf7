package oledqa.desk;

import java.util.Collections;
import java.util.Comparator;
import oledqa.part.Catalogue;
import oledqa.part.PartNumber;
import oledqa.part.Profile;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * The profile that a typed part number means. Internal.
 *
 * @param exact false if the number is a maker's but has no profile, and this is the nearest
 */
public record PartMatch(Profile part, boolean exact) {
  /** Refuses a name that is neither a profile's nor a maker's part number. */
  public static PartMatch of(Catalogue catalogue, String typed) {
    boolean known =
        catalogue.all().stream()
            .anyMatch(part -> PartNumber.differences(part.part(), typed).isEmpty());
    return known || PartNumber.parse(typed).isPresent()
        ? new PartMatch(nearest(catalogue, typed), known)
        : new PartMatch(catalogue.find(typed), true);
  }

  private static Profile nearest(Catalogue catalogue, String typed) {
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return Collections.min(
        catalogue.all(),
        Comparator.comparingInt(
            part -> edits.apply(PartNumber.tidy(part.part()), PartNumber.tidy(typed))));
  }
}
