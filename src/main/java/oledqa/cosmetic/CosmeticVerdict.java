package oledqa.cosmetic;

import java.util.List;
import oledqa.verdict.Verdict;

/**
 * What one unit's findings add up to.
 *
 * @param verdict pass or fail
 * @param breaches the worst class first
 * @param remarks the rules that let findings pass, and then whatever could not be checked
 */
public record CosmeticVerdict(
    String serial, Verdict verdict, List<Breach> breaches, List<String> remarks) {
  public CosmeticVerdict {
    breaches = List.copyOf(breaches);
    remarks = List.copyOf(remarks);
  }

  /** The rule that decided it: the worst breach, or what let the unit pass. */
  public String rule() {
    return breaches.isEmpty()
        ? String.join("; ", remarks)
        : breaches.get(0).defect().item() + ": " + breaches.get(0).rule();
  }
}
