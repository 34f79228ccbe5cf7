package oledqa.steps;

import java.time.Duration;
import java.util.Optional;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.Operator;
import oledqa.bench.Prompt;
import oledqa.driver.Host;

/**
 * Waits for an operator. Meanwhile it keeps the jig awake, and removes power before a still picture
 * can harm the glass.
 */
final class Prompter {
  static final Prompt.Choice AGAIN = new Prompt.Choice("R", "Show again");

  private static final Duration DWELL = Duration.ofMillis(2500);
  private static final Duration POLL = Duration.ofMillis(100);

  /** Leaves room, within the 30 s allowed, for the rest of the scenario. */
  private static final Duration LONGEST_STILL = Duration.ofSeconds(20);

  private final Operator operator;
  private final Bench bench;
  private final Host host;
  private boolean powerCut;
  private boolean answeredWhileOff;

  Prompter(Operator operator, Bench bench, Host host) {
    this.operator = operator;
    this.bench = bench;
    this.host = host;
  }

  /** Whether power was removed since the last call, so that the scenario cannot go on. */
  boolean takePowerCut() {
    boolean was = powerCut;
    powerCut = false;
    return was;
  }

  /** Whether the glass had been switched off by the time of the last answer. */
  boolean answeredWhileOff() {
    return answeredWhileOff;
  }

  /** Shows a prompt until it is answered; one that is only to be watched, for a moment. */
  String put(Prompt prompt) {
    // The glass must show the picture before the operator is told to look at it.
    bench.catchUp();
    long start = System.nanoTime();
    Duration before = bench.clock().elapsed();
    try {
      operator.show(prompt);
      while (true) {
        Optional<String> answer = poll();
        bench.catchUp();
        Duration waited = Duration.ofNanos(System.nanoTime() - start);
        keepPace(waited.minus(bench.clock().elapsed().minus(before)));
        if (prompt.kind() == Prompt.Kind.WATCH
            && (answer.isPresent() || waited.compareTo(DWELL) >= 0)) {
          spareTheGlass();
          return "";
        }
        if (answer.filter(given -> fits(prompt, given)).isPresent()) {
          answeredWhileOff = powerCut;
          spareTheGlass();
          return answer.get();
        }
        if (spareTheGlass() && prompt.kind() != Prompt.Kind.WATCH) {
          operator.show(
              new Prompt(
                  prompt.kind(),
                  prompt.text() + " The glass is now off, to spare it; R shows it again.",
                  prompt.pictures(),
                  prompt.choices()));
        }
      }
    } finally {
      operator.clear();
    }
  }

  private static boolean fits(Prompt prompt, String answer) {
    return prompt.kind() == Prompt.Kind.READING
        || prompt.choices().stream().anyMatch(choice -> choice.key().equals(answer));
  }

  /** A jig's clock runs by itself. The emulator's must be told how long the operator took. */
  private void keepPace(Duration behind) {
    if (behind.compareTo(POLL) > 0) {
      bench.clock().pause(behind);
    }
  }

  private boolean spareTheGlass() {
    if (host.stillFor().compareTo(LONGEST_STILL) < 0) {
      return false;
    }
    host.powerDown();
    bench.catchUp();
    powerCut = true;
    return true;
  }

  private Optional<String> poll() {
    try {
      return operator.answer(POLL).map(String::strip);
    } catch (BenchFault gone) {
      // The jig is still there, and need not be left to its watchdog.
      host.powerDown();
      bench.catchUp();
      throw gone;
    }
  }
}
