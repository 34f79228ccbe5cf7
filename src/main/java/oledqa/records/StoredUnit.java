package oledqa.records;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Exhibit;
import oledqa.verdict.Measurement;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;
import oledqa.verdict.Step;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * A unit's record as it is kept. The names of the components are the stored format.
 *
 * <p>Each dot's light is kept for a step that did not pass. For one that did, the picture is kept
 * as lit and dark dots at the normal light, which makes a unit about a twentieth of the size.
 */
record StoredUnit(
    String part,
    String serial,
    Glass glass,
    boolean simulated,
    String bench,
    String startedAt,
    double benchSeconds,
    List<String> notes,
    List<StoredCheck> checks,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable StoredKinds kinds) {
  record StoredCheck(
      String id,
      String title,
      String topic,
      String description,
      String section,
      @Nullable Defect defect,
      List<String> tags,
      Outcome outcome,
      String message,
      double benchSeconds,
      List<StoredStep> steps,
      String busTrace,
      @Nullable List<String> observers,
      @Nullable Waiver waiver) {}

  record StoredStep(
      String text,
      String argument,
      Outcome outcome,
      List<Measurement> measurements,
      List<StoredSighting> sightings,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable List<Exhibit> exhibits,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable String stackTrace) {}

  /**
   * Each picture is a bit for each dot, row by row, in Base64; {@code light} is a float for each.
   */
  record StoredSighting(
      double normal,
      String seen,
      @Nullable String light,
      @Nullable String expected,
      String wrong) {}

  static StoredUnit of(UnitRecord unit) {
    return new StoredUnit(
        unit.part(),
        unit.serial(),
        unit.glass(),
        unit.simulated(),
        unit.bench(),
        unit.startedAt().toString(),
        unit.benchSeconds(),
        unit.notes(),
        unit.checks().stream().map(StoredUnit::store).toList(),
        StoredKinds.ifNeeded(unit.bench(), unit.benchName(), unit.typedNotes()));
  }

  private static StoredCheck store(Check check) {
    List<StoredStep> steps =
        check.steps().stream()
            .map(
                step ->
                    new StoredStep(
                        step.text(),
                        step.argument(),
                        step.outcome(),
                        step.measurements(),
                        step.sightings().stream()
                            .map(sighting -> store(sighting, step.outcome() != Outcome.PASS))
                            .toList(),
                        step.exhibits(),
                        step.stackTrace()))
            .toList();
    return new StoredCheck(
        check.id(),
        check.title(),
        check.topic(),
        check.description(),
        check.section(),
        check.defect(),
        check.tags(),
        check.outcome(),
        check.message(),
        check.benchSeconds(),
        steps,
        check.busTrace(),
        check.observers(),
        check.waiver());
  }

  private static StoredSighting store(Sighting sighting, boolean withLight) {
    Frame frame = sighting.seen();
    Dots seen = frame.dots();
    String light = null;
    if (withLight) {
      ByteBuffer floats = ByteBuffer.allocate(4 * seen.width() * seen.height());
      IntStream.range(0, seen.width() * seen.height())
          .forEach(
              i -> floats.putFloat((float) frame.luminance(i % seen.width(), i / seen.width())));
      light = encode(floats.array());
    }
    Dots expected = sighting.expected();
    return new StoredSighting(
        frame.normal(),
        encode(seen.bits()),
        light,
        expected == null ? null : encode(expected.bits()),
        encode(sighting.wrong().bits()));
  }

  UnitRecord restore() {
    StoredKinds meant = kinds == null ? StoredKinds.implied(bench, notes) : kinds;
    return new UnitRecord(
        part,
        serial,
        glass,
        simulated,
        bench,
        meant.benchName(),
        Instant.parse(startedAt),
        benchSeconds,
        meant.of(notes),
        checks.stream().map(this::restore).toList());
  }

  private Check restore(StoredCheck check) {
    List<Step> steps =
        check.steps().stream()
            .map(
                step ->
                    new Step(
                        step.text(),
                        step.argument(),
                        step.outcome(),
                        step.measurements(),
                        step.sightings().stream().map(this::restore).toList(),
                        Objects.requireNonNullElse(step.exhibits(), List.of()),
                        Objects.requireNonNullElse(step.stackTrace(), "")))
            .toList();
    return new Check(
        check.id(),
        check.title(),
        check.topic(),
        check.description(),
        check.section(),
        check.defect(),
        check.tags(),
        check.outcome(),
        check.message(),
        check.benchSeconds(),
        steps,
        check.busTrace(),
        Objects.requireNonNullElse(check.observers(), List.of()),
        check.waiver());
  }

  private Sighting restore(StoredSighting sighting) {
    Dots seen = dots(sighting.seen());
    Frame.Source light = (x, y) -> seen.lit(x, y) ? sighting.normal() : 0;
    if (sighting.light() != null) {
      ByteBuffer floats = ByteBuffer.wrap(decode(sighting.light()));
      light = (x, y) -> floats.getFloat(4 * (y * glass.width() + x));
    }
    return new Sighting(
        new Frame(glass.width(), glass.height(), light),
        sighting.expected() == null ? null : dots(sighting.expected()),
        dots(sighting.wrong()));
  }

  private Dots dots(String text) {
    BitSet bits = BitSet.valueOf(decode(text));
    return glass.picture((x, y) -> bits.get(y * glass.width() + x));
  }

  private static String encode(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  private static byte[] decode(String text) {
    return Base64.getDecoder().decode(text);
  }
}
