package oledqa.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oledqa.bench.HandMeter;
import oledqa.bench.NotObserved;
import oledqa.bench.Operator;
import oledqa.bench.Photometer;
import oledqa.bench.Prompt;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.picture.Dots;
import oledqa.verdict.Exhibit;
import oledqa.verdict.Sighting;
import org.jspecify.annotations.Nullable;

/**
 * The operator as the sight. Each question is about what the glass shows while it is asked, so
 * nothing is answered from memory. {@link Folding} keeps the questions few.
 */
public final class Eye {
  private static final int MOST_CHOICES = 9;
  private static final String YES = Seen.RIGHT.choice.key();
  private static final Prompt.Choice NO = new Prompt.Choice("N", "No");
  private static final String WAS_OFF =
      "The glass was off when you answered, so here it is again. ";

  /** Quoted text beyond Latin, Greek and Cyrillic, for which a screen may have no font. */
  private static final Pattern UNCOMMON_TEXT = Pattern.compile("\"[^\"]*[^\\x00-\\x{4FF}][^\"]*\"");

  /** The same traffic from the same start gives the same glass, so one answer serves for both. */
  private record Look(List<Object> stimulus, Object subject) {}

  private final Session session;
  private final String observer;
  private final Prompter prompter;
  private final Folding folding = new Folding();

  private final Map<Look, String> answers = new HashMap<>();
  private final Map<Look, Marks> marked = new HashMap<>();
  private final Set<Look> reported = new HashSet<>();
  private final Set<Look> typedInScenario = new HashSet<>();
  private final Set<Look> typedTwice = new HashSet<>();
  private String scenario = "";
  private String preface = "";
  private int readings;

  /** Whether they have shown that they read this unit's glass. */
  boolean codeRead;

  private @Nullable String dismissal;

  Eye(Session session, Operator operator) {
    this.session = session;
    this.observer = "operator " + operator.name();
    this.prompter = new Prompter(operator, session.bench(), session.host());
  }

  /** What a reader must know about checks made by eye. */
  private String note() {
    return "The glass was judged by eye, by "
        + observer
        + ". Characters were recognised, not compared dot for dot; evenness was not measured; and"
        + " a single wrong dot may pass unseen.";
  }

  public Folding folding() {
    return folding;
  }

  /** A scenario begins, whose pictures may be left to these glances. */
  public void begin(String scenarioId, Set<String> foldedInto) {
    scenario = scenarioId;
    folding.begin(scenarioId, foldedInto);
    typedInScenario.clear();
    prompter.takePowerCut();
  }

  /** A scenario begins, whose pictures are all asked about. */
  public void begin(String scenarioId) {
    begin(scenarioId, Set.of());
  }

  /** Whether a scenario's pictures are left to a glance that has yet to be made. */
  public boolean awaits(String scenarioId) {
    return folding.awaits(scenarioId);
  }

  /** The scenarios whose last run does not count. */
  public Set<String> takeRepeats() {
    return folding.takeRepeats();
  }

  /** No scenario is left. Any that still waits for a glance is run again, with its own pictures. */
  public void endRound() {
    folding.unfold();
  }

  /** The same, as a glance has not passed. */
  public void abandonRound() {
    folding.unfold();
  }

  /** No more is asked of the operator. */
  public void dismiss(String reason) {
    dismissal = Objects.requireNonNullElse(dismissal, reason);
  }

  /** Whether the picture that is due is left to a glance, which then counts as its observation. */
  boolean spared() {
    session.host().requireInUse();
    if (!folding.spares()) {
      return false;
    }
    requireWanted();
    session
        .host()
        .remark("by eye, this is judged at a glance that folds several checks into one picture");
    observed();
    return true;
  }

  /** Asks about a picture, and returns the complaint if the operator finds one of these things. */
  Optional<String> expect(Dots picture, String words, Set<Seen> faults) {
    return spared()
        ? Optional.empty()
        : judge(picture, words, "Does the glass show this?", Seen.WRONG_DOTS, faults);
  }

  /** The same, with care. The answer serves every check of that picture. */
  Optional<String> inspect(Dots picture, String words, Set<Seen> faults) {
    Optional<String> complaint =
        judge(
            picture,
            words,
            "Look closely. Does the glass show this, with every lit dot equally bright?",
            EnumSet.allOf(Seen.class),
            faults);
    Seen seen = Seen.of(requireNonNull(answers.get(look(picture))));
    if (seen != Seen.RIGHT) {
      // The checks that share this answer will name the fault. It would spoil every other picture.
      dismiss("cannot be judged by eye, as " + seen.complaint);
    }
    return complaint;
  }

  private Optional<String> judge(
      Dots picture, String words, String question, Set<Seen> offered, Set<Seen> faults) {
    Prompt.Picture shown = captioned(words, picture);
    List<Prompt.Choice> choices =
        Arrays.stream(Seen.values())
            .filter(
                each -> (each == Seen.RIGHT || offered.contains(each)) && each.canBeSaidOf(picture))
            .map(each -> each.choice)
            .toList();
    Seen seen = Seen.of(ask(picture, question, List.of(shown), choices));
    if (seen == Seen.RIGHT) {
      return Optional.empty();
    }
    Marks marks = marks(shown, seen);
    if (!faults.contains(seen)) {
      return Optional.empty();
    }
    if (!reported.add(look(picture))) {
      // One answer is one defect, however many checks have this picture.
      requireWanted();
    }
    session.attach(new Exhibit("Shown to the operator: " + words, picture.toString()));
    if (!marks.words().isEmpty()) {
      session.saw(new Sighting(seen.frame(picture, marks.dots()), picture, marks.dots()));
    }
    return Optional.of(
        seen.complaint
            + (marks.words().isEmpty() ? "" : ", at " + marks.words())
            + " ("
            + words
            + ", as "
            + observer
            + " saw it)");
  }

  /** Asked after every fault, which is also the chance to take back a slip of the key. */
  private Marks marks(Prompt.Picture shown, Seen seen) {
    Look look = look(shown.dots());
    for (String problem = ""; !marked.containsKey(look); ) {
      String typed =
          prompter.put(
              new Prompt(
                  Prompt.Kind.MARKS,
                  problem + "You saw that " + seen.complaint + ". " + Marks.ASK,
                  List.of(shown),
                  List.of(Prompter.SLIP)));
      if (typed.equalsIgnoreCase(Prompter.SLIP.key())) {
        answers.remove(look);
        repeatIf(true);
      }
      try {
        marked.put(look, Marks.parse(typed, session.profile().glass()));
      } catch (InputException e) {
        problem = e.getMessage() + ". ";
      }
    }
    repeatIf(false);
    return requireNonNull(marked.get(look));
  }

  private static Prompt.Picture captioned(String words, Dots picture) {
    return new Prompt.Picture(UNCOMMON_TEXT.matcher(words).replaceAll("these characters"), picture);
  }

  /** Asks about one picture that stands for several checks. A doubt unfolds them. */
  void glance(String words, Dots picture) {
    glance("Does the glass show this?", List.of(captioned(words, picture)), List.of());
  }

  /** The same, for a glass that goes through these stages over and over. */
  void glance(String question, List<Prompt.Picture> pictures, List<Runnable> stages) {
    requireWanted();
    session.host().awaitLight();
    String answer =
        prompter.put(
            new Prompt(
                Prompt.Kind.QUESTION,
                takePreface() + question,
                pictures,
                List.of(Seen.RIGHT.choice, NO, Prompter.AGAIN)),
            stages);
    if (answer.equals(NO.key()) && !tooLate()) {
      session.note(
          "A glance was doubted in " + scenario + ", so each picture was then shown by itself.");
      folding.unfold();
    }
    repeatIf(!answer.equals(YES));
    observed();
  }

  /**
   * Asks for the digits that the glass shows. Returns them, or the key of the fault that was seen.
   */
  String code(Prompt.Picture picture) {
    requireWanted();
    session.host().awaitLight();
    String typed =
        prompter.put(
            new Prompt(
                Prompt.Kind.CODE,
                takePreface()
                    + "Type the three digits that the glass shows, if they are upright, in this"
                    + " place, and alone.",
                List.of(picture),
                List.of(Seen.DARK.choice, Seen.WRONG.choice, Prompter.AGAIN)));
    boolean fault = !Character.isDigit(typed.charAt(0));
    repeatIf(typed.equals(Prompter.AGAIN.key()) || (fault && (tooLate() || folding.unfold())));
    observed();
    return typed;
  }

  /** Asks a question that takes yes or no, about a place on the glass unless that is empty. */
  boolean agrees(String question, Dots place) {
    List<Prompt.Picture> pictures =
        place.isDark() ? List.of() : List.of(new Prompt.Picture("this place", place));
    return ask(question, question, pictures, List.of(Seen.RIGHT.choice, NO)).equals(YES);
  }

  /** Asks which of some pictures the glass is nearest to, and returns its place among them. */
  int nearest(List<Dots> pictures) {
    List<Prompt.Picture> shown = new ArrayList<>();
    List<Prompt.Choice> choices = new ArrayList<>();
    for (Dots picture : pictures.subList(0, Math.min(MOST_CHOICES, pictures.size()))) {
      String number = "" + (shown.size() + 1);
      shown.add(new Prompt.Picture(number + ".", picture));
      choices.add(new Prompt.Choice(number, "Picture " + number));
    }
    return Integer.parseInt(ask(pictures, "Which is nearest to the glass?", shown, choices)) - 1;
  }

  /** Has the operator read a meter, until what they type makes sense. */
  Photometer.Light read(HandMeter meter) {
    meter.requireInDate();
    Look look = look(meter.name());
    String problem = "";
    while (!answers.containsKey(look)) {
      requireWanted();
      // Without its number, the next reading looks like this one refused, and is typed again.
      String text = takePreface() + problem + "Reading " + (readings + 1) + ". " + TypedLight.ASK;
      String typed = prompter.put(new Prompt(Prompt.Kind.READING, text, List.of(), List.of()));
      if (typed.equalsIgnoreCase(Prompter.AGAIN.key()) || tooLate()) {
        repeatIf(true);
      }
      try {
        TypedLight.parse(typed, meter);
        answers.put(look, typed);
        readings++;
      } catch (InputException e) {
        problem = e.getMessage() + ". ";
      }
    }
    repeatIf(false);
    typedInScenario.add(look);
    session.used(meter.name() + ", read by " + observer);
    return TypedLight.parse(requireNonNull(answers.get(look)), meter);
  }

  /**
   * Runs the scenario again for new figures, unless those that would fail the unit are the second.
   */
  void readAgain() {
    typedInScenario.removeAll(typedTwice);
    if (typedInScenario.isEmpty()) {
      return;
    }
    String first =
        typedInScenario.stream()
            .map(answers::remove)
            .map(typed -> Names.quote(String.valueOf(typed)))
            .sorted()
            .collect(joining(" and "));
    session.note(
        "In "
            + scenario
            + " the meter was read again, as "
            + first
            + " would have failed the unit.");
    typedTwice.addAll(typedInScenario);
    preface("What you typed would fail the unit, so read the meter once more. ");
    repeatIf(true);
  }

  String observer() {
    return observer;
  }

  /** Words to put before the next question. */
  void preface(String words) {
    preface = words;
  }

  private String ask(
      Object subject, String question, List<Prompt.Picture> pictures, List<Prompt.Choice> choices) {
    Look look = look(subject);
    String answer = answers.get(look);
    if (answer == null) {
      requireWanted();
      List<Prompt.Choice> all = Stream.concat(choices.stream(), Stream.of(Prompter.AGAIN)).toList();
      answer =
          prompter.put(new Prompt(Prompt.Kind.QUESTION, takePreface() + question, pictures, all));
      // An unpowered glass could account for any other answer.
      boolean sawItLit =
          answer.equals(YES) && pictures.stream().anyMatch(picture -> !picture.dots().isDark());
      boolean again = answer.equals(Prompter.AGAIN.key()) || (!sawItLit && tooLate());
      // The cause may lie with an earlier check, whose picture was left to a glance.
      again = again || (!answer.equals(YES) && folding.unfold());
      if (!again) {
        answers.put(look, answer);
      }
      repeatIf(again);
    }
    observed();
    return answer;
  }

  /** Whether the last answer may describe a glass that had been switched off. */
  private boolean tooLate() {
    preface = prompter.answeredWhileOff() ? WAS_OFF : "";
    return prompter.answeredWhileOff();
  }

  private String takePreface() {
    String taken = preface;
    preface = "";
    return taken;
  }

  private Look look(Object subject) {
    session.host().requireInUse();
    session.host().awaitLight();
    return new Look(session.host().stimulus(), subject);
  }

  private void requireWanted() {
    if (dismissal != null) {
      throw new NotObserved(dismissal);
    }
  }

  /** Ends the scenario, to be run again, if that is wanted or the module has lost its power. */
  void repeatIf(boolean wanted) {
    if (prompter.takePowerCut() || wanted) {
      folding.repeat();
      throw new NotObserved("the picture was to be shown again");
    }
  }

  private void observed() {
    session.observedBy(observer);
    session.note(note());
  }
}
