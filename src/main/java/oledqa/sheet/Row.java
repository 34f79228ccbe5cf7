package oledqa.sheet;

import java.util.List;
import oledqa.input.InputException;

/** One row that is not empty, with the number that a spreadsheet shows beside it. */
public record Row(int number, List<Cell> cells) {
  private static final int LETTERS = 26;

  public Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  /** A cell's name, such as C5. */
  public String address(int column) {
    String first = column < LETTERS ? "" : Character.toString('A' + column / LETTERS - 1);
    return first + Character.toString('A' + column % LETTERS) + number;
  }

  /** Adds a row to a sheet being read, unless it is empty, and keeps the sheet within limits. */
  static void collect(List<Row> rows, int number, List<Cell> cells) {
    int used = cells.size();
    while (used > 0 && cells.get(used - 1).text().isEmpty()) {
      used--;
    }
    if (used > Sheets.MOST_COLUMNS) {
      throw new InputException(
          "row " + number + " is wider than the limit of " + Sheets.MOST_COLUMNS + " columns");
    }
    if (used > 0) {
      rows.add(new Row(number, List.copyOf(cells.subList(0, used))));
    }
    if (rows.size() > Sheets.MOST_ROWS) {
      throw new InputException("has more than the limit of " + Sheets.MOST_ROWS + " rows");
    }
  }
}
