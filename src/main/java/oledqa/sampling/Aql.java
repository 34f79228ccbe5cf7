package oledqa.sampling;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.input.Names;

/**
 * One of the standard's 26 acceptable quality levels. It is text, so 1.0 is never taken for 1.5.
 */
public record Aql(String text) implements Comparable<Aql> {
  public static final List<Aql> ALL =
      Stream.of(
              "0.010 0.015 0.025 0.040 0.065 0.10 0.15 0.25 0.40 0.65 1.0 1.5 2.5 4.0 6.5 10 15 25 40 65 100 150 250 400 650 1000"
                  .split(" ", -1))
          .map(Aql::new)
          .toList();

  /** Takes any spelling of the number, such as 1, 1.00, 0,65 or 2.5 %. */
  public static Aql parse(String typed) {
    String number = typed.replace("%", "").strip();
    // 1,000 could be either end of the table.
    String plain = number.matches("[1-9],000") ? number : number.replace(',', '.');
    return ALL.stream()
        .filter(
            aql ->
                plain.matches("\\d{0,9}\\.?\\d{1,9}")
                    && new BigDecimal(plain).compareTo(new BigDecimal(aql.text)) == 0)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Names.quote(typed)
                        + " is not an AQL of the standard; choose from "
                        + ALL.stream().map(Aql::text).collect(joining(", "))));
  }

  public double value() {
    return Double.parseDouble(text);
  }

  /** Above 10, an AQL counts defects in a hundred units, and not defective units. */
  public boolean countsDefects() {
    return value() > 10;
  }

  /** The lower AQL is the worse class of defect, and comes first. */
  @Override
  public int compareTo(Aql other) {
    return Double.compare(value(), other.value());
  }

  @Override
  public String toString() {
    return text;
  }
}
