package oledqa.sampling;

import java.util.List;
import oledqa.input.Bundled;

/** One of the standard's tables, as it is laid out in fixtures/sampling. */
record Table(List<String> headings, List<List<String>> rows) {
  static Table named(String name) {
    List<List<String>> lines =
        Bundled.text("fixtures/sampling/" + name + ".txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.strip().split(" +", -1)))
            .toList();
    return new Table(lines.get(0), lines.subList(1, lines.size()));
  }

  String cell(int row, String heading) {
    return rows.get(row).get(headings.indexOf(heading));
  }

  /** The last row whose first cell is at most this; -1 if there is none. */
  int rowFrom(long value) {
    return (int) rows.stream().filter(row -> Long.parseLong(row.get(0)) <= value).count() - 1;
  }
}
