package oledqa.steps;

import java.util.Optional;
import oledqa.verdict.Sighting;
import org.jspecify.annotations.Nullable;

/** A failure whose cause is known, and is not what its scenario was looking for. Internal. */
public final class Diagnosed extends AssertionError {
  static final String INTERMITTENT = "intermittent";
  static final String MALFUNCTION = "malfunction";

  /** How far the cause reaches. */
  public enum Reach {
    /** It is as firm as the scenario, and leaves the others to judge for themselves. */
    SCENARIO,
    /** It fails the unit whichever scenario came upon it. */
    UNIT,
    /** The same, and it would fail later checks for the wrong reasons, so the test ends. */
    TEST
  }

  private final String defect;
  private final Reach reach;
  private final @Nullable Sighting sighting;

  Diagnosed(String defect, String message, Reach reach, @Nullable Sighting sighting) {
    super(message);
    this.defect = defect;
    this.reach = reach;
    this.sighting = sighting;
  }

  Diagnosed(String defect, String message) {
    this(defect, message, Reach.SCENARIO, null);
  }

  /** For what went wrong once, and not when it was tried again. */
  static Diagnosed lostWrite(String symptom) {
    return new Diagnosed(
        INTERMITTENT,
        "an intermittent fault, such as a lost or doubled write, which may be the socket's: reseat"
            + " the unit and test it again; "
            + symptom
            + ", and that did not repeat",
        Reach.TEST,
        null);
  }

  /** The key of its defect item, as in a {@code @defect:} tag. */
  public String defect() {
    return defect;
  }

  public Reach reach() {
    return reach;
  }

  /** The picture that shows the cause, if that is not the one that failed. */
  public Optional<Sighting> sighting() {
    return Optional.ofNullable(sighting);
  }
}
