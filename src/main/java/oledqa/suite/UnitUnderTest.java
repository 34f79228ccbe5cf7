package oledqa.suite;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.function.BiFunction;
import oledqa.steps.Session;

/**
 * The unit that this thread is testing. Cucumber makes its object factory and plugins itself, on
 * the thread that launched it, and this is how they find their unit.
 */
record UnitUnderTest(
    Session session, Recorder recorder, BiFunction<URI, Integer, Scenario> scenarioAt) {
  private static final ThreadLocal<UnitUnderTest> CURRENT = new ThreadLocal<>();

  static void set(UnitUnderTest unit) {
    CURRENT.set(unit);
  }

  static UnitUnderTest current() {
    return requireNonNull(CURRENT.get(), "features run only through oledqa");
  }

  static void clear() {
    CURRENT.remove();
  }
}
