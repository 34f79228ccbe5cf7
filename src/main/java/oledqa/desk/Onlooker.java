package oledqa.desk;

import java.util.function.Consumer;
import oledqa.bench.Bench;
import oledqa.suite.Selection;
import oledqa.verdict.Check;

/** Whoever follows a test as it goes. Internal. */
@FunctionalInterface
public interface Onlooker {
  /** Hears that a unit is on its bench, and returns what is to be told of each of its checks. */
  Consumer<Check> follow(Selection selection, Bench bench, String serial);
}
