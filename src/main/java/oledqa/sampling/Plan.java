package oledqa.sampling;

import java.util.ArrayList;
import java.util.List;

/**
 * How many units to inspect for one class of defect, and how many may be defective.
 *
 * @param letter the lot's code letter
 * @param planLetter the row at which an arrow ends; the same if there is none
 * @param tableSample that row's sample size, which may be more than the lot holds
 * @param ac the most defectives with which the lot is accepted outright
 * @param re the fewest with which it is rejected
 */
public record Plan(
    Aql aql,
    Severity severity,
    long lotSize,
    char letter,
    char planLetter,
    int tableSample,
    int ac,
    int re) {
  /** What a count of defectives means. */
  public enum Decision {
    ACCEPT,
    /** Between Ac and Re, under reduced inspection: accepted, but the next lot gets normal. */
    ACCEPT_IN_GAP,
    REJECT
  }

  /** Under the default standard. */
  public static Plan of(long lotSize, Level level, Aql aql, Severity severity) {
    return Standard.byDefault().plan(lotSize, level, aql, severity);
  }

  /** The units to inspect. */
  public int n() {
    return (int) Math.min(tableSample, lotSize);
  }

  public boolean everyUnit() {
    return tableSample >= lotSize;
  }

  public Decision decide(int defectives) {
    return defectives <= ac
        ? Decision.ACCEPT
        : defectives < re ? Decision.ACCEPT_IN_GAP : Decision.REJECT;
  }

  /** A sentence for each thing about this plan that a reader of the table could get wrong. */
  public List<String> explain() {
    List<String> sentences = new ArrayList<>();
    if (planLetter != letter) {
      sentences.add(
          "At AQL %s, row %c has an arrow %s to row %c, whose sample size of %d applies along with its Ac and Re."
              .formatted(
                  aql, letter, planLetter > letter ? "down" : "up", planLetter, tableSample));
    }
    if (everyUnit()) {
      sentences.add(
          "At AQL %s, the sample of %d is no smaller than the lot, so all %d units are inspected."
              .formatted(aql, tableSample, lotSize));
    }
    if (re > ac + 1) {
      sentences.add(
          "At AQL %s, more than %d but fewer than %d accepts the lot, and restores normal inspection."
              .formatted(aql, ac, re));
    }
    if (aql.countsDefects()) {
      sentences.add(
          "AQL " + aql + " is in defects per hundred units: count defects, not defective units.");
    }
    return sentences;
  }

  /**
   * The chance of accepting a lot from a process of this quality, in percent defective or defects
   * per hundred units. It is binomial for the first, and Poisson for the second.
   */
  public double chanceOfAccepting(double quality) {
    double share = quality / 100;
    if (!aql.countsDefects() && share >= 1) {
      return n() < re ? 1 : 0;
    }
    double term = aql.countsDefects() ? Math.exp(-n() * share) : Math.pow(1 - share, n());
    double sum = 0;
    for (int found = 0; found < re; found++) {
      sum += term;
      term *=
          (aql.countsDefects() ? n() * share : (n() - found) * share / (1 - share)) / (found + 1);
    }
    return Math.min(1, sum);
  }

  /** The quality at which lots are accepted with this chance. */
  public double qualityAcceptedAt(double chance) {
    double low = 0;
    double high = aql.countsDefects() ? 100.0 * (3 * re + 10) / n() : 100;
    for (int halving = 0; halving < 50; halving++) {
      double middle = (low + high) / 2;
      if (chanceOfAccepting(middle) > chance) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
