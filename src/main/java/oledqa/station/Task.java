package oledqa.station;

import java.util.List;
import java.util.function.Consumer;
import oledqa.bench.Bench;
import oledqa.picture.Glass;
import oledqa.suite.Scenario;
import oledqa.verdict.Check;
import org.jspecify.annotations.Nullable;

/** What a socket is to do with a unit: test it for a lot, or as a first article. */
interface Task {
  String serial();

  /** Who answers for it. */
  String by();

  Glass glass();

  List<Scenario> scenarios();

  void test(Bench bench, Consumer<Check> progress);

  /** The power is off. A {@code trouble} is why the test could not be made. */
  default void ended(@Nullable String trouble) {}
}
