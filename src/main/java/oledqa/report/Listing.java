package oledqa.report;

import java.util.List;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Outcome;

/** The report's trees: which checks each lists, and under which headings. */
enum Listing {
  UNITS("suites", Outcome.values()),
  CATEGORIES("categories", Outcome.FAIL, Outcome.ERROR),
  REVIEW("review", Outcome.REVIEW),
  NOT_CHECKED("not-checked", Outcome.NOT_CHECKED);

  private final String tab;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Outcome> outcomes;

  Listing(String tab, Outcome... outcomes) {
    this.tab = tab;
    this.outcomes = List.of(outcomes);
  }

  /** The tab's name in the page's addresses and data files. */
  String tab() {
    return tab;
  }

  boolean lists(Entry entry) {
    return outcomes.contains(entry.check().outcome());
  }

  /** The headings above a check, outermost first. */
  List<String> headings(Entry entry) {
    Check check = entry.check();
    return switch (this) {
      case UNITS -> List.of(entry.heading(), AllureText.name(check.topic()));
      case CATEGORIES -> List.of(AllureText.name(category(check)), entry.heading());
      case REVIEW -> List.of(entry.heading());
      case NOT_CHECKED -> List.of(AllureText.name(check.message()), entry.heading());
    };
  }

  /** Of a check that failed or ended in an error. */
  static String category(Check check) {
    if (check.outcome() == Outcome.ERROR) {
      return "Errors of the bench or the feature (not counted against a unit)";
    }
    Defect defect = check.defect();
    return defect == null ? "Failures with no defect item" : Text.name(defect);
  }
}
