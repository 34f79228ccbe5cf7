package oledqa.steps;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.driver.Host;
import oledqa.part.Chip;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.trace.Hex;
import oledqa.trace.Trace;
import oledqa.verdict.Sighting;

/**
 * Finds where a controller answers and which it is, and names the difference from the one ordered.
 */
final class Identification {
  /** The addresses that the I2C specification does not reserve. */
  private static final int FIRST_ADDRESS = 0x08;

  private static final int LAST_ADDRESS = 0x77;

  /** An SSD1315 takes two more arguments than the others, and so swallows the A7. */
  private static final Trace COUNT_ARGUMENTS = Trace.parse("2E 29 00 00 00 00 00 A7 E3");

  private static final Trace LOW_REFERENCE = Trace.parse("A6 A5 AD 10");
  private static final Trace HIGH_REFERENCE = Trace.parse("AD 30");

  private final Session session;
  private final Host host;
  private final String ordered;

  Identification(Session session) {
    this.session = session;
    this.host = session.host();
    this.ordered = session.profile().controller().name();
  }

  Optional<String> byAddress() {
    int own = session.profile().i2cAddress();
    List<Integer> answered =
        host.scan(IntStream.rangeClosed(FIRST_ADDRESS, LAST_ADDRESS).boxed().toList());
    session.observedBy(Session.BUS);
    if (answered.size() == 1 && answered.get(0) != own) {
      throw new Diagnosed(
          "wrong-address",
          "the module answers at "
              + Hex.of(answered)
              + ", not at "
              + Hex.of(own)
              + ": it is set to another I2C address");
    }
    return Faults.when(
        !answered.equals(List.of(own)),
        () -> {
          if (answered.size() > 2) {
            return "SDA stays low: " + answered.size() + " addresses seem to answer";
          }
          return answered.isEmpty()
              ? "no response: no I2C address is acknowledged"
              : "the module answers at " + Hex.of(answered) + ", not at " + Hex.of(own) + " alone";
        });
  }

  /** Takes what each controller would read. */
  Optional<String> byAnswer(Trace probe, Map<String, String> answers) {
    String seen = new ReadBack(session).read(probe, answers.values().iterator().next());
    String found =
        answers.entrySet().stream()
            .filter(row -> ReadBack.matches(seen, row.getValue()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse("no known type");
    if (!answers.containsKey(found) && Hex.parse(seen.substring(0, 2), 0xFF) > 0x7F) {
      throw new Diagnosed(
          Diagnosed.MALFUNCTION,
          new ReadBack(session).stillBusy()
              + "; the start-up's commands were not carried out in time",
          Diagnosed.Reach.TEST,
          null);
    }
    return Faults.when(
        !found.equals(ordered),
        () -> "the controller answers as " + found + " (" + seen + "), not as " + ordered);
  }

  /** Takes what each controller would show. */
  Optional<String> byPicture(Map<String, Dots> pictures) {
    Optional<Eye> eye = session.eye();
    String found = eye.isPresent() ? nearestByEye(eye.get(), pictures) : nearest(pictures);
    return Faults.when(
        !found.equals(ordered), () -> "the controller behaves as " + found + ", not as " + ordered);
  }

  private String nearestByEye(Eye eye, Map<String, Dots> pictures) {
    return pictures.containsKey(ordered) && eye.spared()
        ? ordered
        : List.copyOf(pictures.keySet()).get(eye.nearest(List.copyOf(pictures.values())));
  }

  private String nearest(Map<String, Dots> pictures) {
    Frame frame = session.watch().look();
    Dots seen = frame.dots();
    Map.Entry<String, Dots> nearest =
        Collections.min(
            pictures.entrySet(),
            Comparator.comparingInt(each -> each.getValue().xor(seen).count()));
    session.saw(new Sighting(frame, null, session.profile().glass().dark()));
    // An eighth leaves room for dead lines, which the pattern check will name.
    if (nearest.getValue().xor(seen).count() > seen.width() * seen.height() / 8) {
      throw new NotObserved("the picture fits none of " + String.join(", ", pictures.keySet()));
    }
    return nearest.getKey();
  }

  /** Tells an SSD1306B or SSD1315 from the original, and notes it on the unit. */
  void recordKind() {
    host.send(COUNT_ARGUMENTS);
    boolean inverted = mostlyLit();
    if (session.meters().handHeld()) {
      // Two more readings to type are too much to ask, for a fact that is not judged.
      noteKind(inverted ? Chip.SSD1306 + " or " + Chip.SSD1306B : Chip.SSD1315.name());
      return;
    }
    Reading low = luminanceAfter(LOW_REFERENCE);
    Reading high = luminanceAfter(HIGH_REFERENCE);
    Faults.assertNone(
        Faults.when(
            high.lostInNoise(), () -> "the glass stays dark, so the controller cannot be told"));
    boolean ownReference = low.value() < 0.85 * high.value();
    Chip kind = !inverted ? Chip.SSD1315 : ownReference ? Chip.SSD1306B : Chip.SSD1306;
    noteKind(kind.name());
  }

  private boolean mostlyLit() {
    Glass glass = session.profile().glass();
    Optional<Eye> eye = session.eye();
    if (eye.isPresent()) {
      return eye.get()
          .agrees("Is the glass lit? Either answer is right for a good unit.", glass.dark());
    }
    Frame frame = session.watch().lookAtAnything();
    session.saw(new Sighting(frame, null, glass.dark()));
    return frame.dots().count() > glass.width() * glass.height() / 2;
  }

  private void noteKind(String kind) {
    session.note("The controller behaves as an " + kind + ". This is recorded, not judged.");
  }

  private Reading luminanceAfter(Trace trace) {
    host.send(trace);
    return session.eye().isPresent()
        ? session.meters().light().luminance()
        : new Reading(
            session.watch().mean(session.watch().lookAtAnything()), SightNoise.LEAST_LIGHT / 2);
  }
}
