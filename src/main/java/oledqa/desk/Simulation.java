package oledqa.desk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import oledqa.cosmetic.Cosmetics;
import oledqa.cosmetic.Finding;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.input.InputException;
import oledqa.lot.Inspection;
import oledqa.lot.SampleUnit;
import oledqa.part.Profile;
import oledqa.sampling.Plan;
import oledqa.verdict.UnitRecord;

/** Makes up a lot's units, with their faults and blemishes, and inspects them as any others are. */
public final class Simulation {
  /** Who answers for what a simulation enters. */
  public static final String INSPECTOR = "simulation";

  /** One in this many major defects is one that only the eye finds. */
  private static final int VISUAL_ONE_IN = 5;

  private final long seed;
  private final Set<Integer> defective;
  private final Set<Integer> blemished;

  /** Picks exactly so many places in the major sample, and as many others in the minor one. */
  public Simulation(List<Plan> plans, int defectives, int blemishes, long seed) {
    int major = plans.get(0).n();
    int minor = plans.get(plans.size() - 1).n();
    if (defectives < 0 || defectives > major) {
      throw new InputException("--defective must be from 0 to the major sample of " + major);
    }
    // A unit counts once, so no unit is given both.
    int room = Math.min(minor, Math.max(major, minor) - defectives);
    if (blemishes < 0 || blemishes > room) {
      throw new InputException(
          "--blemished must be from 0 to "
              + room
              + ", the units of the minor sample that are left");
    }
    this.seed = seed;
    Random random = new Random(seed);
    // The smaller sample chooses first, or the larger could use up its places.
    if (major <= minor) {
      defective = places(major, defectives, Set.of(), random);
      blemished = places(minor, blemishes, defective, random);
    } else {
      blemished = places(minor, blemishes, Set.of(), random);
      defective = places(major, defectives, blemished, random);
    }
  }

  private static Set<Integer> places(int sample, int count, Set<Integer> taken, Random random) {
    List<Integer> free =
        IntStream.rangeClosed(1, sample)
            .filter(place -> !taken.contains(place))
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(free, random);
    return Set.copyOf(free.subList(0, count));
  }

  /**
   * Draws, tests and inspects the whole sample. {@code progress} hears of each unit once it is
   * kept.
   */
  public void run(Inspection inspection, Consumer<UnitRecord> progress) {
    try (LotWork work = new LotWork(inspection)) {
      Profile made = work.asMade();
      List<SampleUnit> places = List.copyOf(inspection.lot().units());
      places.forEach(place -> inspection.draw(serial(place), null, INSPECTOR));
      places.parallelStream()
          .forEach(
              place ->
                  EmulatedSocket.of(specimen(made, place.position()))
                      .lend(
                          made,
                          Unattended.NO_ONE,
                          bench ->
                              progress.accept(work.test(bench, serial(place), null, INSPECTOR))));
      work.record(
          places.stream().flatMap(place -> findings(work.part(), place).stream()).toList(),
          Map.of(),
          false,
          null,
          INSPECTOR);
    }
  }

  private static String serial(SampleUnit place) {
    return String.format(Locale.ROOT, "U%06d", place.pick());
  }

  private long seedOf(int position) {
    return new SplittableRandom(seed * 1_000_003 + position).nextLong(1, 1_000_000_000);
  }

  private boolean onlyVisible(int position) {
    return seedOf(position) % VISUAL_ONE_IN == 0;
  }

  private Specimen specimen(Profile part, int position) {
    Specimen good = Population.fromLot(part, seed, seedOf(position));
    if (!defective.contains(position) || onlyVisible(position)) {
      return good;
    }
    return good.with(List.of(), List.of(majorFault(part, new SplittableRandom(seedOf(position)))));
  }

  /** One of the major defects that a lot most often has, at some place on the glass. */
  public static Fault majorFault(Profile part, SplittableRandom random) {
    int x = random.nextInt(part.glass().width() - 1);
    int y = random.nextInt(part.glass().height());
    String dot = x + "," + y;
    List<String> faults =
        List.of(
            "dead-dot:" + dot,
            "dead-dot:" + dot,
            "dim-dot:" + dot + ",50",
            "stuck-dot:" + dot,
            "missing-row:" + y,
            "missing-column:" + x,
            "shorted-columns:" + x,
            "no-display");
    return Fault.parse(faults.get(random.nextInt(faults.size())), part);
  }

  private List<Finding> findings(Profile part, SampleUnit place) {
    int position = place.position();
    if (blemished.contains(position) || (defective.contains(position) && onlyVisible(position))) {
      return Cosmetics.exampleBreach(
          part, serial(place), blemished.contains(position) ? "minor" : "major", seedOf(position));
    }
    return List.of(new Finding(serial(place), "none", Map.of(), "simulated"));
  }
}
