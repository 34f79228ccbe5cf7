package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import oledqa.bench.Clock;
import oledqa.bench.NotObserved;
import oledqa.input.InputException;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.Region;
import oledqa.trace.Hex;
import oledqa.verdict.Sighting;

/** Steps that look at the glass. */
public final class SightSteps {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

  /** Three of the slowest printed blink intervals, and more. */
  private static final Duration BLINK_WATCH = Duration.ofMillis(2500);

  private final Session session;
  private final Glass glass;
  private final Viewer viewer;

  public SightSteps(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
    this.viewer = new Viewer(session);
  }

  @When("the host draws {picture}")
  @Meaning("Shows the picture on a started module, in whatever way its controller needs.")
  public void draw(Dots picture) {
    session.draw(picture);
  }

  @Then("the glass shows {picture}{remark}")
  @Meaning("Every dot is lit or dark as the picture says.")
  public void shows(Dots picture, String remark) {
    viewer.expect(picture, "");
  }

  @Then("the glass shows these dots at its top left:")
  @Meaning("Takes a text block of # (lit) and . (dark). The rest of the glass is dark.")
  public void showsDots(String rows) {
    Dots corner = Dots.parse(rows.lines().map(String::strip).toList());
    if (corner.width() > glass.width() || corner.height() > glass.height()) {
      throw new InputException(
          "these dots do not fit on a glass of " + glass.width() + "x" + glass.height());
    }
    viewer.expect(glass.picture(corner::lit), "");
  }

  @Then("the glass shows {text}{remark}")
  @Meaning(
      "Letters, digits and common signs in the unit's own font; other characters as on the golden"
          + " unit, or for review with none. No cursor shows.")
  public void showsText(Text text, String remark) {
    viewer.expect(text, glass.dark(), "");
  }

  @Then("the glass shows {text} with the cursor at line {int}, column {int}")
  @Meaning("The same, with the underline. Lines and columns count from 1, as in the datasheets.")
  public void showsTextAndCursor(Text text, int line, int column) {
    if (line < 1 || line > glass.lines() || column < 1 || column > glass.columns()) {
      throw new InputException("this glass has no line " + line + ", column " + column);
    }
    Dots cursor =
        glass.picture(
            (x, y) -> y == line * Glass.CELL_HEIGHT - 1 && x / Glass.CELL_WIDTH == column - 1);
    viewer.expect(text, cursor, "");
  }

  @Then("each code shows its character, dot for dot:")
  @Meaning(
      "Takes a chart: on each line a hex code, a space, and the characters from that code on; ∅ is"
          + " not judged. With no golden unit it calls for review, and only a blank letter fails.")
  public void showsWholeChart(String chart) {
    if (session.eye().isPresent()) {
      throw NotObserved.lacking("a camera, to compare glyphs dot for dot");
    }
    for (String line : chart.lines().filter(text -> !text.isBlank()).toList()) {
      String[] halves = line.stripLeading().split(" ", 2);
      String characters = halves.length < 2 ? "" : halves[1];
      int first = Hex.parse(halves[0], Math.max(0, 0x100 - characters.length()));
      CodePages.show(
          session,
          first,
          characters.length(),
          (code, length) ->
              expectPage(code, characters.substring(code - first, code - first + length)));
    }
  }

  private void expectPage(int firstCode, String characters) {
    viewer.expectDotForDot(
        Text.wrapped(characters, glass.columns()),
        "with the codes from " + Hex.of(firstCode) + ", ");
  }

  @Then("each letter, digit and common sign is drawn soundly")
  @Meaning(
      "Shows them all. Each must be as on the golden unit; with none, no letter may be blank, nor"
          + " many alike. An operator is shown one screenful.")
  public void lettersAreSound() {
    if (session.eye().isEmpty()) {
      session.alphabet().learnAndJudge();
      return;
    }
    String capitals =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ".substring(0, Math.min(26, glass.columns() * glass.lines()));
    CodePages.show(
        session,
        'A',
        capitals.length(),
        (code, length) -> viewer.expect(Text.wrapped(capitals, glass.columns()), glass.dark(), ""));
  }

  @Then("the glass blinks within {string} and nowhere else")
  @Meaning("Dots in these places change and change back within 2.5 s.")
  public void blinks(String places) {
    Dots region = Region.parse(places, glass);
    if (byEye(
        "Does the glass blink within this place, and nowhere else?",
        region,
        "does not blink as it should")) {
      return;
    }
    Frame first = session.watch().glimpse();
    session.saw(new Sighting(first, null, glass.dark()));
    Frame second = await(seen -> !seen.equals(first.dots()), BLINK_WATCH).orElse(first);
    Dots changed = first.dots().xor(second.dots());
    Dots astray = changed.without(region).without(session.reportedDots());
    session.saw(new Sighting(second, null, astray));
    if (changed.isDark() && !region.and(session.reportedDots()).isDark()) {
      throw session.hiddenByReportedDots();
    }
    assertThat(changed.isDark()).withFailMessage("nothing blinks").isFalse();
    assertThat(astray.isDark())
        .withFailMessage(() -> "it blinks at " + Difference.area(astray))
        .isTrue();
    // A fade takes many looks to pass through the dark.
    assertThat(await(first.dots()::equals, BLINK_WATCH))
        .withFailMessage("the picture changes once, and does not blink back")
        .isPresent();
  }

  @Then("exactly {int} dot(s) is/are lit, within {string}")
  @Meaning("For a picture that is moving, where the oscillator's tolerance leaves its place open.")
  public void litWithin(int count, String places) {
    Frame frame = session.watch().glimpse();
    Dots lit = frame.dots();
    Dots region = Region.parse(places, glass);
    session.saw(new Sighting(frame, null, lit.without(region).without(session.reportedDots())));
    boolean right = lit.count() == count && lit.without(region).isDark();
    if (!right && !session.reportedDots().isDark()) {
      throw session.hiddenByReportedDots();
    }
    assertThat(right)
        .withFailMessage(
            () ->
                "the glass shows "
                    + (lit.isDark() ? "no dots" : Difference.area(lit))
                    + ", not "
                    + count
                    + " within "
                    + places)
        .isTrue();
  }

  @Then("the picture holds still for {int} ms")
  @Meaning("No dot changes in that time.")
  public void holdsStill(int millis) {
    if (byEye(
        "Watch for a few seconds. Does the picture hold still?",
        glass.dark(),
        "does not hold still")) {
      return;
    }
    Frame first = session.watch().glimpse();
    Frame last = await(seen -> !seen.equals(first.dots()), Duration.ofMillis(millis)).orElse(first);
    Dots changed = first.dots().xor(last.dots());
    session.saw(new Sighting(last, first.dots(), changed));
    assertThat(changed.isDark())
        .withFailMessage(() -> "the picture changes at " + Difference.area(changed))
        .isTrue();
  }

  /** Leaves a moving picture to the operator, if there is one, and fails the step on a no. */
  private boolean byEye(String question, Dots place, String complaint) {
    Optional<Eye> eye = session.eye();
    assertThat(eye.isEmpty() || eye.get().agrees(question, place))
        .withFailMessage(() -> "the operator saw that the glass " + complaint)
        .isTrue();
    return eye.isPresent();
  }

  private Optional<Frame> await(Predicate<Dots> wanted, Duration patience) {
    Clock clock = session.bench().clock();
    Duration deadline = clock.elapsed().plus(patience);

    while (clock.elapsed().compareTo(deadline) < 0) {
      session.host().pause(BETWEEN_LOOKS);
      Frame frame = session.watch().look();
      if (wanted.test(frame.dots())) {
        return Optional.of(frame);
      }
    }
    return Optional.empty();
  }
}
