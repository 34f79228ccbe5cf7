package oledqa.stress;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import oledqa.criteria.Reliability;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.stress.StressVerdict.Ruling;
import oledqa.verdict.Outcome;

/** Judges units after a reliability test, each by the criteria that its own datasheet prints. */
public final class AfterStress {
  private AfterStress() {}

  /** Pairs records by part and serial number. A unit with only one of its two has no verdict. */
  public static List<StressVerdict> compare(
      Catalogue catalogue, List<TestedUnit> before, List<TestedUnit> after) {
    if (Stream.concat(before.stream(), after.stream()).map(TestedUnit::simulated).distinct().count()
        > 1) {
      throw new InputException("simulated and real records cannot be compared with each other");
    }
    Map<String, TestedUnit> earlier = byUnit(before, "before");
    Map<String, TestedUnit> later = byUnit(after, "after");
    if (Collections.disjoint(earlier.keySet(), later.keySet())) {
      throw new InputException(
          "no part and serial number is in both files; give the same --serial to both runs");
    }
    List<StressVerdict> verdicts = new ArrayList<>();
    earlier.forEach(
        (key, first) -> {
          TestedUnit last = later.remove(key);
          verdicts.add(
              last == null
                  ? unpaired(first, "after")
                  : judge(catalogue.find(first.part()), first, last));
        });
    later.values().forEach(last -> verdicts.add(unpaired(last, "before")));
    return verdicts;
  }

  /** A part's reliability section, or a complaint that its profile has none. */
  public static Reliability printed(Profile part) {
    Reliability printed = part.inspection().reliability();
    if (printed == null) {
      throw new InputException("the profile of " + part.part() + " has no 'reliability' section");
    }
    return printed;
  }

  /** Judges one unit. */
  public static StressVerdict judge(Profile part, TestedUnit before, TestedUnit after) {
    Reliability printed = printed(part);
    Functioning functioning = new Functioning(part, printed);
    List<Ruling> rulings = new ArrayList<>();
    functioning.faultyBefore(before).ifPresent(rulings::add);
    if (rulings.isEmpty()) {
      rulings.add(functioning.judge(before, after));
      if (printed.luminanceAbove() != null) {
        rulings.addAll(Drift.luminanceAbove(printed.luminanceAbove()).judge(before, after));
      }
      if (printed.currentWithin() != null) {
        rulings.addAll(Drift.currentWithin(printed.currentWithin()).judge(before, after));
      }
    }
    if (!after.startedAt().isAfter(before.startedAt())) {
      rulings.add(
          new Ruling("order", Outcome.REVIEW, "the record from after is not the later of the two"));
    }
    return new StressVerdict(part.part(), before.serial(), before.simulated(), rulings);
  }

  private static StressVerdict unpaired(TestedUnit unit, String missing) {
    Ruling ruling = new Ruling("records", Outcome.NOT_CHECKED, "there is none from " + missing);
    return new StressVerdict(unit.part(), unit.serial(), unit.simulated(), List.of(ruling));
  }

  private static Map<String, TestedUnit> byUnit(List<TestedUnit> units, String when) {
    Map<String, TestedUnit> byUnit = new LinkedHashMap<>();
    for (TestedUnit unit : units) {
      String key = unit.part() + " " + unit.serial();
      if (byUnit.put(key.toUpperCase(Locale.ROOT), unit) != null) {
        throw new InputException(Names.quote(key) + " has two records from " + when);
      }
    }
    return byUnit;
  }
}
