package oledqa.report;

import io.qameta.allure.core.InMemoryReportStorage;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.tree.DefaultTreeLayer;
import io.qameta.allure.tree.TestResultTree;
import io.qameta.allure.tree.TestResultTreeGroup;
import io.qameta.allure.tree.TreeLayer;
import io.qameta.allure.tree.TreeUtils;
import io.qameta.allure.tree.TreeWidgetData;
import io.qameta.allure.tree.TreeWidgetItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import oledqa.verdict.UnitRecord;

/**
 * Fills Allure's data files from unit records, in memory.
 *
 * <p>Allure's own generator is not run. It reports usage to outside hosts, reads its input from
 * thousands of files, and folds the same check on two units into retries of one.
 */
final class AllureReport {
  private final InMemoryReportStorage storage = new InMemoryReportStorage();
  private final List<UnitRecord> units;
  private final History history;

  private AllureReport(List<UnitRecord> units, History history) {
    this.units = units;
    this.history = history;
  }

  /** The whole of {@code index.html}. */
  static String of(List<UnitRecord> units, History history) {
    return new AllureReport(units, history).page();
  }

  private String page() {
    List<Entry> entries =
        IntStream.range(0, units.size()).boxed().flatMap(i -> Entry.of(units, i).stream()).toList();
    AllureResults maker = new AllureResults(new Attachments(storage), history);
    List<TestResult> results = entries.parallelStream().map(maker::of).toList();
    results.forEach(result -> storage.addDataJson("data/test-cases/" + result.getSource(), result));

    List<String> tabs = new ArrayList<>();
    for (Listing listing : Listing.values()) {
      TestResultTree tree = tree(listing, entries, results);
      storage.addDataJson("data/" + listing.tab() + ".json", tree);
      storage.addDataJson("widgets/" + listing.tab() + ".json", widget(tree));
      if (!tree.getChildren().isEmpty()) {
        tabs.add(listing.tab());
      }
    }
    boolean simulated = units.stream().allMatch(UnitRecord::simulated);
    List<PastRun> runs = history.runs(simulated);
    storage.addDataJson("widgets/history-trend.json", AllureHistory.trend(runs));
    storage.addDataJson(
        "widgets/units.json", Map.of("html", Verdicts.html(units, history.warnings())));
    return Page.of(units, tabs, runs.size() > 1, storage.getReportDataFiles());
  }

  private static TestResultTree tree(
      Listing listing, List<Entry> entries, List<TestResult> results) {
    Map<String, List<TreeLayer>> layers = new HashMap<>();
    for (Entry entry : entries) {
      if (listing.lists(entry)) {
        layers.put(
            entry.uid(),
            listing.headings(entry).stream().<TreeLayer>map(DefaultTreeLayer::new).toList());
      }
    }
    TestResultTree tree =
        new TestResultTree(listing.tab(), r -> layers.getOrDefault(r.getUid(), List.of()));
    results.stream().filter(result -> layers.containsKey(result.getUid())).forEach(tree::add);
    return tree;
  }

  static TreeWidgetData widget(TestResultTree tree) {
    List<TreeWidgetItem> items =
        tree.getChildren().stream()
            .map(TestResultTreeGroup.class::cast)
            .map(
                group ->
                    new TreeWidgetItem()
                        .setUid(group.getUid())
                        .setName(group.getName())
                        .setStatistic(TreeUtils.calculateStatisticByLeafs(group)))
            .toList();
    return new TreeWidgetData().setItems(items).setTotal(items.size());
  }
}
