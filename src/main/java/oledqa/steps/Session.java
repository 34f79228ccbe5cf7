package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.bench.Sight;
import oledqa.driver.Host;
import oledqa.font.Glyphs;
import oledqa.input.InputException;
import oledqa.part.Golden;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;
import org.jspecify.annotations.Nullable;

/** What the steps share while one unit is tested: its bench, and what has been found so far. */
public final class Session {
  static final String BUS = "bus read-back";

  /** What one step observed, and who or what did. */
  public record Evidence(
      boolean observed,
      List<String> observers,
      List<Measurement> measurements,
      List<Sighting> sightings) {}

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
  private final @Nullable Glyphs goldenGlyphs;
  private boolean observed;
  private @Nullable String stopReason;
  private @Nullable Dots drawn;

  /** With a {@code capture}, the golden steps record into it. */
  public Session(Profile profile, Bench bench, @Nullable Capture capture) {
    this.profile = profile;
    this.bench = bench;
    this.host = new Host(profile, bench);
    this.capture = capture;
    this.meters = new Meters(this);
    this.eye = bench.operator().map(operator -> new Eye(this, operator)).orElse(null);
    this.goldenGlyphs = Optional.ofNullable(profile.golden()).flatMap(Golden::glyphs).orElse(null);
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

  /** The golden unit's; failing that, any that the bench has of its own. */
  Optional<Glyphs> approvedGlyphs() {
    return Optional.ofNullable(goldenGlyphs).or(bench::approvedGlyphs);
  }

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
            observed, List.copyOf(observers), List.copyOf(measurements), List.copyOf(sightings));
    observed = false;
    observers.clear();
    measurements.clear();
    sightings.clear();
    return evidence;
  }

  /** Facts about the unit that are recorded, not judged. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  void beginScenario() {
    drawn = null;
    if (stopReason != null) {
      throw new NotObserved(stopReason);
    }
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
    sightings.add(sighting);
  }

  /** Keeps a measurement, and fails the step if it is beyond a binding limit. */
  void judge(Measurement measurement) {
    observed = true;
    measurements.add(measurement);
    assertThat(measurement.outcome())
        .withFailMessage(measurement::describe)
        .isNotEqualTo(Outcome.FAIL);
  }

  /** Starts the module, and lets a camera that has yet to find the glass do so. */
  void start(String startUp) {
    host.start(startUp);
    if (sightLocates()) {
      host.start(startUp);
    }
  }

  private boolean sightLocates() {
    try {
      return bench.sight().locate(host::draw);
    } catch (NotObserved e) {
      return false;
    }
  }

  Frame look() {
    return sight().look();
  }

  /** A look for comparing brightness. */
  Frame gauge() {
    return sight().gauge();
  }

  /** A look at a picture that may be moving. */
  Frame glimpse() {
    if (!bench.sight().live()) {
      throw NotObserved.lacking("a camera that is quick enough for a moving picture");
    }
    return look();
  }

  private Sight sight() {
    host.requireInUse();
    Sight sight = bench.sight();
    used(sight.name());
    return sight;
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

  /** The dots that earlier checks have failed. */
  Dots reportedDots() {
    return reported.values().stream().reduce(profile.glass().dark(), Dots::or);
  }

  /** Ends a check that a fault already reported keeps from being judged. */
  NotObserved hiddenByReportedDots() {
    return new NotObserved(
        "cannot be judged past the fault that "
            + String.join(" and ", reported.keySet())
            + " reported");
  }
}
