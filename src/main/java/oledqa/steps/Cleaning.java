package oledqa.steps;

import static oledqa.picture.Patches.grown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.bench.BenchFault;
import oledqa.bench.Dirt;
import oledqa.bench.Sight;
import oledqa.driver.Host;
import oledqa.part.StartUp;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.TestPattern;
import oledqa.verdict.Exhibit;
import oledqa.verdict.Sighting;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the bench's dirt from being the unit's defect. A shade is the unit's only once it has
 * outlasted a wipe. With no one to wipe, the rest of the glass is still judged, so the unit may
 * fail but cannot pass. Internal.
 */
public final class Cleaning {
  private static final int MOST_WIPES = 3;

  /** Dirt on more than one dot in this many moves the normal dot, and the light meter. */
  private static final int WIDESPREAD = 20;

  private static final String WIPE = "wipe the glass, blow any dust off the lens";
  private static final String AGAIN = ", and test the unit again";

  private final Session session;
  private final Host host;
  private final List<Exhibit> looks = new ArrayList<>();
  private int looksKept;
  private String serial = "";

  /** What no one has wiped, and what a wipe has left. */
  private Dots veiled;

  private Dots lasting;
  private @Nullable String trouble;

  Cleaning(Session session) {
    this.session = session;
    host = session.host();
    veiled = session.profile().glass().dark();
    lasting = veiled;
  }

  /** Names the unit, so that its own flaw, seen again in a retest, is not taken for the lens's. */
  public void identify(String unit) {
    serial = unit.equals(UnitRecord.UNMARKED) ? "" : unit;
  }

  /** The dots that dirt keeps from being judged. */
  Dots veiled() {
    return veiled;
  }

  /** Hands over the photographs from before and after each wipe. */
  public List<Exhibit> takeLooks() {
    List<Exhibit> taken = List.copyOf(looks);
    looks.clear();
    return taken;
  }

  /** Hands over, once, why the unit cannot pass. */
  public Optional<String> takeTrouble() {
    Optional<String> taken = Optional.ofNullable(trouble);
    trouble = null;
    return taken;
  }

  /** For a sight that has just found the glass. The module is left started. */
  void settle(Sight sight, Runnable locate) {
    Optional<Dirt> found = sight.dirt(serial);
    for (int wipes = 0; found.isPresent(); wipes++) {
      Dirt dirt = found.get();
      if (dirt.kind() == Dirt.Kind.BANDS) {
        keep(sight, dirt.dots(), "Photograph of the bands");
        throw fault(advice(dirt));
      }
      if (wipes == 0) {
        keep(sight, dirt.dots(), "Look " + ++looksKept + ", before any wipe");
      }
      if (wipes == MOST_WIPES || !wiped(dirt)) {
        veil(dirt, advice(dirt));
        return;
      }
      sight.lookAfresh();
      host.start(StartUp.STANDARD);
      locate.run();
      found = sight.dirt(serial);
      Dots now = found.map(Dirt::dots).orElse(veiled);
      keep(sight, dirt.dots().or(now), "Look " + ++looksKept + ", after a wipe");
      boolean stayed = !now.isDark() && now.without(grown(dirt.dots())).isDark();
      session.note(
          "The glass was wiped, as "
              + dirt.words()
              + (now.isDark() ? "; it went." : stayed ? "; it stayed." : "; it moved."));
      if (stayed && found.get().kind() == Dirt.Kind.ON_THE_GLASS) {
        lasting = grown(now);
        return;
      }
      if (stayed) {
        veil(
            found.get(),
            found.get().kind() == Dirt.Kind.SHADE ? lensOrUnit(found.get()) : advice(found.get()));
        return;
      }
    }
  }

  private boolean wiped(Dirt dirt) {
    host.powerDown();
    session.bench().catchUp();
    host.remark("asking for a wipe, as " + dirt.words());
    String request =
        Character.toUpperCase(dirt.words().charAt(0))
            + dirt.words().substring(1)
            + ". Leave the module seated, "
            + WIPE
            + ", and close the hood.";
    return session.bench().wiper().wipe(request, session.bench()::catchUp);
  }

  private void veil(Dirt dirt, String advice) {
    Dots dots = dirt.dots();
    if (dots.count() * WIDESPREAD > dots.width() * dots.height()) {
      throw fault(advice);
    }
    veiled = grown(dots);
    trouble = advice;
    host.start(StartUp.STANDARD);
    host.requireInUse();
    host.awaitLight();
  }

  private void keep(Sight sight, Dots dots, String name) {
    sight
        .photograph()
        .ifPresent(
            taken ->
                looks.add(
                    Exhibit.photograph(name + ": " + Difference.area(dots), taken.png(dots))));
  }

  private static String lensOrUnit(Dirt dirt) {
    return "dust in the camera, or a flaw of the unit: "
        + dirt.words()
        + ", and a wipe left it; test another unit and then this one again, which tells them apart";
  }

  private static String advice(Dirt dirt) {
    return switch (dirt.kind()) {
      case ON_THE_GLASS, SHADE -> "dust or film: " + dirt.words() + "; " + WIPE + AGAIN;
      case ON_THE_LENS -> "dust on the lens: " + dirt.words() + "; clean the lens" + AGAIN;
      case BANDS ->
          dirt.words()
              + "; lengthen the exposure to several of the panel's frames, and aim the camera"
              + " again; if they stay on this unit alone, test it by eye";
    };
  }

  /** After a step that the unit did not meet. Throws if dirt that is known of may be why. */
  void requireBlameless(Session.Evidence unmet) {
    Dots wrong = wrong(unmet);
    boolean byLight =
        !unmet.sightings().isEmpty() || unmet.observers().contains(Meters.LIGHT_METER);
    boolean dark = unmet.sightings().stream().anyMatch(each -> each.seen().dots().isDark());
    if (!veiled.isDark() && byLight && wrong.without(veiled).isDark() && !dark) {
      throw fault("dust or film may have spoilt this check; " + WIPE + AGAIN);
    }
  }

  /** The same for dirt that has settled since the glass was found. It draws a picture. */
  public void requireNoNewDirt(Session.Evidence unmet) {
    Dots wrong = wrong(unmet).without(lasting).without(veiled);
    Optional<Sight> sight = session.watch().sight().filter(each -> each.photograph().isPresent());
    if (wrong.isDark() || sight.isEmpty()) {
      return;
    }
    host.remark("looking for dirt");
    host.start(StartUp.STANDARD);
    host.draw(TestPattern.ALL.on(session.profile().glass()));
    host.requireInUse();
    host.awaitLight();
    Optional<Dirt> dirt =
        sight.get().dirtNow().filter(found -> wrong.without(grown(found.dots())).isDark());
    if (dirt.isPresent()) {
      keep(sight.get(), dirt.get().dots(), "Photograph of what came in mid-test");
      throw fault(advice(dirt.get()));
    }
  }

  private Dots wrong(Session.Evidence evidence) {
    return evidence.sightings().stream()
        .map(Sighting::wrong)
        .reduce(session.profile().glass().dark(), Dots::or);
  }

  /** The jig is still there, and need not be left to its watchdog. */
  private BenchFault fault(String advice) {
    host.powerDown();
    session.bench().catchUp();
    return new BenchFault(advice);
  }
}
