package oledqa.cosmetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import oledqa.criteria.Column;
import oledqa.criteria.Criterion;
import oledqa.input.InputException;
import oledqa.part.Profile;
import oledqa.verdict.Verdict;

/** Judges findings by a part's own criteria. */
public final class Cosmetics {
  private static final int MOST_FINDINGS = 200;

  private Cosmetics() {}

  /**
   * One verdict for each unit, in order of first appearance. Letter case does not tell serial
   * numbers apart.
   *
   * @throws InputException if a finding is unknown to the part, or lacks a value that it needs
   */
  public static List<CosmeticVerdict> judge(Profile part, List<Finding> findings) {
    Map<String, List<Finding>> units = new LinkedHashMap<>();
    for (Finding finding : findings) {
      List<Finding> unit =
          units.computeIfAbsent(
              finding.serial().toUpperCase(Locale.ROOT), key -> new ArrayList<>());
      unit.add(finding);
      if (unit.size() > MOST_FINDINGS) {
        throw new InputException("one unit has more than the limit of " + MOST_FINDINGS + " rows")
            .at(finding.place());
      }
    }
    return units.values().stream().map(unit -> judgeUnit(part, unit)).toList();
  }

  /** A part's criteria, or a complaint that its profile has none. */
  public static List<Criterion> criteria(Profile part) {
    if (part.inspection().criteria().isEmpty()) {
      throw new InputException("the profile of " + part.part() + " has no 'cosmetic' criteria");
    }
    return part.inspection().criteria();
  }

  private static CosmeticVerdict judgeUnit(Profile part, List<Finding> findings) {
    List<Breach> breaches = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    List<Mark> marks = marks(part, findings, remarks);
    Map<String, List<Mark>> byCriterion = new HashMap<>();
    for (Mark mark : marks) {
      byCriterion.computeIfAbsent(mark.criterion().name(), key -> new ArrayList<>()).add(mark);
    }
    // A band hands marks only to a criterion above its own, so these are sorted from the bottom up.
    List<Criterion> criteria = part.inspection().criteria();
    List<Tally> tallies = new ArrayList<>();
    List<String> standIns = new ArrayList<>();
    for (int i = criteria.size() - 1; i >= 0; i--) {
      Criterion criterion = criteria.get(i);
      List<Mark> members = byCriterion.get(criterion.name());
      if (members != null) {
        Tally tally = new Tally(criterion, members);
        tally.handOver(byCriterion);
        tallies.add(0, tally);
        if (criterion.standIn() != null) {
          standIns.add(criterion.item() + ": the limits are a stand-in: " + criterion.standIn());
        }
      }
    }
    tallies.forEach(tally -> tally.judge(breaches, remarks));
    part.inspection().densities().forEach(rule -> Crowding.judge(rule, marks, breaches, remarks));
    remarks.addAll(standIns);
    breaches.sort(Comparator.comparing(breach -> !breach.defect().aqlClass().equals("major")));
    return new CosmeticVerdict(
        findings.get(0).serial(),
        breaches.isEmpty() ? Verdict.PASS : Verdict.FAIL,
        breaches,
        remarks.isEmpty() && breaches.isEmpty()
            ? List.of("inspected and found clean")
            : remarks.stream().distinct().toList());
  }

  /** The marks that lie where their criteria apply. */
  private static List<Mark> marks(Profile part, List<Finding> findings, List<String> remarks) {
    List<Mark> marks = new ArrayList<>();
    for (Finding finding : findings) {
      String word = Headings.defect(finding.defect());
      if (word.equals(Criterion.NONE)) {
        requireNoSize(finding);
        continue;
      }
      Mark mark = new Mark(finding, criterion(part, word, finding));
      if (mark.criterion().zones().contains(mark.zone())) {
        marks.add(mark);
      } else {
        remarks.add(mark.criterion().item() + ": not counted in zone " + mark.zone());
      }
    }
    return marks;
  }

  private static Criterion criterion(Profile part, String word, Finding finding) {
    try {
      return part.inspection().criterion(word);
    } catch (InputException e) {
      String hint =
          part.inspection().criteria().isEmpty()
              ? "the profile of %s has no 'cosmetic' criteria"
              : "'oledqa judge --part %s --criteria' lists them";
      throw new InputException(e.getMessage() + " (" + hint.formatted(part.part()) + ")", e)
          .at(finding.place());
    }
  }

  private static void requireNoSize(Finding finding) {
    for (Column column : List.of(Column.LENGTH_MM, Column.WIDTH_MM)) {
      if (!List.of("", "0").contains(finding.values().getOrDefault(column.heading(), ""))) {
        throw new InputException(column.heading() + " is filled in, but the defect is 'none'")
            .at(finding.place());
      }
    }
  }

  /** Made-up findings that fail a unit in this class and no other. The seed picks the defect. */
  public static List<Finding> exampleBreach(
      Profile part, String serial, String aqlClass, long seed) {
    List<Criterion> criteria = new ArrayList<>(criteria(part));
    Collections.shuffle(criteria, new Random(seed));
    Map<String, String> large = Map.of("length_mm", "7", "width_mm", "1.5");
    List<Column> given = List.of(Column.LENGTH_MM, Column.WIDTH_MM, Column.AFFECTS_DISPLAY);
    for (Criterion criterion : criteria) {
      if (given.containsAll(criterion.columns())) {
        Map<String, String> values = criterion.bands().isEmpty() ? Map.of() : new TreeMap<>(large);
        List<Finding> findings =
            List.of(new Finding(serial, criterion.name(), values, "simulated"));
        List<Breach> breaches = judgeUnit(part, findings).breaches();
        if (!breaches.isEmpty()
            && breaches.stream().allMatch(breach -> breach.defect().aqlClass().equals(aqlClass))) {
          return findings;
        }
      }
    }
    throw new InputException(part.part() + " has no " + aqlClass + " criterion to simulate");
  }
}
