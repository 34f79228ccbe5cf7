package oledqa.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import oledqa.api.Look;
import oledqa.api.Unit;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.driver.Host;
import oledqa.input.InputException;
import oledqa.part.Golden;
import oledqa.part.Profile;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.verdict.Exhibit;
import oledqa.verdict.Limit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Numbers;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;
import org.jspecify.annotations.Nullable;

/** What the steps share while one unit is tested: its bench, and what has been found so far. */
public final class Session {
  static final String BUS = "bus read-back";

  /** How the steps begin that read text, for which the unit's own letters must be known. */
  private static final String READS_TEXT = "the glass shows \"";

  /**
   * What one step observed, and who or what did.
   *
   * @param doubts what it could not settle, and a person should look at
   */
  public record Evidence(
      boolean observed,
      List<String> observers,
      List<Measurement> measurements,
      List<Sighting> sightings,
      List<String> doubts,
      List<Exhibit> exhibits) {
    public Evidence(
        boolean observed,
        List<String> observers,
        List<Measurement> measurements,
        List<Sighting> sightings) {
      this(observed, observers, measurements, sightings, List.of(), List.of());
    }
  }

  /**
   * What the next scenario needs before its first step.
   *
   * @param basic whether it must meet the module untried, as a gate does, or needs no module
   * @param ownSteps whether it may have a team's own steps, of which nothing is known
   * @param skipped why it is not to be run, if it is not
   */
  public record Next(
      List<String> steps, boolean basic, boolean ownSteps, @Nullable String skipped) {}

  private final Profile profile;
  private final Bench bench;
  private final Host host;
  private final List<Measurement> measurements = new ArrayList<>();
  private final List<Sighting> sightings = new ArrayList<>();
  private final Map<String, Dots> reported = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> observers = new LinkedHashSet<>();
  private final @Nullable Capture capture;
  private final @Nullable Eye eye;
  private final Meters meters;
  private final Set<String> doubts = new LinkedHashSet<>();
  private final List<Exhibit> exhibits = new ArrayList<>();
  private final Watch watch;
  private final Alphabet alphabet;
  private final Preconditions preconditions;
  private Next next = new Next(List.of(), true, false, null);
  private boolean observed;
  private @Nullable String stopReason;
  private @Nullable Dots drawn;
  private final List<String> onTrial = new ArrayList<>();
  private final Steadiness steadiness;
  private final Texture texture;
  private final Cleaning cleaning;
  private final Album album = new Album();

  /** With a {@code capture}, the golden steps record into it. */
  public Session(Profile profile, Bench bench, @Nullable Capture capture) {
    this.profile = profile;
    this.bench = bench;
    this.host = new Host(profile, bench);
    this.capture = capture;
    capture().ifPresent(gathering -> gathering.begin(profile));
    this.meters = new Meters(this);
    this.eye = bench.operator().map(operator -> new Eye(this, operator)).orElse(null);
    this.watch = new Watch(this);
    this.alphabet = new Alphabet(this);
    this.preconditions = new Preconditions(this);
    this.steadiness = new Steadiness(this);
    this.texture = new Texture(this);
    this.cleaning = new Cleaning(this);
  }

  public Cleaning cleaning() {
    return cleaning;
  }

  public Album album() {
    return album;
  }

  /** The operator's, where a person is the sight. */
  public Optional<Eye> eye() {
    return Optional.ofNullable(eye);
  }

  Meters meters() {
    return meters;
  }

  Optional<Capture> capture() {
    return Optional.ofNullable(capture);
  }

  Watch watch() {
    return watch;
  }

  Preconditions preconditions() {
    return preconditions;
  }

  Texture texture() {
    return texture;
  }

  Steadiness steadiness() {
    return steadiness;
  }

  /** The commands that a failure of the next check is laid to. */
  List<String> onTrial() {
    return onTrial;
  }

  /** A check has passed since they were sent. */
  public void acquitCommands() {
    onTrial.clear();
  }

  /** Such as "the inverse command (A7) does not work", if any is on trial. */
  Optional<String> commandsOnTrial() {
    return Faults.when(!onTrial.isEmpty(), () -> String.join(" or ", onTrial) + " does not work");
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /** The golden unit's; failing that, any that the bench has of its own. */
  Optional<byte[]> approvedFontRom() {
    return Optional.ofNullable(profile.golden())
        .flatMap(Golden::fontRomContent)
        .or(bench::approvedFontRom);
  }

  public Profile profile() {
    return profile;
  }

  public Bench bench() {
    return bench;
  }

  public Host host() {
    return host;
  }

  /** No further scenario touches the unit. */
  public void stop(String reason) {
    stopReason = reason;
  }

  /** Remembers dots that a check has failed, so that later ones do not fail them again. */
  public void report(String checkId, Dots dots) {
    if (!dots.isDark()) {
      reported.merge(checkId, dots, Dots::or);
    }
  }

  /** Hands over what was observed since the last call. */
  public Evidence takeEvidence() {
    Evidence evidence =
        new Evidence(
            observed,
            List.copyOf(observers),
            List.copyOf(measurements),
            List.copyOf(sightings),
            List.copyOf(doubts),
            List.copyOf(exhibits));
    exhibits.clear();
    observed = false;
    doubts.clear();
    observers.clear();
    measurements.clear();
    sightings.clear();
    return evidence;
  }

  /** Facts about the unit that are recorded, not judged. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Says which scenario is about to begin. */
  public void expect(Next scenario) {
    next = scenario;
  }

  /**
   * Whether, with no golden capture of it, a statement can be taken as confirmed by the typical
   * unit.
   */
  public boolean typicalIsGolden() {
    return capture == null && bench.typicalIsGolden();
  }

  /**
   * Makes sure of the bench after a step that the unit did not meet, and throws if it is at fault.
   */
  public void requireSoundBench(Evidence unmet) {
    secondOpinion(() -> preconditions.require(unmet));
  }

  /**
   * With no second instrument, the first is believed. What is seen meanwhile is no step's evidence.
   */
  private void secondOpinion(Runnable check) {
    try {
      check.run();
    } catch (NotObserved e) {
      host.remark("no second opinion: " + e.getMessage());
    } finally {
      takeEvidence();
    }
  }

  /** Ends a scenario that is not to touch the unit. */
  void requireWanted() {
    String reason = stopReason == null ? next.skipped() : stopReason;
    if (reason != null) {
      throw new NotObserved(reason);
    }
  }

  /** Finds out whatever the scenario must know of this unit before its first step. */
  public void beginScenario() {
    drawn = null;
    onTrial.clear();
    requireWanted();
    meters.readStrayLight();
    if (next.basic() || watch.sight().isEmpty()) {
      return;
    }
    boolean letters =
        !alphabet.learnt()
            && profile.controller().character()
            && (next.ownSteps()
                || next.steps().stream().anyMatch(step -> step.startsWith(READS_TEXT)));
    if (letters || !watch.surveyed()) {
      start(StartUp.STANDARD);
      if (letters) {
        alphabet.learnUnjudged();
      }
      host.finish(true);
      takeEvidence();
    }
  }

  /** Calls for review of a step that goes on. */
  void doubt(String reason) {
    doubts.add(reason);
  }

  void note(String fact) {
    notes.add(fact);
  }

  /** Marks that the step compared something it saw or read with what it should be. */
  void observed() {
    observed = true;
  }

  /** The same, naming who or what made the observation. */
  void observedBy(String observer) {
    observed = true;
    used(observer);
  }

  /** Names an instrument that the step has read, though it may not have judged the reading. */
  void used(String instrument) {
    observers.add(instrument);
  }

  void saw(Sighting sighting) {
    observed = true;
    // A look that is judged replaces the same look, as it was kept when it was taken.
    sightings.removeIf(kept -> kept.seen() == sighting.seen() && kept.expected() == null);
    sightings.add(sighting);
  }

  void measured(Measurement measurement) {
    observed = true;
    measurements.add(measurement);
  }

  void attach(Exhibit exhibit) {
    exhibits.add(exhibit);
  }

  /** What a team's own steps talk to. */
  public Unit unit() {
    return new OwnUnit(this);
  }

  /** Looks at the glass. A complaint about it begins with {@code context}. */
  Look look(String context) {
    return eye == null
        ? new CameraLook(this, watch.look(), context, false)
        : new EyeLook(this, eye, context);
  }

  /**
   * A scenario that asks for darkness straight after the display is switched on means that moment.
   */
  Look lookFor(Dots expected) {
    if (eye != null || !expected.isDark()) {
      return look("");
    }
    return new CameraLook(
        this, host.justSwitchedOn() ? watch.lookAtOnce() : watch.look(false), "", false);
  }

  /** Looks at a picture that has just been switched on, and may be dark. */
  Look lookAfterSwitch(Dots expected, String context) {
    return eye == null && expected.isDark()
        ? new CameraLook(this, watch.look(false), context, false)
        : look(context);
  }

  /** Draws a picture afresh, at nominal supply and half speed, and warm if that can be. */
  void showPlainly(Dots picture) {
    host.finish(true);
    host.start(StartUp.STANDARD);
    host.requireInUse();
    draw(picture);
  }

  /** Starts the module. The first time, the sight is tried on it. */
  void start(String startUp) {
    host.start(startUp);
    if (!watch.surveyed()) {
      watch.survey();
      if (watch.sight().isPresent() && !watch.sawLight()) {
        secondOpinion(preconditions::requireLens);
      }
      host.start(startUp);
    }
    // An observation waits for the light by itself, but that would spoil the timing of a scroll.
    if (!profile.controller().character()) {
      host.awaitLight();
    }
  }

  /** The same with the standard start-up, for a scenario that any state will do for. */
  void keepRunning() {
    if (!watch.surveyed()) {
      start(StartUp.STANDARD);
    }
    host.keepRunning();
  }

  void draw(Dots picture) {
    host.draw(picture);
    drawn = picture;
  }

  /** The picture that this scenario last drew. */
  Dots drawn() {
    if (drawn == null) {
      throw new InputException("this step needs 'When the host draws ...' before it");
    }
    return drawn;
  }

  /**
   * Holds a figure to a limit that only calls for review, unless the golden unit's is as far out.
   */
  void review(String name, Reading figure, double most, String unit, String meaning) {
    capture().ifPresent(gathering -> gathering.figures.put(name, figure));
    String why = "no datasheet sets one";
    Limit limit = new Limit(null, null, most, unit, "house limit", why);
    boolean beyond = figure.value() - figure.uncertainty() > most;
    String remark =
        "over the house limit of "
            + Numbers.plain(most, unit)
            + ": "
            + meaning
            + "; no ground to reject, as "
            + why;
    measured(
        profile
            .precedent()
            .excuse(
                name,
                new Measurement(
                    name,
                    figure.value(),
                    figure.uncertainty(),
                    limit,
                    beyond ? Outcome.REVIEW : Outcome.PASS,
                    beyond ? remark : "")));
  }

  /** The dots that earlier checks have failed, or that dirt hides. */
  Dots reportedDots() {
    return reported.values().stream().reduce(cleaning.veiled(), Dots::or);
  }

  /** Ends a check that a fault already reported keeps from being judged. */
  NotObserved hiddenByReportedDots() {
    return new NotObserved(
        reported.isEmpty()
            ? "cannot be judged past the dirt"
            : "cannot be judged past the fault that "
                + String.join(" and ", reported.keySet())
                + " reported");
  }
}
