package oledqa.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oledqa.criteria.Reliability;
import oledqa.desk.Published;
import oledqa.input.Names;
import oledqa.part.PartLimit;
import oledqa.part.PartNumber;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.picture.Glass;
import oledqa.verdict.Limit;
import org.jspecify.annotations.Nullable;

/** A part, as {@code oledqa parts --json} gives it. */
record ListedPart(
    String part,
    String description,
    String controller,
    String bus,
    Face glass,
    Map<String, String> aql,
    List<Supply> rails,
    Map<String, Rule> limits,
    List<String> notes,
    List<Field> fields,
    Map<String, String> stressTests,
    Map<String, String> stressCautions)
    implements Published {
  record Face(int width, int height, boolean cells, String colour) implements Published {}

  record Supply(
      String name,
      String role,
      double min,
      double nominal,
      double max,
      double absoluteMax,
      double currentLimit,
      @Nullable Double soldFor)
      implements Published {}

  record Rule(
      Bounds limit,
      String rail,
      @Nullable Bounds advisory,
      boolean agreed,
      @Nullable Double houseMax)
      implements Published {}

  record Bounds(
      @Nullable Double min,
      @Nullable Double typical,
      @Nullable Double max,
      String unit,
      String source,
      @Nullable String reviewOnly)
      implements Published {}

  record Field(String name, String code, String meaning) implements Published {}

  static ListedPart of(Profile part) {
    Glass glass = part.glass();
    Map<String, Rule> limits = new LinkedHashMap<>();
    part.limits().forEach((name, limit) -> limits.put(name, rule(limit)));
    Reliability stress = part.inspection().reliability();
    return new ListedPart(
        part.part(),
        part.description(),
        part.controller().name(),
        Names.of(part.bus()),
        new Face(glass.width(), glass.height(), glass.cells(), glass.colour()),
        part.citations().aql(),
        part.rails().stream().map(ListedPart::supply).toList(),
        limits,
        part.notes(),
        fieldsOf(part.part()),
        stress == null ? Map.of() : stress.tests(),
        stress == null ? Map.of() : stress.cautions());
  }

  /** None, for a number that follows no maker's key. */
  static List<Field> fieldsOf(String number) {
    return PartNumber.parse(number).stream()
        .flatMap(parsed -> parsed.fields().stream())
        .map(field -> new Field(field.name(), field.code(), field.meaning()))
        .toList();
  }

  private static Supply supply(Rail rail) {
    String role =
        switch (rail.role()) {
          case LOGIC -> "LOGIC";
          case PUMP -> "PUMP";
          case PANEL -> "PANEL";
        };
    return new Supply(
        rail.name(),
        role,
        rail.min(),
        rail.nominal(),
        rail.max(),
        rail.absoluteMax(),
        rail.currentLimit(),
        rail.soldFor());
  }

  private static Rule rule(PartLimit limit) {
    Limit advisory = limit.advisory();
    return new Rule(
        bounds(limit.limit()),
        limit.rail(),
        advisory == null ? null : bounds(advisory),
        limit.agreed(),
        limit.houseMax());
  }

  private static Bounds bounds(Limit limit) {
    return new Bounds(
        limit.min(),
        limit.typical(),
        limit.max(),
        limit.unit(),
        limit.source(),
        limit.reviewOnly());
  }
}
