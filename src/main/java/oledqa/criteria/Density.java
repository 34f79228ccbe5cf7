package oledqa.criteria;

import java.math.BigDecimal;
import java.util.List;
import oledqa.input.Decimals;
import oledqa.verdict.Defect;

/**
 * A limit on how closely marks may crowd.
 *
 * @param among the criteria whose findings count together
 * @param most how many may all lie within {@code within} millimetres of one another
 */
public record Density(Defect defect, List<String> among, int most, BigDecimal within) {
  public String describe() {
    return "at most %s within %s mm of one another".formatted(most, Decimals.plain(within));
  }
}
