package oledqa.station;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import oledqa.desk.Published;
import oledqa.font.FontTable;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Hex;

/** A captured font table, laid out for a person to check, 16 codes to a row. */
record FontChart(String table, List<Row> rows) implements Published {
  /**
   * One picture of 16 cells.
   *
   * @param first its first code, in hex
   * @param characters what the datasheet's chart has at each code; a space where it names nothing
   */
  record Row(String first, String image, List<String> characters) implements Published {}

  private static final int ACROSS = 16;

  static FontChart of(String table, Map<Integer, Dots> cells, Glass glass) {
    Glass strip = new Glass(ACROSS * Glass.CELL_WIDTH, Glass.CELL_HEIGHT, true, glass.colour());
    return new FontChart(
        table,
        cells.keySet().stream()
            .map(code -> code - code % ACROSS)
            .distinct()
            .sorted()
            .map(first -> row(FontTable.named(table), cells, first, strip))
            .toList());
  }

  private static Row row(FontTable chart, Map<Integer, Dots> cells, int first, Glass strip) {
    Dots dots =
        strip.picture(
            (x, y) -> {
              Dots cell = cells.get(first + x / Glass.CELL_WIDTH);
              return cell != null && cell.lit(x % Glass.CELL_WIDTH, y);
            });
    return new Row(
        Hex.of(first),
        Picture.draw(strip, dots),
        IntStream.range(first, first + ACROSS)
            .mapToObj(code -> cells.containsKey(code) ? String.valueOf(chart.character(code)) : " ")
            .toList());
  }
}
