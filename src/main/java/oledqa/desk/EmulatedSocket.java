package oledqa.desk;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Grime;
import oledqa.emulator.Studio;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;

/** The emulator, with a specimen in its socket. Internal. */
public final class EmulatedSocket implements UnitSocket {
  /** Changes how an emulated test passes, for whoever attends it. Internal. */
  @FunctionalInterface
  public interface Pace {
    Bench of(Bench bench, Seating.Attendant attendant);
  }

  private final Function<Profile, Specimen> specimen;
  private final BiFunction<Profile, Specimen, Bench> benches;
  private final Pace pace;

  private EmulatedSocket(
      Function<Profile, Specimen> specimen,
      BiFunction<Profile, Specimen, Bench> benches,
      Pace pace) {
    this.specimen = specimen;
    this.benches = benches;
    this.pace = pace;
  }

  public static EmulatedSocket of(Specimen unit) {
    return new EmulatedSocket(part -> unit, EmulatedBench::new, (bench, attendant) -> bench);
  }

  /** With {@code photographs}, the glass is seen as a camera would see it. */
  public static EmulatedSocket of(EmulatedUnit unit, boolean photographs) {
    return new EmulatedSocket(
        unit::specimen,
        photographs ? (part, made) -> new Studio(part).bench(made) : EmulatedBench::new,
        (bench, attendant) -> bench);
  }

  public EmulatedSocket at(Pace other) {
    return new EmulatedSocket(specimen, benches, other);
  }

  /** Seen through photographs with a kind of dirt, if one is named. */
  public EmulatedSocket soiled(@Nullable String kind) {
    if (kind == null) {
      return this;
    }
    Grime grime = Grime.named(kind);
    return new EmulatedSocket(
        specimen, (part, made) -> new Studio(part).bench(made, grime, false), pace);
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
    Bench bench = benches.apply(part, unit);
    return new Seat(attendant.attend(pace.of(bench, attendant)), () -> {});
  }
}
