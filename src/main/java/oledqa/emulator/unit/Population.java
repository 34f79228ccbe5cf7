package oledqa.emulator.unit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import oledqa.part.PartLimit;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.verdict.Limit;
import org.jspecify.annotations.Nullable;

/** Good units, spread evenly over everything that a part's datasheet allows. */
public final class Population {
  /** Where the datasheet prints no bound, units lie this far either side of typical. */
  private static final double OPEN_SPREAD = 0.45;

  /** With ±17 %, the dimmest and brightest dots of a unit can come near the 70 % rule. */
  private static final double MOST_UNEVENNESS = 0.17;

  private final Profile profile;
  private final SplittableRandom random;

  /**
   * Where the units of one lot cluster, figure by figure; null for units spread over everything.
   */
  private final @Nullable SplittableRandom lot;

  private Population(Profile profile, long seed, @Nullable SplittableRandom lot) {
    this.lot = lot;
    this.profile = profile;
    this.random = new SplittableRandom(seed);
  }

  /** The same seed gives the same unit. */
  public static Specimen goodUnit(Profile profile, long seed) {
    return new Population(profile, seed, null).draw(seed);
  }

  /** A good unit as one production run makes them: near its fellows, with the usual controller. */
  public static Specimen fromLot(Profile profile, long lotSeed, long seed) {
    return new Specimen(
        seed,
        new Population(profile, seed, new SplittableRandom(lotSeed)).draw(seed).spread(),
        Set.of(),
        List.of());
  }

  private Specimen draw(long seed) {
    Map<String, Double> current = new HashMap<>();
    Map<String, Double> sleepCurrent = new HashMap<>();
    for (Rail rail : profile.rails()) {
      current.put(rail.name(), factor(currentLimits(rail, false)));
      sleepCurrent.put(rail.name(), factor(currentLimits(rail, true)));
    }
    Spread spread =
        new Spread(
            current,
            sleepCurrent,
            factor(limits("luminance")),
            offset("x", profile.emulation().x()),
            offset("y", profile.emulation().y()),
            contrast(),
            between(0, MOST_UNEVENNESS),
            true,
            Awkwardness.drawn(seed));
    Set<Variant> variants = new TreeSet<>();
    Variant.of(profile).stream().filter(variant -> random.nextBoolean()).forEach(variants::add);
    return new Specimen(seed, spread, variants, List.of());
  }

  private List<Limit> currentLimits(Rail rail, boolean asleep) {
    return profile.limits().entrySet().stream()
        .filter(
            entry ->
                entry.getKey().contains("current") && entry.getKey().contains("sleep") == asleep)
        .filter(entry -> entry.getValue().rail().equals(rail.name()))
        .map(entry -> entry.getValue().limit())
        .toList();
  }

  private List<Limit> limits(String name) {
    return Optional.ofNullable(profile.limits().get(name)).map(PartLimit::limit).stream().toList();
  }

  /** A multiple of typical that keeps to all of these limits. */
  private double factor(List<Limit> limits) {
    OptionalDouble low = shares(limits, Limit::min).max();
    OptionalDouble high = shares(limits, Limit::max).min();
    return between(low.orElse(1 - OPEN_SPREAD), high.orElse(1 + OPEN_SPREAD));
  }

  private static DoubleStream shares(List<Limit> limits, Function<Limit, @Nullable Double> bound) {
    return limits.stream()
        .filter(limit -> bound.apply(limit) != null && limit.typical() != null)
        .mapToDouble(limit -> requireNonNull(bound.apply(limit)) / requireNonNull(limit.typical()));
  }

  private double offset(String name, double typical) {
    return between(bound(name, Limit::min, typical), bound(name, Limit::max, typical)) - typical;
  }

  private double contrast() {
    double typical = profile.emulation().contrastRatio();
    return between(
        bound("contrast", limit -> limit.onlyTypical() ? limit.typical() : limit.min(), typical)
            / typical,
        2);
  }

  private double bound(String name, Function<Limit, @Nullable Double> which, double otherwise) {
    return limits(name).stream().map(which).filter(Objects::nonNull).findFirst().orElse(otherwise);
  }

  private double between(double low, double high) {
    double along =
        lot == null
            ? random.nextDouble()
            : lot.nextDouble(0.38, 0.62) + 0.06 * random.nextGaussian();
    return low + (high - low) * Math.max(0, Math.min(1, along));
  }
}
