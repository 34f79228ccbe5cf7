package oledqa.steps;

import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import oledqa.bench.Reading;
import oledqa.part.Golden;
import oledqa.part.Precedent;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/** Gathers what a unit shows and does, while it is being made the golden one. */
public final class Capture {
  final Map<String, Double> readings = new TreeMap<>();
  final Map<String, Map<Integer, Dots>> fonts = new TreeMap<>();
  final Map<String, Reading> figures = new TreeMap<>();
  private final Map<String, Precedent.Deed> deeds = new TreeMap<>();
  private final Map<String, String> startUps = new TreeMap<>();
  private @Nullable String endedBy;
  byte[] fontRom = new byte[0];
  @Nullable Integer contrastSetting;

  void begin(Profile part) {
    part.startUps().forEach((name, startUp) -> startUps.put(name, startUp.bytes().toString()));
  }

  /** Notes the failure that no waiver could excuse. */
  public void endAt(String id) {
    endedBy = id;
  }

  public Optional<String> endedBy() {
    return Optional.ofNullable(endedBy);
  }

  /** Keeps how a check ended. One that was run again replaces the one before. */
  public void did(String id, Precedent.Deed deed) {
    deeds.put(id, deed);
  }

  /** What has been gathered, under the name of the unit that it came from. */
  public Golden of(UnitRecord unit, String approvedBy) {
    Map<String, Precedent.Deed> made = new TreeMap<>(deeds);
    made.values()
        .removeIf(deed -> deed.outcome() == Outcome.NOT_CHECKED || deed.outcome() == Outcome.ERROR);
    Map<String, Waiver> waivers = new TreeMap<>();
    unit.checks()
        .forEach(
            check ->
                Optional.ofNullable(check.waiver())
                    .ifPresent(waiver -> waivers.put(check.id(), waiver)));
    return new Golden(
        unit.part(),
        unit.serial(),
        approvedBy,
        unit.startedAt(),
        unit.simulated(),
        unit.bench(),
        readings,
        fonts,
        Base64.getEncoder().encodeToString(fontRom),
        new Precedent(made, figures, startUps, waivers, contrastSetting));
  }
}
