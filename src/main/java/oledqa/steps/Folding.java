package oledqa.steps;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Spares an operator most pictures of the incoming tier. A scenario that is {@code @folded} into a
 * glance asks nothing, and passes only once the scenario with that {@code @glance} has. On the
 * first doubt they are all unfolded: run again, with a question for each picture, so that a glance
 * names no fault and fails no unit. Internal.
 */
public final class Folding {
  private final Set<String> confirmed = new HashSet<>();

  /** By scenario, the glances that it still waits for. */
  private final Map<String, Set<String>> waiting = new HashMap<>();

  private final Set<String> repeats = new HashSet<>();
  private Set<String> offered = Set.of();
  private boolean unfolded;
  private String scenario = "";
  private Set<String> into = Set.of();

  /** Names the glances that this test has. With none, every picture is asked about. */
  public void offer(Set<String> glances) {
    offered = glances;
  }

  /** Whether this is the short test, even if it has since been unfolded. */
  public boolean brief() {
    return !offered.isEmpty();
  }

  boolean glancing() {
    return brief() && !unfolded;
  }

  void begin(String id, Set<String> glances) {
    scenario = id;
    into = glances;
  }

  /** Whether the picture that is due now is left to a glance. */
  boolean spares() {
    if (!glancing() || into.isEmpty() || !offered.containsAll(into)) {
      return false;
    }
    if (!confirmed.containsAll(into)) {
      waiting.put(scenario, into);
    }
    return true;
  }

  boolean awaits(String id) {
    return waiting.containsKey(id);
  }

  public void confirm(Set<String> glances) {
    confirmed.addAll(glances);
    waiting.values().removeIf(confirmed::containsAll);
  }

  /** Says whether any scenario was waiting, and must now be run again. */
  boolean unfold() {
    boolean any = !waiting.isEmpty();
    unfolded = true;
    repeats.addAll(waiting.keySet());
    waiting.clear();
    return any;
  }

  /** The scenario that is running is to be run again. */
  void repeat() {
    waiting.remove(scenario);
    repeats.add(scenario);
  }

  /** The scenarios whose last run does not count. */
  Set<String> takeRepeats() {
    Set<String> taken = Set.copyOf(repeats);
    repeats.clear();
    return taken;
  }
}
