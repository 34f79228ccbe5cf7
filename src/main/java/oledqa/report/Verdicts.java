package oledqa.report;

import io.qameta.allure.tree.TreeUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oledqa.verdict.UnitRecord;

/** The table of units that opens the report, with links into the tree. */
final class Verdicts {
  private Verdicts() {}

  static String html(List<UnitRecord> units, List<String> warnings) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      rows.add(
          Map.of(
              "unit", units.get(i),
              "link", link(List.of(Entry.heading(units, i))),
              "entries", Entry.of(units, i).stream().map(Verdicts::linked).toList()));
    }
    return Text.printable(Templates.fill("units.ftlh", Map.of("rows", rows, "warnings", warnings)));
  }

  private static Map<String, Object> linked(Entry entry) {
    String link = link(Listing.UNITS.headings(entry)) + "/" + entry.uid() + "/";
    return Map.of("check", entry.check(), "link", link);
  }

  private static String link(List<String> headings) {
    return link(Listing.UNITS.tab(), headings);
  }

  /** The address of a group in one of the trees. */
  static String link(String tab, List<String> headings) {
    String group = TreeUtils.createGroupUid(null, tab);
    for (String heading : headings) {
      group = TreeUtils.createGroupUid(group, heading);
    }
    return "#" + tab + "/" + group;
  }
}
