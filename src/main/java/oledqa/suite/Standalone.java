package oledqa.suite;

import static java.util.Objects.requireNonNull;

import io.cucumber.core.backend.TestCaseState;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.locks.ReentrantLock;
import oledqa.bench.BenchFault;
import oledqa.input.InputException;
import oledqa.input.TextFiles;
import oledqa.part.Profile;
import oledqa.steps.Session;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** The one unit of a run that Cucumber or JUnit has started, where no {@link Tester} brings one. */
final class Standalone {
  static final Standalone INSTANCE = new Standalone();

  /** Scenarios that are run in parallel take turns at the one socket. */
  private final ReentrantLock turn = new ReentrantLock();

  private final Map<URI, List<Scenario>> features = new HashMap<>();
  private UnitSource.@Nullable Seated seated;
  private @Nullable Session session;
  private @Nullable Recorder recorder;
  private @Nullable RuntimeException trouble;

  private Standalone() {}

  /** Puts a referee on duty for a scenario; or skips it, if it is for other parts. */
  void begin(TestCaseState state) throws InvocationTargetException {
    turn.lock();
    try {
      Scenario scenario = find(state.getUri(), state.getLine());
      if (scenario.tags().standard()) {
        Session desk = Standards.session();
        new Referee(desk, new Recorder(desk, Tester.Policy.NORMAL, null, check -> {}), scenario)
            .takeOver();
        return;
      }
      Profile part = seat().profile();
      if (!scenario.tags().suit(part.traits())) {
        throw new TestAbortedException("not for " + part.part());
      }
      new Referee(seat(), requireNonNull(recorder), scenario).takeOver();
    } catch (InputException | BenchFault | TestAbortedException e) {
      e.setStackTrace(new StackTraceElement[0]);
      throw new InvocationTargetException(e);
    }
  }

  /** Ends the turn of a scenario that this began. */
  void end() {
    if (turn.isHeldByCurrentThread()) {
      Referee.standDown();
      turn.unlock();
    }
  }

  /** A bench that could not be had is not tried again for each scenario. */
  private Session seat() {
    if (trouble != null) {
      throw trouble;
    }
    if (session == null) {
      try {
        seated =
            ServiceLoader.load(UnitSource.class, UnitSource.class.getClassLoader())
                .findFirst()
                .orElseThrow()
                .seat();
      } catch (InputException | BenchFault e) {
        trouble = e;
        throw e;
      }
      session = new Session(seated.part(), seated.bench(), null);
      recorder = new Recorder(session, Tester.Policy.NORMAL, null, check -> {});
    }
    return session;
  }

  private Scenario find(URI feature, int line) {
    return features.computeIfAbsent(feature, Standalone::read).stream()
        .filter(scenario -> scenario.line() == line)
        .findFirst()
        .orElseThrow(() -> new InputException(feature + ":" + line + ": no scenario begins here"));
  }

  private static List<Scenario> read(URI feature) {
    String name = feature.getSchemeSpecificPart().replaceFirst("^//", "");
    try (InputStream in =
        feature.getScheme().equals("classpath")
            ? Thread.currentThread()
                .getContextClassLoader()
                .getResourceAsStream(name.replaceFirst("^/", ""))
            : feature.toURL().openStream()) {
      return FeatureFile.parse(name, TextFiles.read(requireNonNull(in, name), name));
    } catch (IOException e) {
      throw InputException.cannot("read", name, e);
    }
  }

  /**
   * Removes power, and gives the verdict, which Cucumber's own summary cannot: to it, a skip is no
   * objection.
   */
  @SuppressWarnings("SystemOut")
  void close() {
    turn.lock();
    try {
      if (seated != null && recorder != null) {
        recorder.finishUnit(List.of());
        UnitRecord unit = recorder.record("");
        seated.release().run();
        System.err.println(
            "oledqa: "
                + unit.part()
                + " on the "
                + unit.bench()
                + (unit.simulated() ? " (SIMULATED)" : "")
                + ": "
                + unit.verdict()
                + " in "
                + unit.checks().size()
                + " checks; power is off");
      }
    } finally {
      seated = null;
      session = null;
      recorder = null;
      trouble = null;
      features.clear();
      turn.unlock();
    }
  }
}
