package oledqa.report;

import io.qameta.allure.core.InMemoryReportStorage;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.tree.DefaultTreeLayer;
import io.qameta.allure.tree.TestResultTree;
import io.qameta.allure.tree.TreeLayer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The results of a lot's Allure report, and the trees that list them. */
final class LotTrees {
  static final String FAILED_UNITS = "failed-units";

  private final InMemoryReportStorage storage;
  private final Map<String, TestResultTree> trees = new LinkedHashMap<>();

  /** Allure's tree asks for the headings of a result as it is added. */
  private List<TreeLayer> headings = List.of();

  LotTrees(InMemoryReportStorage storage) {
    this.storage = storage;
    Stream.of(
            Listing.UNITS.tab(),
            FAILED_UNITS,
            Listing.CATEGORIES.tab(),
            Listing.REVIEW.tab(),
            Listing.NOT_CHECKED.tab())
        .forEach(tab -> trees.put(tab, new TestResultTree(tab, result -> headings)));
  }

  void keep(TestResult result) {
    storage.addDataJson("data/test-cases/" + result.getSource(), result);
  }

  /** Lists a result in a tab, under a heading that is already safe as a name. */
  void list(TestResult result, String tab, String heading) {
    headings = List.of(new DefaultTreeLayer(heading));
    Objects.requireNonNull(trees.get(tab)).add(result);
  }

  /** Stores the trees, and returns the tabs that list anything. */
  List<String> finish() {
    List<String> tabs = new ArrayList<>();
    trees.forEach(
        (tab, tree) -> {
          storage.addDataJson("data/" + tab + ".json", tree);
          storage.addDataJson("widgets/" + tab + ".json", AllureReport.widget(tree));
          if (!tree.getChildren().isEmpty()) {
            tabs.add(tab);
          }
        });
    return tabs;
  }
}
