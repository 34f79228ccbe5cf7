package oledqa.emulator;

import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.bench.Sight;
import oledqa.bench.Wiper;
import oledqa.camera.Aim;
import oledqa.camera.Aiming;
import oledqa.camera.Camera;
import oledqa.camera.CameraSight;
import oledqa.camera.Metering;
import oledqa.camera.ShadeLog;
import oledqa.camera.Source;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.verdict.Note;

/**
 * Emulated cameras over one part's socket. Each is aimed once, at a reference unit, and then sees
 * other units by the same analysis as a real one does.
 */
public final class Studio {
  private static final int CAMERAS = 16;
  private static final Duration FRAME = Duration.ofMillis(40);

  /** The reference unit is picked for its even light. */
  private static final double REFERENCE_UNEVENNESS = 0.02;

  private final Profile part;
  private final double typical;
  private final Map<Integer, Aim> aims = new ConcurrentHashMap<>();

  public Studio(Profile part) {
    this.part = part;
    this.typical = part.emulation().luminance().at(part.logicRail().nominal());
  }

  /** A bench whose sight is through photographs. The unit's seed picks the camera and the seat. */
  public Bench bench(Specimen unit) {
    return bench(unit, photographer(unit.seed()), Wiper.NO_ONE);
  }

  /**
   * The same, with a view that has been spoilt since the aim.
   *
   * @param attended whether someone wipes the glass when asked
   */
  public Bench bench(Specimen unit, Grime grime, boolean attended) {
    Photographer photographer = photographer(unit.seed());
    photographer.soil(grime, unit.seed());
    Wiper wiper =
        (request, meanwhile) -> {
          photographer.wipe();
          return true;
        };
    return bench(unit, photographer, attended ? wiper : Wiper.NO_ONE);
  }

  private Bench bench(Specimen unit, Photographer photographer, Wiper wiper) {
    EmulatedBench bench = new EmulatedBench(part, unit);
    int number = Math.floorMod(unit.seed(), CAMERAS);
    Camera camera =
        camera(
            number,
            () -> {
              BufferedImage picture = photographer.shoot(bench.light());
              bench.clock().pause(FRAME);
              return picture;
            });
    Sight sight =
        new CameraSight(
            part.glass(),
            camera,
            aim(number),
            () -> Metering.atMost(bench),
            new ShadeLog(),
            CameraSight.leastShare(part));
    return new Forwarding(bench) {
      @Override
      public Sight sight() {
        return sight;
      }

      @Override
      public Wiper wiper() {
        return wiper;
      }

      @Override
      public List<String> notes() {
        return Note.texts(typedNotes());
      }

      @Override
      public List<Note> typedNotes() {
        List<Note> notes = new ArrayList<>(bench.typedNotes());
        notes.add(Note.fact("The glass was seen through rendered photographs."));
        return notes;
      }
    };
  }

  /** The camera and the seat that a unit's seed picks. */
  public Photographer photographer(long unitSeed) {
    return photographer(Math.floorMod(unitSeed, CAMERAS), unitSeed);
  }

  /** One of the cameras, over a unit that sits as its seed says. */
  public Photographer photographer(int number, long unitSeed) {
    return photographer(number, Scene.Seat.drawn(unitSeed), unitSeed);
  }

  private Photographer photographer(int number, Scene.Seat seat, long seed) {
    return new Photographer(part.glass(), part.pitch(), typical, Scene.drawn(number), seat, seed);
  }

  /** That of the worst of the cameras. */
  public double uncertaintyPercent() {

    return IntStream.range(0, CAMERAS)
        .mapToDouble(number -> aim(number).uncertaintyPercent(Camera.USUAL_FRAMES))
        .max()
        .orElseThrow();
  }

  private Aim aim(int number) {
    return aims.computeIfAbsent(number, this::aimAtReference);
  }

  private Aim aimAtReference(int number) {
    Glass glass = part.glass();
    double[] gains =
        new SplittableRandom(number)
            .doubles(
                (long) glass.width() * glass.height(),
                1 - REFERENCE_UNEVENNESS,
                1 + REFERENCE_UNEVENNESS)
            .toArray();
    AtomicReference<Dots> shown = new AtomicReference<>(glass.dark());
    Photographer photographer = photographer(number, Scene.Seat.TRUE, ~number);
    Supplier<BufferedImage> shoot =
        () -> {
          Dots dots = Objects.requireNonNull(shown.get());
          Frame.Source light =
              (x, y) -> dots.lit(x, y) ? typical * gains[y * glass.width() + x] : 0;
          return photographer.shoot(light);
        };
    return new Aiming(glass, part.pitch(), camera(number, shoot)).aim(shown::set, typical);
  }

  private static Camera camera(int number, Supplier<BufferedImage> shoot) {
    Source source =
        new Source() {
          @Override
          public BufferedImage take(Runnable meanwhile) {
            return shoot.get();
          }

          @Override
          public String name() {
            return "photographs from emulated camera " + number;
          }

          @Override
          public boolean live() {
            return true;
          }
        };
    return new Camera(source, Camera.USUAL_FRAMES, () -> {});
  }
}
