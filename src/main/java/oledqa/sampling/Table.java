package oledqa.sampling;

import java.util.List;
import oledqa.input.Bundled;

/** One of a standard's tables, as it is laid out in fixtures/sampling. */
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

  /** The plan in one cell of a table of plans, with any arrow followed. */
  Plan plan(char letter, Aql aql, Severity severity, long lotSize) {
    int row = rows.stream().map(cells -> cells.get(0).charAt(0)).toList().indexOf(letter);
    int step = cell(row, aql.text()).equals("^") ? -1 : 1;
    while (!cell(row, aql.text()).contains("/")) {
      row += step;
    }
    String[] numbers = cell(row, aql.text()).split("/", -1);
    return new Plan(
        aql,
        severity,
        lotSize,
        letter,
        cell(row, "letter").charAt(0),
        Integer.parseInt(cell(row, "n")),
        Integer.parseInt(numbers[0]),
        Integer.parseInt(numbers[1]));
  }

  /** The last row whose first cell is at most this; -1 if there is none. */
  int rowFrom(long value) {
    return (int) rows.stream().filter(row -> Long.parseLong(row.get(0)) <= value).count() - 1;
  }
}
