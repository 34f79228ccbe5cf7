package oledqa.verdict;

import java.util.List;
import java.util.Map;

/**
 * How well the features tell one part's bad units from its good ones, as measured on the emulator.
 *
 * @param photographs whether the glass was seen through rendered photographs
 * @param catalogue how many faults there are, counting each position
 * @param kinds the faults that were tried, by kind
 * @param falseRejects among good units that have no golden unit
 * @param reviewedGoodUnits those of them that passed with at least one check for review
 * @param longestSeconds the most bench time that any good unit took in the incoming tier on a quick
 *     and quiet bench
 * @param floorSeconds the datasheet's own waits in one power cycle
 * @param deadUnitSeconds the most bench time that a dark or shorted unit took
 * @param problems each escape, false reject, misnamed fault and unproved scenario, in words
 * @param withGolden what became of good units beside a golden one
 * @param longestAwkwardSeconds the most bench time that any good unit took with slow rails, late
 *     light and noise
 * @param time of the typical unit, on rails that are slow to fall
 * @param dirty what came of each kind of dirt; empty without photographs
 */
public record Detection(
    String part,
    boolean photographs,
    int catalogue,
    List<Kind> kinds,
    int goodUnits,
    int falseRejects,
    int reviewedGoodUnits,
    double longestSeconds,
    double floorSeconds,
    double deadUnitSeconds,
    Matrix matrix,
    List<String> problems,
    WithGolden withGolden,
    double longestAwkwardSeconds,
    Time time,
    List<Dirty> dirty) {
  /** With no figures for dirt. */
  public Detection(
      String part,
      boolean photographs,
      int catalogue,
      List<Kind> kinds,
      int goodUnits,
      int falseRejects,
      int reviewedGoodUnits,
      double longestSeconds,
      double floorSeconds,
      double deadUnitSeconds,
      Matrix matrix,
      List<String> problems,
      WithGolden withGolden,
      double longestAwkwardSeconds,
      Time time) {
    this(
        part,
        photographs,
        catalogue,
        kinds,
        goodUnits,
        falseRejects,
        reviewedGoodUnits,
        longestSeconds,
        floorSeconds,
        deadUnitSeconds,
        matrix,
        problems,
        withGolden,
        longestAwkwardSeconds,
        time,
        List.of());
  }

  /**
   * Units seen through one kind of dirt. Those that neither passed nor failed ended in an error.
   *
   * @param passedAlone good units, with no one to wipe
   * @param passedWiped the same units, with someone who wipes the glass when asked
   * @param falseRejects among both
   * @param escapes the same units with a dead dot, and someone who wipes, that passed
   */
  public record Dirty(
      String name, int units, int passedAlone, int passedWiped, int falseRejects, int escapes) {}

  /** With no figures for a golden unit or an awkward bench. */
  public Detection(
      String part,
      boolean photographs,
      int catalogue,
      List<Kind> kinds,
      int goodUnits,
      int falseRejects,
      int reviewedGoodUnits,
      double longestSeconds,
      double floorSeconds,
      double deadUnitSeconds,
      Matrix matrix,
      List<String> problems) {
    this(
        part,
        photographs,
        catalogue,
        kinds,
        goodUnits,
        falseRejects,
        reviewedGoodUnits,
        longestSeconds,
        floorSeconds,
        deadUnitSeconds,
        matrix,
        problems,
        new WithGolden(0, Good.NONE, Good.NONE),
        0,
        new Time(0, Map.of()));
  }

  /**
   * The bench time of one unit, in seconds.
   *
   * @param spentOn the same by what it went on, in the order of the test
   */
  public record Time(double seconds, Map<String, Double> spentOn) {}

  /** What became of some good units. */
  public record Good(int units, int falseRejects, int reviewed) {
    static final Good NONE = new Good(0, 0, 0);
  }

  /**
   * Good units, each judged beside a golden unit that has its font.
   *
   * @param sameLot from that unit's production run, with its controller variants
   * @param anyLot from anywhere within the limits, with any variants
   */
  public record WithGolden(int goldenUnits, Good sameLot, Good anyLot) {}

  /**
   * The count for one kind of fault.
   *
   * @param reviewOnly faults that give no firm ground to reject, and were flagged for review
   * @param escapes faults that the incoming tier or the full suite did not catch
   * @param misnamed faults caught under the wrong defect or place
   * @param example one fault and the message that it gave
   */
  public record Kind(
      String name, int tried, int reviewOnly, int escapes, int misnamed, String example) {}

  /**
   * Which scenarios object to which faults, when each scenario is left to judge on its own.
   *
   * @param faults the columns
   */
  public record Matrix(List<String> faults, List<Row> rows) {
    /** The scenarios to which none of the faults made any difference. */
    public List<String> unproved() {
      return rows.stream()
          .filter(
              row ->
                  row.outcomes().stream()
                      .noneMatch(outcome -> outcome == Outcome.FAIL || outcome == Outcome.REVIEW))
          .map(Row::id)
          .toList();
    }
  }

  /** One scenario, and its outcome under each fault. */
  public record Row(String id, String title, boolean incoming, List<Outcome> outcomes) {}

  public int faults() {
    return kinds.stream().mapToInt(Kind::tried).sum();
  }

  public int reviewOnly() {
    return kinds.stream().mapToInt(Kind::reviewOnly).sum();
  }

  public int escapes() {
    return kinds.stream().mapToInt(Kind::escapes).sum();
  }

  public int misnamed() {
    return kinds.stream().mapToInt(Kind::misnamed).sum();
  }
}
