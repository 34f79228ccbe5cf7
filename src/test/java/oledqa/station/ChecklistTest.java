package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import oledqa.cosmetic.Cosmetics;
import oledqa.cosmetic.Finding;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import org.junit.jupiter.api.Test;

class ChecklistTest {
  @Test
  void theFieldsOnOfferAreEnoughToJudgeEveryCriterionOfEveryPart() {
    for (Profile part : Catalogue.builtIn().all()) {
      for (Checklist.Item item : Checklist.of(part).items()) {
        for (String size : List.of("0.02", "0.3", "9")) {
          Map<String, String> values = new HashMap<>();
          item.fields()
              .forEach(field -> values.put(field.name(), field.choices().isEmpty() ? size : "no"));
          values.keySet().removeAll(List.of("count", "zone"));
          Finding finding = new Finding("1", item.defect(), values, part.part());
          assertThatCode(() -> Cosmetics.judge(part, List.of(finding))).doesNotThrowAnyException();
        }
      }
    }
  }

  @Test
  void aCriterionOffersNoFieldThatItDoesNotRead() {
    assertThat(fields("MI1602AO-WP", "crack")).isEmpty();
    assertThat(fields("MI1602AO-WP", "spot"))
        .containsExactly("length_mm", "width_mm", "zone", "count");
    assertThat(fields("MCOB200016AV-YP", "spot")).contains("x_mm").doesNotContain("zone");
  }

  private static List<String> fields(String part, String defect) {
    return Checklist.of(Catalogue.builtIn().find(part)).items().stream()
        .filter(item -> item.defect().equals(defect))
        .findFirst()
        .orElseThrow()
        .fields()
        .stream()
        .map(Checklist.Field::name)
        .toList();
  }
}
