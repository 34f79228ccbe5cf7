package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.driver.Host;
import oledqa.input.InputException;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;
import org.jspecify.annotations.Nullable;

/** What the steps share while one unit is tested: its bench, and what has been found so far. */
public final class Session {
  /** What one step observed. */
  public record Evidence(
      boolean observed, List<Measurement> measurements, List<Sighting> sightings) {}

  private final Profile profile;
  private final Bench bench;
  private final Host host;
  private final List<Measurement> measurements = new ArrayList<>();
  private final List<Sighting> sightings = new ArrayList<>();
  private final Map<String, Dots> reported = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean observed;
  private @Nullable String stopReason;
  private @Nullable Dots drawn;

  public Session(Profile profile, Bench bench) {
    this.profile = profile;
    this.bench = bench;
    this.host = new Host(profile, bench);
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
    Evidence evidence = new Evidence(observed, List.copyOf(measurements), List.copyOf(sightings));
    observed = false;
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

  Frame look() {
    host.requireInUse();
    return bench.sight().look();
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
