package oledqa.desk;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import oledqa.bench.Bench;
import oledqa.part.Profile;
import oledqa.suite.Selection;
import oledqa.verdict.UnitRecord;

/** Takes a first article from its socket through the full suite. It keeps nothing. Internal. */
public final class FirstArticleRun {
  private final Profile asMade;
  private final Approvals approvals;
  private final Additions additions;
  private final UnitSocket socket;

  /**
   * Refuses a bad overlay or folder before a jig is opened, which alone can say if its module is
   * real.
   */
  public FirstArticleRun(
      Profile asMade, Approvals approvals, Additions additions, UnitSocket socket) {
    this.asMade = asMade;
    this.approvals = approvals;
    this.additions = additions;
    this.socket = socket;
    approvals.prepare(asMade.part(), socket.emulated(), additions);
  }

  public FirstArticle test(
      String serial, String approver, Seating.Attendant attendant, Onlooker onlooker) {
    return test(
        asMade,
        serial,
        approver,
        attendant,
        (selection, bench) ->
            FirstArticle.test(
                selection, bench, serial, approver, onlooker.follow(selection, bench, serial)));
  }

  /** The same, and then up to the supply that the part is sold for, which may destroy the unit. */
  public FirstArticle testToSoldSupply(
      String serial, String approver, Seating.Attendant attendant, Onlooker onlooker) {
    SoldSupply.require(asMade);
    return test(
        asMade.upToSoldSupply(),
        serial,
        approver,
        attendant,
        (selection, bench) -> {
          SoldSupply sold = new SoldSupply(selection);
          return sold.test(bench, serial, approver, onlooker.follow(sold.plan(), bench, serial));
        });
  }

  private FirstArticle test(
      Profile seated,
      String serial,
      String approver,
      Seating.Attendant attendant,
      BiFunction<Selection, Bench, FirstArticle> test) {
    AtomicReference<FirstArticle> tested = new AtomicReference<>();
    UnitRecord record =
        socket.test(
            seated,
            serial,
            attendant,
            bench -> {
              FirstArticle article =
                  test.apply(approvals.prepare(asMade.part(), bench.simulated(), additions), bench);
              tested.set(article);
              return article.unit();
            });
    return Objects.requireNonNullElseGet(
        tested.get(), () -> FirstArticle.unreached(record, approver));
  }
}
