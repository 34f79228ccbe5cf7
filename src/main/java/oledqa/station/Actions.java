package oledqa.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import oledqa.cosmetic.Finding;
import oledqa.criteria.Column;
import oledqa.criteria.Environment;
import oledqa.desk.ListedLot;
import oledqa.desk.Published;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Delivery;
import oledqa.lot.Event;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.sampling.Level;

/** Turns each thing that the page can ask for into a call on the workplace. */
final class Actions {
  /** What can be resumed, and what a new lot can be. */
  record Choices(List<ListedLot> lots, List<String> parts, List<String> levels)
      implements Published {}

  private record Scanned(boolean started) implements Published {}

  private final Workplace place;

  Actions(Workplace place) {
    this.place = place;
  }

  Choices choices() {
    return new Choices(
        place.lots(),
        place.catalogue().all().stream().map(Profile::part).toList(),
        Arrays.stream(Level.values()).map(Level::toString).toList());
  }

  /** Returns what the page is to be told, besides the new state. */
  Published perform(String action, Form form) {
    switch (action) {
      case "sign-in" -> place.signIn(form.text("name"));
      case "open" -> open(form);
      case "resume" -> place.resume(form.text("lot"));
      case "scan" -> {
        return new Scanned(place.scan(job(form), socket(form), form.text("serial")));
      }
      case "confirm-part" -> job(form).work().confirmPart(form.text("part"), place.inspector());
      case "retest" ->
          place.test(job(form), socket(form), form.text("serial"), form.text("reason"));
      case "stop" -> socket(form).stop();
      case "answer" -> socket(form).answer(form.text("prompt"), form.text("answer"));
      case "conditions" -> job(form).setConditions(form.filled(Environment.NAMES));
      case "findings" ->
          place.enter(
              job(form),
              findings(form),
              form.optional("reason"),
              form.text("withdraw").equals("yes"));
      case "close" -> place.decide(job(form));
      case "dispose" ->
          job(form)
              .inspection()
              .dispose(
                  Names.find("disposition", form.text("disposition"), Event.Disposition.class),
                  form.text("note"),
                  place.inspector());
      case "correct" -> job(form).inspection().correct(form.text("note"), place.inspector());
      case "fault" -> place.chooseFault(job(form), form.text("fault"));
      default -> throw new InputException("the station cannot " + Names.quote(action));
    }
    return new Done();
  }

  /** Findings are judged as they are typed, so one that is unfinished is no error. */
  Job.Ruling judge(Form form) {
    try {
      return job(form).judge(findings(form));
    } catch (InputException e) {
      return new Job.Ruling("unfinished", List.of(String.valueOf(e.getMessage())), List.of());
    }
  }

  private Job job(Form form) {
    return place.job(form.text("lot"));
  }

  private Socket socket(Form form) {
    return place.socket(form.whole("socket"));
  }

  private void open(Form form) {
    if (form.text("part").isEmpty()) {
      throw new InputException("choose the part");
    }
    Catalogue catalogue = place.catalogue();
    Profile part = catalogue.find(form.text("part"));
    place.open(
        catalogue,
        part,
        new Delivery(
            form.whole("quantity"),
            form.text("supplier"),
            form.text("order"),
            form.text("dateCode"),
            place.inspector(),
            place.simulated(),
            form.optional("resubmits"),
            form.text("level").isEmpty()
                ? part.sampling().level()
                : Level.parse(form.text("level")),
            form.text("seed").isEmpty()
                ? new SplittableRandom().nextLong(1_000_000_000)
                : form.whole("seed")));
  }

  private static List<Finding> findings(Form form) {
    List<Finding> findings = new ArrayList<>();
    for (Form row : form.rows("findings")) {
      String place = "finding " + (findings.size() + 1);
      if (row.text("defect").isEmpty()) {
        throw new InputException("choose what was found").at(place);
      }
      Map<String, String> values =
          row.filled(Arrays.stream(Column.values()).map(Column::heading).toList());
      values.replaceAll((heading, typed) -> tidy(heading, typed, place));
      values.putAll(row.filled(List.of("note")));
      findings.add(new Finding(form.text("serial"), row.text("defect"), values, place));
    }
    if (findings.isEmpty()) {
      throw new InputException("there are no findings; a clean unit has the defect 'none'");
    }
    return findings;
  }

  /** So that the record holds what it would hold from a sheet. */
  private static String tidy(String heading, String typed, String place) {
    try {
      return Column.headed(heading).orElseThrow().tidy(typed);
    } catch (InputException e) {
      throw e.at(heading).at(place);
    }
  }
}
