package oledqa.steps;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.driver.GraphicRam;
import oledqa.input.InputException;
import oledqa.picture.Difference;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.picture.Patches;
import oledqa.picture.TestPattern;
import oledqa.verdict.Limit;
import oledqa.verdict.Sighting;

/** The steps of the pattern check. Each looks for one of the datasheets' defects, and no other. */
public final class PatternSteps {
  /** More dim dots than this, touching, are an uneven area rather than darker pixels. */
  private static final int LARGEST_DARK_SPOT = 4;

  private final Session session;
  private final Glass glass;

  public PatternSteps(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
  }

  @Then("the glass lights")
  @Meaning("At least one dot is lit. A light meter will do, where nothing can see the glass.")
  public void lights() {
    if (byEye(Seen.DARK)) {
      return;
    }
    Frame frame;
    try {
      frame = session.watch().look();
    } catch (NotObserved e) {
      Reading light = session.meters().light().luminance();
      session.observed();
      assertThat(light.lostInNoise()).withFailMessage("the glass stays dark").isFalse();
      return;
    }
    boolean dark = frame.dots().isDark();
    session.saw(new Sighting(frame, session.drawn(), dark ? session.drawn() : glass.dark()));
    assertThat(dark)
        .withFailMessage("the glass stays dark" + session.preconditions().caution())
        .isFalse();
  }

  @Then("the glass follows the data")
  @Meaning("Draws all dots and then none, and some dot goes dark.")
  public void followsData() {
    session.draw(TestPattern.ALL.on(glass));
    if (byEye(Seen.WRONG)) {
      session.draw(glass.dark());
      session
          .eye()
          .orElseThrow()
          .expect(glass.dark(), TestPattern.NONE.words(), Set.of(Seen.WRONG));
      return;
    }
    Dots lit = session.watch().look().dots();
    session.draw(glass.dark());
    Frame after = session.watch().look();
    boolean follows = !lit.without(after.dots()).isDark();
    session.saw(new Sighting(after, glass.dark(), follows ? glass.dark() : after.dots()));
    assertThat(follows)
        .withFailMessage("the picture does not follow the data; D/C may be stuck")
        .isTrue();
  }

  @Then("no row or column of the picture is missing")
  @Meaning("Judges whole lines of the picture last drawn, and leaves single dots alone.")
  public void noLineMissing() {
    if (byEye(Seen.LINE_MISSING, Seen.DARK)) {
      return;
    }
    Frame frame = session.watch().look();
    Dots drawn = session.drawn();
    Dots lines = new Difference(drawn, frame.dots(), session.reportedDots()).missingLines();
    session.saw(new Sighting(frame, drawn, lines));
    assertThat(lines.isDark())
        .withFailMessage(() -> new Difference(drawn, drawn.without(lines), glass.dark()).describe())
        .isTrue();
  }

  @Then("no dot outside the picture lights")
  @Meaning("Judges the dark dots of the picture last drawn, and names shorted neighbours.")
  public void noShorts() {
    if (session.eye().isPresent()) {
      new Viewer(session).expect(session.drawn(), "");
      return;
    }
    Frame frame = session.watch().look();
    Difference difference = new Difference(session.drawn(), frame.dots(), session.reportedDots());
    session.saw(new Sighting(frame, session.drawn(), difference.shorts()));
    if (!difference.extra().isDark() && !difference.missing().isDark()) {
      throw new NotObserved("shorts cannot be judged, as " + difference.describe());
    }
    assertThat(difference.extra().isDark()).withFailMessage(difference::describe).isTrue();
  }

  @Then("no single dot is darker than the limit {string}")
  @Meaning(
      "Compares each lit dot with the median. Dim areas of more than four dots are left alone.")
  public void noDarkerDots(String limitName) {
    Limit limit = percentLimit(limitName);
    if (byEye(Seen.DARKER_DOT)) {
      return;
    }
    Watch.Gauged gauged = gauge(limit);
    Frame frame = gauged.frame();
    Dots lit = judgeable(frame);
    Dots dim = below(limit, lit, frame::percentOfNormal);
    judgeLeast(
        "B/A",
        "the dimmest dot",
        gauged,
        lit.without(Patches.largerThan(LARGEST_DARK_SPOT, dim)),
        frame::percentOfNormal,
        limit);
  }

  @Then("the light is even within the limit {string}")
  @Meaning("Dimmest over normal (B/A) and normal over brightest (A/C), where normal is the median.")
  public void lightIsEven(String limitName) {
    Limit limit = percentLimit(limitName);
    if (byEye(Seen.DARKER_DOT, Seen.UNEVEN)) {
      return;
    }
    Watch.Gauged gauged = gauge(limit);
    Frame frame = gauged.frame();
    Dots lit = judgeable(frame);
    judgeLeast("B/A", "the dimmest dot", gauged, lit, frame::percentOfNormal, limit);
    judgeLeast(
        "A/C",
        "the brightest dot",
        gauged,
        lit,
        (x, y) -> 100 * 100 / frame.percentOfNormal(x, y),
        limit);
  }

  @Then("every bit of the graphic RAM shows both levels")
  @Meaning(
      "Fills it with noise (for an operator, bands) and then the inverse, and brings each part onto"
          + " the glass.")
  public void graphicRamHolds() {
    GraphicRam ram = session.host().dialect().graphicRam();
    for (boolean inverse : new boolean[] {false, true}) {
      Dots content = Dots.of(ram.width(), ram.height(), (x, y) -> ramPattern(x, y) != inverse);
      session.host().send(ram.fill(content));
      for (int row = 0; row < ram.height(); row += glass.height()) {
        int top = Math.min(row, ram.height() - glass.height());
        session.host().send(ram.showFrom(top));
        new Viewer(session)
            .expect(
                content.crop(0, top, glass.width(), glass.height()),
                "graphic RAM, shown from its row " + top + ": ");
      }
    }
  }

  /**
   * A person cannot find one wrong dot in noise, but can in a solid band. No two bands whose pages
   * differ in one address line are alike.
   */
  private boolean ramPattern(int x, int y) {
    return session.eye().isPresent() ? Integer.bitCount(y / 8) % 2 == 0 : TestPattern.scatter(x, y);
  }

  /** Has the operator, if there is one, look the picture over; these answers fail the step. */
  private boolean byEye(Seen... faults) {
    Optional<Eye> eye = session.eye();
    if (eye.isPresent()) {
      eye.get().inspect(session.drawn(), TestPattern.name(session.drawn(), glass), Set.of(faults));
    }
    return eye.isPresent();
  }

  private Limit percentLimit(String name) {
    Limit limit = session.profile().limit(name).limit();
    if (!limit.unit().equals("%") || limit.min() == null) {
      throw new InputException("the limit '" + name + "' must have a min, in %");
    }
    return limit;
  }

  /**
   * A look that is in no doubt, as far as averaging can help, on which side of the limit each dot
   * lies.
   */
  private Watch.Gauged gauge(Limit limit) {
    double min = requireNonNull(limit.min());
    return session
        .watch()
        .gauge(
            gauged -> {
              Frame frame = gauged.frame();
              return !glass
                  .picture(
                      (x, y) -> {
                        double percent = frame.percentOfNormal(x, y);
                        return percent > 0
                            && Math.abs(Math.min(percent, 100 * 100 / percent) - min)
                                < gauged.uncertainty();
                      })
                  .isDark();
            });
  }

  /** The dots that should be lit, are, and have not been reported. */
  private Dots judgeable(Frame frame) {
    Dots lit = session.drawn().and(frame.dots()).without(session.reportedDots());
    if (lit.isDark()) {
      session.saw(new Sighting(frame, session.drawn(), session.drawn()));
    }
    assertThat(lit.isDark()).withFailMessage("no dot is lit that could be compared").isFalse();
    return lit;
  }

  private Dots below(Limit limit, Dots among, Frame.Source ratio) {
    double min = requireNonNull(limit.min());
    return glass.picture((x, y) -> among.lit(x, y) && ratio.luminance(x, y) < min);
  }

  private void judgeLeast(
      String name,
      String otherwise,
      Watch.Gauged gauged,
      Dots among,
      Frame.Source ratio,
      Limit limit) {
    Dot worst =
        Collections.min(
            among.litDots(), Comparator.comparingDouble(dot -> ratio.luminance(dot.x(), dot.y())));
    Dots beyond = below(limit, among, ratio);
    String where = beyond.isDark() ? otherwise + " " + worst : Difference.area(beyond);
    session.saw(new Sighting(gauged.frame(), session.drawn(), beyond));
    session.judge(
        limit.judge(
            name + " of " + where, ratio.luminance(worst.x(), worst.y()), gauged.uncertainty()));
  }
}
