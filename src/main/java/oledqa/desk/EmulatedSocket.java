package oledqa.desk;

import java.util.Objects;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Studio;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;

/** The emulator, with a specimen in its socket. Internal. */
public final class EmulatedSocket implements UnitSocket {
  /** Changes how an emulated test passes, for whoever attends it. Internal. */
  @FunctionalInterface
  public interface Pace {
    Bench of(Bench bench, Seating.Attendant attendant);
  }

  private final Function<Profile, Specimen> specimen;
  private final boolean photographs;
  private final Pace pace;

  private EmulatedSocket(Function<Profile, Specimen> specimen, boolean photographs, Pace pace) {
    this.specimen = specimen;
    this.photographs = photographs;
    this.pace = pace;
  }

  public static EmulatedSocket of(Specimen unit) {
    return new EmulatedSocket(part -> unit, false, (bench, attendant) -> bench);
  }

  /** With {@code photographs}, the glass is seen as a camera would see it. */
  public static EmulatedSocket of(EmulatedUnit unit, boolean photographs) {
    return new EmulatedSocket(unit::specimen, photographs, (bench, attendant) -> bench);
  }

  public EmulatedSocket at(Pace other) {
    return new EmulatedSocket(specimen, photographs, other);
  }

  /** Its tests end early when the attendant gives up, as a jig's do. */
  public EmulatedSocket stoppable() {
    return at(Stoppable::new);
  }

  @Override
  public boolean emulated() {
    return true;
  }

  @Override
  public void check(Profile part) {
    // Making the specimen refuses a fault or a variant that the part cannot have.
    Objects.requireNonNull(specimen.apply(part));
  }

  @Override
  public Seat seat(Profile part, Seating.Attendant attendant) {
    Specimen unit = specimen.apply(part);
    Bench bench = photographs ? new Studio(part).bench(unit) : new EmulatedBench(part, unit);
    return new Seat(attendant.attend(pace.of(bench, attendant)), () -> {});
  }
}
