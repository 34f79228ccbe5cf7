package oledqa.benchmark;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import oledqa.bench.Bench;
import oledqa.bench.BusTiming;
import oledqa.bench.Clock;
import oledqa.bench.ParallelBus;
import oledqa.bench.PowerSupply;
import oledqa.bench.Reading;
import oledqa.bench.Register;
import oledqa.desk.LotWork;
import oledqa.lot.Delivery;
import oledqa.lot.Frozen;
import oledqa.lot.Lots;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.records.Store;
import oledqa.sampling.Level;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;

/**
 * Tests units of one lot on the {@link Workload}, and keeps each record in SQLite as {@code lot
 * test} does. The bench answers at once, so all that is spent is the harness's.
 */
final class HarnessCost {
  private HarnessCost() {}

  /** Takes a file for the records, and the number of units. */
  public static void main(String[] args) {
    Catalogue catalogue = Catalogue.builtIn();
    Profile part = catalogue.find("MI1602AO-WP");
    Delivery delivery = new Delivery(500_001, "S", "", "", "qa", true, null, Level.II, 1);
    try (Store store = Store.open(args[0]);
        LotWork work =
            new LotWork(
                new Lots(store)
                    .open(
                        part, new Frozen(catalogue.texts(part), Workload.features()), delivery))) {
      for (int unit = 0; unit < Integer.parseInt(args[1]); unit++) {
        UnitRecord record = work.test(new IdleBench(part), "U" + unit, null, "qa");
        int measured =
            record.checks().stream().mapToInt(check -> check.measurements().size()).sum();
        if (record.verdict() != Verdict.PASS
            || measured != Workload.SCENARIOS * Workload.MEASUREMENTS) {
          throw new IllegalStateException("the work was not done: " + record.checks().get(0));
        }
      }
    }
  }

  /** A bench whose meter reads near the typical figure, and on which nothing takes any time. */
  private static final class IdleBench implements Bench, Clock, PowerSupply, ParallelBus {
    private final SplittableRandom noise = new SplittableRandom();
    private final double typical;

    IdleBench(Profile part) {
      typical = requireNonNull(part.limit("current-50").limit().typical());
    }

    @Override
    public String description() {
      return "idle bench";
    }

    @Override
    public boolean simulated() {
      return true;
    }

    @Override
    public List<String> notes() {
      return List.of();
    }

    @Override
    public Clock clock() {
      return this;
    }

    @Override
    public PowerSupply supply() {
      return this;
    }

    @Override
    public ParallelBus parallel() {
      return this;
    }

    @Override
    public List<String> takeMisuse() {
      return List.of();
    }

    @Override
    public Duration elapsed() {
      return Duration.ZERO;
    }

    @Override
    public void pause(Duration duration) {}

    @Override
    public double toleranceVolts() {
      return 0.01;
    }

    @Override
    public void on(String rail, double volts, double currentLimitMilliamps) {}

    @Override
    public void off(String rail) {}

    @Override
    public boolean shorted(String rail) {
      return false;
    }

    @Override
    public Reading milliamps(String rail) {
      return new Reading(typical * noise.nextDouble(0.99, 1.01), 0.1);
    }

    @Override
    public Reading volts(String rail) {
      return new Reading(5, 0.01);
    }

    @Override
    public void setTiming(BusTiming timing) {}

    @Override
    public void write(Register register, int lines) {}

    @Override
    public IntSupplier read(Register register) {
      return () -> 0;
    }
  }
}
