package oledqa.suite;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import oledqa.bench.Bench;
import oledqa.bench.Clock;
import oledqa.bench.ParallelBus;
import oledqa.bench.PowerSupply;
import oledqa.input.InputException;
import oledqa.part.Catalogue;
import oledqa.steps.Session;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/** Runs the scenarios that encode an inspection standard, and so need no module. */
public final class Standards {
  /** A bench with nothing on it, where a step that reaches for a module is an error. */
  private static final class Desk implements Bench, Clock {
    @Override
    public String description() {
      return "none, as these scenarios need no module";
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
      throw new InputException("a @standard scenario has no module to power");
    }

    @Override
    public ParallelBus parallel() {
      throw new InputException("a @standard scenario has no module to power");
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
  }

  private Standards() {}

  /** A session needs some part, though these scenarios name their own. */
  static Session session() {
    return new Session(Catalogue.builtIn().all().get(0), new Desk(), null);
  }

  /** The record of those that a tag expression picks; nothing if it picks none. */
  public static Optional<UnitRecord> run(Suite suite, String tagExpression) {
    return run(suite, tagExpression, null);
  }

  /** The same, telling some Cucumber plug-ins. */
  public static Optional<UnitRecord> run(
      Suite suite, String tagExpression, @Nullable Plugins plugins) {
    Selection selection = suite.standards(session().profile(), tagExpression);
    if (selection.scenarios().isEmpty()) {
      return Optional.empty();
    }
    try (Tester tester = new Tester(selection, Tester.Policy.NORMAL, plugins)) {
      UnitRecord run = tester.test(new Desk(), "", check -> {});
      return Optional.of(
          new UnitRecord(
              "Inspection standards",
              "",
              run.glass(),
              true,
              run.bench(),
              run.startedAt(),
              0,
              List.of(),
              run.checks()));
    }
  }
}
