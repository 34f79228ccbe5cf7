package oledqa.station;

import java.nio.file.Path;
import java.util.List;
import oledqa.desk.Approvals;
import oledqa.desk.FirstArticle;
import oledqa.desk.PartStanding;
import oledqa.desk.Published;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Series;
import oledqa.lot.Typed;
import oledqa.part.Profile;
import oledqa.suite.Selection;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/** Turns what the page asks about golden units and waivers into calls on the desk. */
final class FirstArticleActions {
  /**
   * How every part stands.
   *
   * @param refusal why nothing can be captured
   * @param caution that the folder of captures is not there
   */
  record Standings(List<PartStanding> parts, @Nullable String refusal, @Nullable String caution)
      implements Published {}

  private record Approved(String file, String report) implements Published {}

  private final Workplace place;
  private final Approvals approvals;
  private final Shelf shelf;

  FirstArticleActions(Workplace place, Shelf shelf) {
    this.place = place;
    this.approvals = place.approvals();
    this.shelf = shelf;
  }

  Standings standings() {
    return new Standings(
        approvals.standings(place.simulated()),
        approvals.refusal().orElse(null),
        approvals.caution().orElse(null));
  }

  /** What a trainer can do to a first article of this part; nothing, on a jig. */
  List<Training.Offer> faults(String part) {
    return place.faults(approvals.asMade(part));
  }

  Review review(String id) {
    return place.trial(id).result().map(Review::of).orElse(Review.NONE);
  }

  byte[] report(String id) {
    return shelf.read(place.trial(id).article().unit());
  }

  /** Returns what the page is to be told, besides the new state. */
  Published perform(String action, Form form) {
    switch (action) {
      case "start" -> start(form);
      case "approve" -> {
        return approve(form);
      }
      case "discard" -> place.settle(form.text("id"), Done::new);
      case "waive" ->
          approvals.waive(
              place.trial(form.text("id")).article(),
              form.texts("checks"),
              new Waiver(form.text("by"), form.text("reason")));
      case "withdraw" ->
          approvals.withdraw(
              form.text("part"), place.simulated(), form.text("check"), place.inspector());
      default -> throw new InputException("the station cannot " + Names.quote(action));
    }
    return new Done();
  }

  private void start(Form form) {
    String by = place.inspector();
    Socket socket = place.socket(form.whole("socket"));
    String serial = Typed.name("a serial number", form.text("serial"));
    Profile asMade = approvals.asMade(form.text("part"));
    if (Series.fold(serial).equals(Series.fold(asMade.part()))) {
      throw new InputException("that is the part number; scan the unit's serial");
    }
    Selection selection = approvals.prepare(asMade.part(), place.simulated(), place.additions());
    place.begin(
        new Trial(selection, serial, by),
        socket,
        asMade,
        form.optional("fault"),
        form.text("replaces"));
  }

  /** A capture needs no report, so one that cannot be written is only told of. */
  private Approved approve(Form form) {
    FirstArticle article = place.trial(form.text("id")).article();
    Path file = place.settle(form.text("id"), () -> approvals.approve(article, form.text("by")));
    String report;
    try {
      report = "Its report is " + shelf.keep(article.unit());
    } catch (InputException e) {
      report = "It has no report: " + e.getMessage();
    }
    return new Approved(file.toString(), report);
  }
}
