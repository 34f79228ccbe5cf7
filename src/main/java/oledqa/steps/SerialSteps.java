package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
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
import oledqa.picture.TestPattern;
import oledqa.trace.Hex;
import oledqa.trace.Trace;
import oledqa.verdict.Sighting;

/** Steps for I2C framing, and for telling the SSD1306 from its look-alikes. */
public final class SerialSteps {
  /** The addresses that the I2C specification does not reserve. */
  private static final int FIRST_ADDRESS = 0x08;

  private static final int LAST_ADDRESS = 0x77;

  /** An SSD1315 takes two more arguments than the others, and so swallows the A7. */
  private static final Trace COUNT_ARGUMENTS = Trace.parse("2E 29 00 00 00 00 00 A7 E3");

  private static final Trace LOW_REFERENCE = Trace.parse("A6 A5 AD 10");
  private static final Trace HIGH_REFERENCE = Trace.parse("AD 30");

  private final Session session;
  private final Host host;

  public SerialSteps(Session session) {
    this.session = session;
    this.host = session.host();
  }

  @When("the host makes the I2C transfer {trace}{remark}")
  @Meaning("Sends just these bytes after the module's address, control bytes included.")
  public void transfer(Trace bytes, String remark) {
    host.transfer(session.profile().i2cAddress(), bytes.bytes());
  }

  @Then("the module acknowledges its own I2C address and no other")
  @Meaning("Tries every address.")
  public void acknowledges() {
    int own = session.profile().i2cAddress();
    List<Integer> answered =
        host.scan(IntStream.rangeClosed(FIRST_ADDRESS, LAST_ADDRESS).boxed().toList());
    session.observedBy(Session.BUS);
    assertThat(answered)
        .withFailMessage(
            () -> {
              if (answered.size() > 2) {
                return "SDA stays low: " + answered.size() + " addresses seem to answer";
              }
              return answered.isEmpty()
                  ? "no response: no I2C address is acknowledged"
                  : "the module answers at "
                      + Hex.of(answered)
                      + ", not at "
                      + Hex.of(own)
                      + " alone";
            })
        .containsExactly(own);
  }

  @Then("the glass names the ordered controller:")
  @Meaning("Takes a table of controllers and the picture that each would show. The nearest counts.")
  public void identify(DataTable table) {
    Words words = new Words(session);
    Map<String, Dots> pictures = new LinkedHashMap<>();
    table.asMap().forEach((name, picture) -> pictures.put(name, words.picture(picture)));
    String ordered = session.profile().controller().name();
    Optional<Eye> eye = session.eye();
    String found = eye.isPresent() ? nearestByEye(eye.get(), pictures, ordered) : nearest(pictures);
    assertThat(found)
        .withFailMessage(() -> "the controller behaves as " + found + ", not as " + ordered)
        .isEqualTo(ordered);
  }

  private String nearestByEye(Eye eye, Map<String, Dots> pictures, String ordered) {
    Dots right = pictures.get(ordered);
    return right != null && eye.watch(right, TestPattern.name(right, session.profile().glass()))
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

  @Then("the kind of SSD1306 is recorded")
  @Meaning(
      "Tells an SSD1306B or SSD1315 from the original on a started module, and notes it on the"
          + " unit.")
  public void recordKind() {
    host.send(COUNT_ARGUMENTS);
    boolean inverted = mostlyLit();
    if (session.meters().handHeld()) {
      // Two more readings to type are too much to ask, for a fact that is not judged.
      noteKind(inverted ? Chip.SSD1306 + " or " + Chip.SSD1306B : Chip.SSD1315.name());
      return;
    }
    Reading low = luminanceAfter(LOW_REFERENCE);
    Reading high = luminanceAfter(HIGH_REFERENCE);
    assertThat(high.lostInNoise())
        .withFailMessage("the glass stays dark, so the controller cannot be told")
        .isFalse();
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
    Frame frame = session.watch().look();
    session.saw(new Sighting(frame, null, glass.dark()));
    return frame.dots().count() > glass.width() * glass.height() / 2;
  }

  private void noteKind(String kind) {
    session.note("The controller behaves as an " + kind + ". This is recorded, not judged.");
  }

  private Reading luminanceAfter(Trace trace) {
    host.send(trace);
    return session.meters().light().luminance();
  }
}
