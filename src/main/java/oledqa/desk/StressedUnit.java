package oledqa.desk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oledqa.cosmetic.Conditions;
import oledqa.criteria.Reliability;
import oledqa.input.Names;
import oledqa.part.Catalogue;
import oledqa.stress.AfterStress;
import oledqa.stress.ResultsFile;
import oledqa.stress.StressVerdict;
import org.jspecify.annotations.Nullable;

/**
 * A unit after a stress test, judged against its record from before. Internal.
 *
 * @param departures from the printed conditions; with any, the verdict does not stand
 */
public record StressedUnit(StressVerdict judged, List<String> notes, List<String> departures) {
  /** Every unit of two results files. The stress {@code test} is named if it is known. */
  public static List<StressedUnit> compare(
      Catalogue catalogue,
      Path before,
      Path after,
      @Nullable String test,
      Map<String, String> conditions) {
    return AfterStress.compare(catalogue, ResultsFile.read(before), ResultsFile.read(after))
        .stream()
        .map(unit -> of(unit, catalogue, test, conditions))
        .toList();
  }

  private static StressedUnit of(
      StressVerdict unit,
      Catalogue catalogue,
      @Nullable String test,
      Map<String, String> conditions) {
    Reliability printed = AfterStress.printed(catalogue.find(unit.part()));
    List<String> notes = new ArrayList<>();
    if (test != null) {
      Map.Entry<String, String> named =
          Names.find(unit.part() + " test", test, printed.tests().entrySet(), Map.Entry::getKey);
      notes.add("The test was " + named.getKey() + ": " + named.getValue() + ".");
      printed.warning(List.of(named.getKey())).ifPresent(notes::add);
    } else {
      printed.warning(printed.tests().keySet()).ifPresent(notes::add);
    }
    if (printed.luminanceAbove() == null && printed.currentWithin() == null) {
      notes.add("Its datasheet sets no limit on luminance or current after stress.");
    }
    if (printed.appearance()) {
      notes.add(
          "Its datasheet also allows no visible defect: look it over, and use 'oledqa judge'.");
    }
    return new StressedUnit(unit, notes, Conditions.check(printed.conditions(), conditions));
  }
}
