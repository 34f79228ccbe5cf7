package oledqa.report;

import io.qameta.allure.entity.Statistic;
import io.qameta.allure.history.HistoryTrendItem;
import java.util.ArrayList;
import java.util.List;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;

/** Past runs in the shapes that the page's trend chart and history tab read. */
final class AllureHistory {
  /** A row of a check's history tab. */
  record Earlier(long run, String serial, long startedAtMillis, String outcome) {}

  private AllureHistory() {}

  static List<HistoryTrendItem> trend(List<PastRun> runs) {
    return runs.stream().map(AllureHistory::trendItem).toList();
  }

  private static HistoryTrendItem trendItem(PastRun run) {
    Statistic statistic = new Statistic();
    run.units().stream()
        .flatMap(unit -> unit.outcomes().values().stream())
        .map(AllureResults::status)
        .forEach(statistic::update);
    return new HistoryTrendItem().setStatistic(statistic).setBuildOrder(run.number());
  }

  /** How a check ended on earlier units of the same part, newest first. */
  static List<Earlier> of(UnitRecord unit, Check check, History history) {
    List<Earlier> list = new ArrayList<>();
    for (PastRun run : history.earlierRuns(unit.simulated())) {
      for (PastRun.Unit past : run.units()) {
        Outcome outcome = past.outcomes().get(check.id());
        if (outcome != null && past.part().equals(unit.part())) {
          String serial = Text.printable(past.serial());
          list.add(new Earlier(run.number(), serial, past.startedAtMillis(), outcome.toString()));
        }
      }
    }
    return list;
  }
}
