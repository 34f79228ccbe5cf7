package oledqa.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.bench.HandMeter;
import oledqa.bench.NotObserved;
import oledqa.bench.Operator;
import oledqa.bench.Photometer;
import oledqa.bench.Prompt;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.picture.Dots;
import org.jspecify.annotations.Nullable;

/**
 * The operator as the sight.
 *
 * <p>A question for each picture would make some thirty a unit. So most pictures are only watched,
 * and one question covers a round of up to nine. Until it is answered their scenarios are
 * {@linkplain #awaits provisional}; any that the answer does not confirm is {@linkplain
 * #takeRepeats run again}, and a doubted picture then gets a question of its own.
 */
public final class Eye {
  private static final int ROUND = 9;
  private static final String YES = Seen.RIGHT.choice.key();

  private static final String WAS_OFF =
      "The glass was off when you answered, so here it is again. ";

  /** Quoted text beyond Latin, Greek and Cyrillic, for which a screen may have no font. */
  private static final Pattern UNCOMMON_TEXT = Pattern.compile("\"[^\"]*[^\\x00-\\x{4FF}][^\"]*\"");

  /** The same traffic from the same start gives the same glass, so one answer serves for both. */
  private record Look(List<Object> stimulus, Object subject) {}

  private record Watched(Prompt.Picture picture, Set<String> scenarios) {}

  private final Session session;
  private final String observer;
  private final Prompter prompter;
  private final Map<Look, Watched> round = new LinkedHashMap<>();
  private final Set<Look> confirmed = new HashSet<>();
  private final Set<Look> doubted = new HashSet<>();
  private final Map<Look, String> answers = new HashMap<>();
  private final Set<String> repeats = new HashSet<>();
  private final Set<Look> typedInScenario = new HashSet<>();
  private final Set<Look> typedTwice = new HashSet<>();
  private String scenario = "";
  private String preface = "";
  private int readings;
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
        + " a single wrong dot in an irregular picture may pass unseen.";
  }

  public void begin(String scenarioId) {
    scenario = scenarioId;
    typedInScenario.clear();
    prompter.takePowerCut();
  }

  /** Whether a scenario's pictures have yet to be asked about. */
  public boolean awaits(String scenarioId) {
    return round.values().stream().anyMatch(watched -> watched.scenarios().contains(scenarioId));
  }

  /** The scenarios whose last run does not count. */
  public Set<String> takeRepeats() {
    Set<String> taken = Set.copyOf(repeats);
    repeats.clear();
    return taken;
  }

  /** No more is asked of the operator, but for a picture that they have already doubted. */
  public void dismiss(String reason) {
    dismissal = Objects.requireNonNullElse(dismissal, reason);
  }

  /** Leaves the pictures watched so far unconfirmed. */
  public void abandonRound() {
    round.values().forEach(watched -> repeats.addAll(watched.scenarios()));
    round.clear();
  }

  /** Asks about the pictures watched so far. */
  public void endRound() {
    if (round.isEmpty()) {
      return;
    }
    List<Look> looks = List.copyOf(round.keySet());
    List<Prompt.Choice> choices = new ArrayList<>(List.of(Seen.RIGHT.choice));
    IntStream.rangeClosed(1, looks.size())
        .forEach(number -> choices.add(new Prompt.Choice("" + number, "Not no. " + number)));
    choices.add(Prompter.AGAIN);
    String answer =
        prompter.put(
            new Prompt(
                Prompt.Kind.QUESTION,
                "Did the glass show each of these? If not, give the first that it did not.",
                round.values().stream().map(Watched::picture).toList(),
                choices));
    int right = answer.equals(YES) ? looks.size() : 0;
    if (Character.isDigit(answer.charAt(0))) {
      right = Integer.parseInt(answer) - 1;
      doubted.add(looks.get(right));
    }
    confirmed.addAll(looks.subList(0, right));
    round.keySet().removeAll(confirmed);
    abandonRound();
  }

  /**
   * Has the operator watch a picture, and returns their complaint if they find one of these things.
   */
  Optional<String> expect(Dots picture, String words, Set<Seen> faults) {
    return watch(picture, words) ? Optional.empty() : inspect(picture, words, faults);
  }

  /** Adds a picture to the round. Returns false if it needs, or has had, a question of its own. */
  boolean watch(Dots picture, String words) {
    Look look = look(picture);
    if (doubted.contains(look) || answers.containsKey(look)) {
      return false;
    }
    if (!confirmed.contains(look) && !round.containsKey(look)) {
      requireWanted();
      if (round.size() == ROUND) {
        endRound();
        repeatIf(repeats.contains(scenario));
      }
      int number = round.size() + 1;
      Prompt.Picture shown = captioned(number + ". " + words, picture);
      prompter.put(
          new Prompt(
              Prompt.Kind.WATCH,
              "Watch the glass: picture " + number + ".",
              List.of(shown),
              List.of()));
      round.put(look, new Watched(shown, new HashSet<>()));
      repeatIf(false);
    }
    Optional.ofNullable(round.get(look)).ifPresent(watched -> watched.scenarios().add(scenario));
    observed();
    return true;
  }

  private static Prompt.Picture captioned(String words, Dots picture) {
    return new Prompt.Picture(UNCOMMON_TEXT.matcher(words).replaceAll("these characters"), picture);
  }

  /** Asks about one picture while it is up, and returns their complaint on one of these answers. */
  Optional<String> inspect(Dots picture, String words, Set<Seen> faults) {
    boolean again = doubted.contains(look(picture));
    Seen seen =
        Seen.of(
            ask(
                picture,
                again
                    ? "Look again. Does the glass show this?"
                    : "Look closely. Does the glass show this, with every lit dot equally bright?",
                List.of(captioned(words, picture)),
                Arrays.stream(Seen.values())
                    .filter(each -> !again || each == Seen.RIGHT || Seen.WRONG_DOTS.contains(each))
                    .filter(each -> each.canBeSaidOf(picture))
                    .map(each -> each.choice)
                    .toList()));
    if (seen != Seen.RIGHT && !again) {
      // The checks that share this answer will name the fault. It would spoil every other picture.
      dismiss("cannot be judged by eye, as " + seen.complaint);
    }
    return Optional.of(seen)
        .filter(faults::contains)
        .map(found -> found.complaint + " (" + words + ", as " + observer + " saw it)");
  }

  /** Asks a question that takes yes or no, about a place on the glass unless that is empty. */
  boolean agrees(String question, Dots place) {
    List<Prompt.Picture> pictures =
        place.isDark() ? List.of() : List.of(new Prompt.Picture("this place", place));
    List<Prompt.Choice> choices = List.of(Seen.RIGHT.choice, new Prompt.Choice("N", "No"));
    return ask(question, question, pictures, choices).equals(YES);
  }

  /** Asks which of some pictures the glass is nearest to, and returns its place among them. */
  int nearest(List<Dots> pictures) {
    List<Prompt.Picture> shown = new ArrayList<>();
    List<Prompt.Choice> choices = new ArrayList<>();
    for (Dots picture : pictures.subList(0, Math.min(ROUND, pictures.size()))) {
      String number = "" + (shown.size() + 1);
      shown.add(new Prompt.Picture(number + ".", picture));
      choices.add(new Prompt.Choice(number, "Picture " + number));
    }
    doubted.add(look(pictures));
    return Integer.parseInt(ask(pictures, "Which is nearest to the glass?", shown, choices)) - 1;
  }

  /** Has the operator read a meter, until what they type makes sense. */
  Photometer.Light read(HandMeter meter) {
    meter.requireInDate();
    Look look = look(meter.name());
    String problem = "";
    while (!answers.containsKey(look)) {
      requireWanted();
      // Pictures are asked about while they are fresh, and before a faulty dot can sway a figure.
      endRound();
      repeatIf(!repeats.isEmpty());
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

  /** Words to put before the next question. */
  void preface(String words) {
    preface = words;
  }

  private String ask(
      Object subject, String question, List<Prompt.Picture> pictures, List<Prompt.Choice> choices) {
    Look look = look(subject);
    String answer = answers.get(look);
    if (answer == null) {
      if (!doubted.contains(look)) {
        requireWanted();
      }
      List<Prompt.Choice> all = Stream.concat(choices.stream(), Stream.of(Prompter.AGAIN)).toList();
      answer =
          prompter.put(new Prompt(Prompt.Kind.QUESTION, takePreface() + question, pictures, all));
      // An unpowered glass could account for any other answer.
      boolean sawItLit =
          answer.equals(YES) && pictures.stream().anyMatch(picture -> !picture.dots().isDark());
      boolean again = answer.equals(Prompter.AGAIN.key()) || (!sawItLit && tooLate());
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
  private void repeatIf(boolean wanted) {
    if (prompter.takePowerCut() || wanted) {
      repeats.add(scenario);
      throw new NotObserved("the picture was to be shown again");
    }
  }

  private void observed() {
    session.observedBy(observer);
    session.note(note());
  }
}
