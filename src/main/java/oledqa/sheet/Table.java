package oledqa.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A header and the rows under it. Whatever stood above the header is left out. */
public record Table(Row header, List<Row> rows) {
  static Optional<Table> find(List<Row> rows, Predicate<Row> isHeader) {
    for (int i = 0; i < rows.size(); i++) {
      if (isHeader.test(rows.get(i))) {
        return Optional.of(new Table(rows.get(i), List.copyOf(rows.subList(i + 1, rows.size()))));
      }
    }
    return Optional.empty();
  }
}
