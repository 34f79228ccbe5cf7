package oledqa.desk;

import java.util.List;
import oledqa.lot.Lots;
import oledqa.lot.Series;
import oledqa.lot.SupplierHistory;
import oledqa.part.Profile;
import oledqa.sampling.Aql;
import oledqa.sampling.Switching;
import org.jspecify.annotations.Nullable;

/**
 * How a supplier's next lot is inspected in one class. Scripts depend on the names of the
 * components. Internal.
 */
public record NextSeverity(String aql, String nextSeverity) implements Published {
  /**
   * Records a person's decision, and says how each of the part's classes then stands.
   *
   * @param aql the one class that it is for; null for each that the rules allow
   */
  public static List<NextSeverity> decide(
      Lots lots,
      Profile part,
      Series series,
      @Nullable String aql,
      Switching.Action action,
      String by,
      String reason) {
    List<Aql> classes = part.sampling().aqls();
    lots.decide(series, aql == null ? classes : List.of(Aql.parse(aql)), action, by, reason);
    SupplierHistory history = lots.history(series);
    return classes.stream()
        .map(each -> new NextSeverity(each.text(), history.of(each).state()))
        .toList();
  }
}
