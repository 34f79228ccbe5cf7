package oledqa.report;

import java.time.Instant;
import java.util.List;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;
import oledqa.verdict.Step;
import oledqa.verdict.UnitRecord;

/** Hand-built records. */
final class Records {
  static final Glass GLASS = new Glass(128, 32, false, "white");
  static final Instant START = Instant.parse("2025-03-04T05:06:07.890Z");
  static final Defect DEFECT = new Defect("Missing dot", "major", "0.65");

  private Records() {}

  static UnitRecord unit(String serial, boolean simulated, Check... checks) {
    return new UnitRecord(
        "MDOB128032HV-WS",
        serial,
        GLASS,
        simulated,
        simulated ? "reference emulator" : "jig on COM3",
        START,
        12.5,
        List.of("The start-up bytes are a stand-in."),
        List.of(checks));
  }

  /** A unit with a check of each outcome, whose ids are not in alphabetical order. */
  static UnitRecord everyOutcome(String serial, boolean simulated) {
    return unit(
        serial,
        simulated,
        passed("PIX-9"),
        deadDot(),
        review(),
        check("LUM-2", Outcome.NOT_CHECKED, "the bench has no colour sensor"),
        check("BUS-1", Outcome.ERROR, "the jig stopped answering"));
  }

  static Check check(String id, Outcome outcome, String message, Step... steps) {
    return new Check(
        id,
        "Title of " + id,
        "Pixels",
        "Every dot must light.",
        "9.2 Inspection criteria",
        DEFECT,
        List.of("incoming"),
        outcome,
        message,
        0.25,
        List.of(steps),
        "AE d:FF*512 AF",
        List.of("camera"));
  }

  static Check passed(String id) {
    Dots stripes = GLASS.picture((x, y) -> x % 2 == 0);
    Sighting sighting = new Sighting(frame(stripes), stripes, GLASS.dark());
    return check(
        id,
        Outcome.PASS,
        "",
        new Step("When the host sends", "| A5 | AF |", Outcome.PASS, List.of(), List.of()),
        looked(Outcome.PASS, sighting));
  }

  /** Fails on the dot at (70,9), after a good look. */
  static Check deadDot() {
    Dots all = GLASS.picture((x, y) -> true);
    Dots dead = GLASS.picture((x, y) -> x == 70 && y == 9);
    return check(
        "PIX-1",
        Outcome.FAIL,
        "1 dot is dark",
        looked(Outcome.PASS, new Sighting(frame(GLASS.dark()), GLASS.dark(), GLASS.dark())),
        looked(Outcome.FAIL, new Sighting(frame(all.without(dead)), all, dead)));
  }

  static Check review() {
    Measurement luminance =
        new Limit(100.0, 120.0, null, "cd/m2", "datasheet", null).judge("luminance", 102.5, 5);
    return check("LUM-1", Outcome.REVIEW, luminance.describe(), measured(luminance));
  }

  /** A failed unit with the same text in every field that a user or a device can fill. */
  static UnitRecord saying(String text) {
    Measurement reading = new Limit(1.0, null, null, text, text, null).judge(text, 0, 0);
    Step step = new Step(text, text, Outcome.FAIL, List.of(reading), List.of());
    Defect defect = new Defect(text, text, text);
    List<Check> checks =
        List.of(Outcome.FAIL, Outcome.REVIEW, Outcome.NOT_CHECKED).stream()
            .map(
                outcome ->
                    new Check(
                        text + outcome,
                        text,
                        text,
                        text,
                        text,
                        defect,
                        List.of(text),
                        outcome,
                        text,
                        0,
                        List.of(step),
                        text,
                        List.of(text)))
            .toList();
    return new UnitRecord(text, text, GLASS, false, text, START, 0, List.of(text), checks);
  }

  static Step looked(Outcome outcome, Sighting... sightings) {
    return new Step("Then the glass shows it", "", outcome, List.of(), List.of(sightings));
  }

  static Step measured(Measurement measurement) {
    return new Step(
        "Then it is within its limits", "", measurement.outcome(), List.of(measurement), List.of());
  }

  static Frame frame(Dots dots) {
    return new Frame(dots.width(), dots.height(), (x, y) -> dots.lit(x, y) ? 120 : 0);
  }
}
