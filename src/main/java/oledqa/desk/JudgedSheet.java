package oledqa.desk;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oledqa.cosmetic.Conditions;
import oledqa.cosmetic.CosmeticVerdict;
import oledqa.cosmetic.Cosmetics;
import oledqa.cosmetic.FindingsSheet;
import oledqa.part.Profile;
import oledqa.verdict.Verdict;

/**
 * A sheet of visual findings, judged outside any lot. Internal.
 *
 * @param departures from the printed conditions; with any, the verdicts do not stand
 * @param unchecked the printed conditions that were not recorded
 */
public record JudgedSheet(
    List<CosmeticVerdict> units, List<String> departures, List<String> unchecked) {
  public static JudgedSheet of(Profile part, Path sheet, Map<String, String> conditions) {
    List<String> departures = Conditions.check(part, conditions);
    List<String> unchecked = Conditions.unchecked(part.inspection().conditions(), conditions);
    return new JudgedSheet(Cosmetics.judge(part, FindingsSheet.read(sheet)), departures, unchecked);
  }

  public long failed() {
    return units.stream().filter(unit -> unit.verdict() == Verdict.FAIL).count();
  }
}
