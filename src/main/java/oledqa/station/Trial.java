package oledqa.station;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.desk.FirstArticle;
import oledqa.desk.Published;
import oledqa.desk.SoldSupply;
import oledqa.input.InputException;
import oledqa.picture.Glass;
import oledqa.suite.Scenario;
import oledqa.suite.Selection;
import oledqa.verdict.Check;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/** A first article, from the start of its test until it is approved or discarded. */
final class Trial implements Task {
  /** A decision names the {@code id}, so that it cannot land on a unit that no one has read of. */
  record View(
      String id,
      String part,
      String serial,
      boolean running,
      @Nullable String objection,
      String report)
      implements Published {}

  private final String id = UUID.randomUUID().toString();
  private final Selection selection;
  private final String serial;
  private final String by;
  private final @Nullable SoldSupply soldSupply;
  private final Function<UnitRecord, String> keepReport;
  private volatile String report = "";
  private volatile @Nullable FirstArticle tested;
  private boolean running = true;
  private @Nullable String trouble;

  /**
   * With {@code soldSupply} the unit cannot be approved, so its report is kept when its test ends.
   *
   * @param keepReport says where it put the report
   */
  Trial(
      Selection selection,
      @Nullable SoldSupply soldSupply,
      String serial,
      String by,
      Function<UnitRecord, String> keepReport) {
    this.soldSupply = soldSupply;
    this.keepReport = keepReport;
    this.selection = selection;
    this.serial = serial;
    this.by = by;
  }

  String id() {
    return id;
  }

  @Override
  public String serial() {
    return serial;
  }

  @Override
  public String by() {
    return by;
  }

  @Override
  public Glass glass() {
    return selection.part().glass();
  }

  @Override
  public List<Scenario> scenarios() {
    return (soldSupply == null ? selection : soldSupply.plan()).scenarios();
  }

  @Override
  public void test(Bench bench, Consumer<Check> progress) {
    if (soldSupply == null) {
      tested = FirstArticle.test(selection, bench, serial, by, progress);
      return;
    }
    FirstArticle article = soldSupply.test(bench, serial, by, progress);
    tested = article;
    report = keepReport.apply(article.unit());
  }

  @Override
  public synchronized void ended(@Nullable String problem) {
    running = false;
    trouble = problem;
  }

  synchronized void requireEnded() {
    if (running) {
      throw new InputException("the first article " + serial + " is still being tested");
    }
  }

  /** Empty if the bench never reached the unit. */
  Optional<FirstArticle> result() {
    requireEnded();
    return Optional.ofNullable(tested);
  }

  FirstArticle article() {
    return result().orElseThrow(() -> new InputException(serial + " was not tested"));
  }

  synchronized View view() {
    return new View(
        id, selection.part().part(), serial, running, running ? null : objection(), report);
  }

  private @Nullable String objection() {
    FirstArticle article = tested;
    if (article == null) {
      return "it was not tested: " + trouble;
    }
    boolean stopped =
        article.unit().checks(Outcome.ERROR).stream()
            .anyMatch(check -> check.message().contains(Run.STOPPED));
    return article.objection().map(why -> stopped ? "its test was stopped" : why).orElse(null);
  }
}
