package oledqa.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import oledqa.verdict.Defect;
import org.jspecify.annotations.Nullable;

/**
 * One item of a datasheet's inspection list.
 *
 * @param name its word in the defect column of a findings sheet
 * @param also other words for it
 * @param defect what a breach counts as; null where the datasheet lists the item as acceptable
 * @param zones where it applies
 * @param bands a finding belongs to the first that fits it, and is a defect if none does
 * @param total the most findings allowed in all the bands that have a count
 * @param standIn why these figures are not the datasheet's own, if they are not
 */
public record Criterion(
    String name,
    List<String> also,
    String item,
    @Nullable Defect defect,
    List<String> zones,
    List<Band> bands,
    @Nullable Integer total,
    @Nullable String standIn) {

  /** The defect word for a unit that was inspected and found clean. */
  public static final String NONE = "none";

  /** The columns that its formulas read. */
  public List<Column> columns() {
    return bands.stream()
        .flatMap(band -> Stream.concat(band.when().stream(), band.need().stream()))
        .flatMap(Formula::symbols)
        .flatMap(symbol -> symbol.columns().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Its limits in words, one to a line. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>(bands.stream().map(Band::describe).toList());
    if (bands.isEmpty()) {
      lines.add(defect == null ? "acceptable" : "not allowed");
    }
    if (total != null) {
      lines.add(total + " allowed in all");
    }
    if (!zones.equals(Column.ZONES)) {
      lines.add("in zone " + String.join(" or ", zones) + " only");
    }
    if (standIn != null) {
      lines.add("stand-in limits: " + standIn);
    }
    return lines;
  }
}
