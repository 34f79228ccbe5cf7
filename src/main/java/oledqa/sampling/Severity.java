package oledqa.sampling;

import java.util.Locale;
import oledqa.input.Names;

/** Which of the three tables applies. */
public enum Severity {
  NORMAL,
  TIGHTENED,
  REDUCED;

  private final Table table = Table.named(name().toLowerCase(Locale.ROOT));

  public static Severity parse(String typed) {
    return Names.find("severity", typed, Severity.class);
  }

  /** The plan in one cell of the table, with any arrow followed. */
  public Plan plan(char letter, Aql aql, long lotSize) {
    int row = table.rows().stream().map(cells -> cells.get(0).charAt(0)).toList().indexOf(letter);
    int step = table.cell(row, aql.text()).equals("^") ? -1 : 1;
    while (!table.cell(row, aql.text()).contains("/")) {
      row += step;
    }
    String[] numbers = table.cell(row, aql.text()).split("/", -1);
    return new Plan(
        aql,
        this,
        lotSize,
        letter,
        table.cell(row, "letter").charAt(0),
        Integer.parseInt(table.cell(row, "n")),
        Integer.parseInt(numbers[0]),
        Integer.parseInt(numbers[1]));
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
