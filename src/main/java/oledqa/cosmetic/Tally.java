package oledqa.cosmetic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oledqa.criteria.Band;
import oledqa.criteria.Column;
import oledqa.criteria.Criterion;
import oledqa.criteria.Formula;
import oledqa.criteria.Symbol;
import oledqa.verdict.Defect;

/** One unit's marks under one criterion, sorted into its bands and held to their limits. */
final class Tally {
  private static final int MOST_SHOWN = 4;

  private final Criterion criterion;
  private final List<Mark> marks;
  private final BigDecimal totalLength;
  private final Map<Band, List<Mark>> banded = new LinkedHashMap<>();
  private final List<Mark> unbanded = new ArrayList<>();

  Tally(Criterion criterion, List<Mark> marks) {
    this.criterion = criterion;
    this.marks = marks;
    BigDecimal sum = BigDecimal.ZERO;
    for (Mark mark : marks) {
      if (criterion.columns().contains(Column.LENGTH_MM)) {
        sum = sum.add(mark.number(Column.LENGTH_MM).multiply(BigDecimal.valueOf(mark.count())));
      }
    }
    totalLength = sum;
    for (Mark mark : marks) {
      criterion.bands().stream()
          .filter(band -> band.when().stream().allMatch(formula -> holds(formula, mark)))
          .findFirst()
          .map(band -> banded.computeIfAbsent(band, key -> new ArrayList<>()))
          .orElse(unbanded)
          .add(mark);
    }
  }

  /** Passes on the marks that a band leaves to another criterion. */
  void handOver(Map<String, List<Mark>> byCriterion) {
    banded.forEach(
        (band, members) -> {
          if (band.as() != null) {
            byCriterion.computeIfAbsent(band.as(), key -> new ArrayList<>()).addAll(members);
          }
        });
  }

  void judge(List<Breach> breaches, List<String> remarks) {
    Defect defect = criterion.defect();
    if (defect == null) {
      remarks.add(criterion.item() + ": acceptable");
      return;
    }
    List<String> broken = new ArrayList<>();
    if (criterion.bands().isEmpty()) {
      broken.add(count(marks) + " found; none allowed");
    } else {
      unbanded.forEach(mark -> broken.add(beyondEveryBand(mark)));
    }
    int counted = 0;
    for (Map.Entry<Band, List<Mark>> entry : banded.entrySet()) {
      judge(entry.getKey(), entry.getValue(), broken, remarks);
      counted += entry.getKey().allow() == null ? 0 : count(entry.getValue());
    }
    Integer total = criterion.total();
    if (total != null && counted > total && broken.isEmpty()) {
      broken.add("%s count towards the total; %s allowed in all".formatted(counted, total));
    }
    String caveat = criterion.standIn() == null ? "" : " (stand-in limits)";
    broken.stream().distinct().forEach(rule -> breaches.add(new Breach(defect, rule + caveat)));
  }

  private void judge(Band band, List<Mark> members, List<String> broken, List<String> remarks) {
    int before = broken.size();
    for (Mark mark : members) {
      for (Formula need : band.need()) {
        if (!holds(need, mark)) {
          broken.add(show(need.symbols(), mark) + "; needs " + need.text());
        }
      }
    }
    String sizes =
        members.stream()
            .map(mark -> show(band.when().stream().flatMap(Formula::symbols), mark))
            .distinct()
            .limit(MOST_SHOWN)
            .collect(Collectors.joining("; "));
    String found =
        count(members)
            + " found"
            + (sizes.isEmpty() ? "" : " (" + sizes + ")")
            + "; "
            + band.describe();
    Integer allow = band.allow();
    if (allow != null && count(members) > allow) {
      broken.add(found);
    } else if (broken.size() == before) {
      remarks.add(criterion.item() + ": " + found);
    }
  }

  private String beyondEveryBand(Mark mark) {
    Stream<Symbol> symbols =
        criterion.bands().stream().flatMap(band -> band.when().stream()).flatMap(Formula::symbols);
    return show(symbols, mark)
        + "; allowed only with "
        + criterion.bands().stream().map(Band::range).collect(Collectors.joining(", or "));
  }

  private boolean holds(Formula formula, Mark mark) {
    return formula.holds(symbol -> value(symbol, mark));
  }

  private BigDecimal value(Symbol symbol, Mark mark) {
    return symbol == Symbol.TOTAL_LENGTH ? totalLength : mark.value(symbol);
  }

  private String show(Stream<Symbol> symbols, Mark mark) {
    return symbols
        .distinct()
        .map(symbol -> symbol.show(value(symbol, mark)))
        .collect(Collectors.joining(", "));
  }

  static int count(List<Mark> marks) {
    return marks.stream().mapToInt(Mark::count).sum();
  }
}
