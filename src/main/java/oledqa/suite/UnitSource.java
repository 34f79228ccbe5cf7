package oledqa.suite;

import oledqa.bench.Bench;
import oledqa.part.Profile;

/**
 * Where the unit comes from when Cucumber or JUnit starts the features. The harness names no bench,
 * so this is a service. Internal.
 */
public interface UnitSource {
  /**
   * A unit in its socket, and the part as it is to be judged. Running {@code release} frees the
   * bench.
   */
  record Seated(Profile part, Bench bench, Runnable release) {}

  Seated seat();
}
