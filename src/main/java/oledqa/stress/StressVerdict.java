package oledqa.stress;

import java.util.List;
import oledqa.verdict.Outcome;
import oledqa.verdict.Verdict;

/** How one unit came through stress, criterion by criterion. */
public record StressVerdict(String part, String serial, boolean simulated, List<Ruling> rulings) {
  /** One criterion's outcome, and the reason in words. */
  public record Ruling(String criterion, Outcome outcome, String message) {}

  public Verdict verdict() {
    return Verdict.of(rulings.stream().map(Ruling::outcome).toList());
  }
}
