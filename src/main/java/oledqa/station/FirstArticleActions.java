package oledqa.station;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oledqa.desk.Approvals;
import oledqa.desk.FirstArticle;
import oledqa.desk.PartStanding;
import oledqa.desk.Published;
import oledqa.desk.SoldSupply;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Series;
import oledqa.lot.Typed;
import oledqa.part.Profile;
import oledqa.suite.Selection;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/** Turns what the page asks about golden units and waivers into calls on the desk. */
final class FirstArticleActions {
  /**
   * How every part stands.
   *
   * @param refusal why nothing can be captured
   * @param caution that the folder of captures is not there
   * @param soldSupply by part, the warning for a test up to the supply that it is sold for
   */
  record Standings(
      List<PartStanding> parts,
      @Nullable String refusal,
      @Nullable String caution,
      Map<String, String> soldSupply)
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
    Map<String, String> warnings = new TreeMap<>();
    approvals
        .catalogue(place.simulated())
        .all()
        .forEach(
            part -> SoldSupply.warning(part).ifPresent(words -> warnings.put(part.part(), words)));
    return new Standings(
        approvals.standings(place.simulated()),
        approvals.refusal().orElse(null),
        approvals.caution().orElse(null),
        warnings);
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
    boolean sold = soldSupply(form);
    place.begin(
        new Trial(selection, sold ? new SoldSupply(selection) : null, serial, by, this::keepReport),
        socket,
        sold ? asMade.upToSoldSupply() : asMade,
        form.optional("fault"),
        form.text("replaces"));
  }

  private static boolean soldSupply(Form form) {
    String supply = form.text("supply");
    if (!supply.isEmpty() && !supply.equals("sold")) {
      throw new InputException("the supply must be 'sold' or empty, not " + Names.quote(supply));
    }
    return !supply.isEmpty();
  }

  /** A capture needs no report, so one that cannot be written is only told of. */
  private String keepReport(UnitRecord unit) {
    try {
      return "Its report is " + shelf.keep(unit);
    } catch (InputException e) {
      return "It has no report: " + e.getMessage();
    }
  }

  private Approved approve(Form form) {
    FirstArticle article = place.trial(form.text("id")).article();
    Path file = place.settle(form.text("id"), () -> approvals.approve(article, form.text("by")));
    return new Approved(file.toString(), keepReport(article.unit()));
  }
}
