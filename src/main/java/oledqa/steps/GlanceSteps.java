package oledqa.steps;

import static java.util.stream.Collectors.joining;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import oledqa.bench.NotObserved;
import oledqa.bench.Prompt;
import oledqa.font.Glyphs;
import oledqa.input.InputException;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Trace;
import oledqa.verdict.Exhibit;

/** Steps that only an operator's short test has. With a camera they do nothing. Internal. */
public final class GlanceSteps {
  /** Each of these looks different in a mirror, and upside down. */
  private static final String DIGITS = "2345679";

  private static final int TRIES = 2;

  private final Session session;
  private final Glass glass;

  public GlanceSteps(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
  }

  private Optional<Eye> glancing() {
    return session.eye().filter(eye -> eye.folding().glancing());
  }

  @When("for a glance, the module is started again")
  @Meaning(
      "A step for a glance is taken only in an operator's incoming test, until they doubt"
          + " something.")
  public void restart() {
    glancing().ifPresent(eye -> session.host().start(StartUp.STANDARD));
  }

  @When("for a glance, the host sends {trace}{remark}")
  @Meaning("The same, for traffic.")
  public void send(Trace trace, String remark) {
    glancing().ifPresent(eye -> session.host().send(trace));
  }

  @When("for a glance, the host draws {picture}")
  @Meaning("The same, for a picture.")
  public void draw(Dots picture) {
    glancing().ifPresent(eye -> session.draw(picture));
  }

  @Then("a glance shows {picture}, as {string}")
  @Meaning("Asks the operator, in these words. On a no, every folded check gets its own pictures.")
  public void shows(Dots picture, String words) {
    glancing().ifPresent(eye -> eye.glance(words, picture));
  }

  @Then("a glance reads {text}, with the cursor after it")
  @Meaning("The same, for text, with the underline after its last character.")
  public void reads(Text text) {
    int line = text.lines().size();
    int column = text.lines().get(line - 1).length();
    Dots cursor =
        glass.picture(
            (x, y) -> y == line * Glass.CELL_HEIGHT - 1 && x / Glass.CELL_WIDTH == column);
    glancing()
        .ifPresent(
            eye -> {
              EyeLook look = new EyeLook(session, eye, "");
              eye.glance(look.words(text) + ", then an underline", look.lettered(text).or(cursor));
            });
  }

  @Then("a glance answers {string}, while the host repeats:")
  @Meaning(
      "The same, for stages that follow each other every 450 ms. Each row has a trace, the picture"
          + " that it gives, and a caption.")
  public void cycles(String question, DataTable table) {
    Words words = new Words(session);
    Set<Prompt.Picture> pictures = new LinkedHashSet<>();
    List<Runnable> stages = new ArrayList<>();
    for (List<String> row : table.asLists()) {
      if (row.size() != 3 || row.stream().anyMatch(Objects::isNull)) {
        throw new InputException("each row needs a trace, a picture and a caption");
      }
      Trace trace = Trace.parse(row.get(0));
      pictures.add(new Prompt.Picture(row.get(2), words.picture(row.get(1))));
      stages.add(() -> session.host().send(trace));
    }
    glancing().ifPresent(eye -> eye.glance(question, List.copyOf(pictures), stages));
  }

  @Then("an operator reads a random code")
  @Meaning(
      "Once in an incoming test by eye, the glass shows three digits that the prompt does not. Two"
          + " wrong answers leave the check not-checked.")
  public void code() {
    session.eye().filter(eye -> eye.folding().brief() && !eye.codeRead).ifPresent(this::askCode);
  }

  private void askCode(Eye eye) {
    SecureRandom random = new SecureRandom();
    for (int attempt = 0; attempt < TRIES; attempt++) {
      String code =
          random
              .ints(Prompt.CODE_LENGTH, 0, DIGITS.length())
              .mapToObj(at -> DIGITS.substring(at, at + 1))
              .collect(joining());
      session.draw(lettered(code));
      String typed =
          eye.code(
              new Prompt.Picture(
                  "three digits in place of these", lettered("?".repeat(Prompt.CODE_LENGTH))));
      session.attach(
          new Exhibit(
              "Code", "The glass was sent " + code + ", and the answer was " + typed + "."));
      if (!Character.isDigit(typed.charAt(0))) {
        throw new AssertionError(
            Seen.of(typed).complaint + " (three digits, as " + eye.observer() + " saw it)");
      }
      if (typed.equals(code)) {
        eye.codeRead = true;
        return;
      }
      eye.preface("That was not the code, so here is another. ");
    }
    eye.preface("");
    throw new NotObserved(
        "the code on the glass was twice typed wrongly, so nothing shows that the glass was read;"
            + " test the unit again");
  }

  /** At the top left; twice the size on a graphic controller. */
  private Dots lettered(String text) {
    boolean cells = session.profile().controller().character();
    int scale = cells ? 1 : 2;
    int pitch = cells ? Glass.CELL_WIDTH : Glass.CELL_WIDTH + 2;
    Glyphs glyphs = Glyphs.drawings();
    return glass.picture(
        (x, y) -> {
          int place = x / scale / pitch;
          int across = x / scale % pitch;
          return place < text.length()
              && across < Glass.CELL_WIDTH
              && y / scale < Glass.CELL_HEIGHT
              && glyphs.cell(text.charAt(place)).lit(across, y / scale);
        });
  }
}
