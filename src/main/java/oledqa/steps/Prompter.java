package oledqa.steps;

import java.time.Duration;
import java.util.List;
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
  static final Prompt.Choice SLIP = new Prompt.Choice("R", "It was a slip: show again");

  private static final Duration STAGE = Duration.ofMillis(450);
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

  String put(Prompt prompt) {
    return put(prompt, List.of());
  }

  /**
   * Shows a prompt until it is answered, while the glass goes through any stages over and over. A
   * yes counts only once every stage has been up. The last stage is left on the glass.
   */
  String put(Prompt prompt, List<Runnable> stages) {
    stages.stream().findFirst().ifPresent(Runnable::run);
    // The glass must show the picture before the operator is told to look at it.
    bench.catchUp();
    long start = System.nanoTime();
    Duration before = bench.clock().elapsed();
    Duration stageEnds = before.plus(STAGE);
    int shown = 1;
    try {
      operator.show(prompt);
      while (true) {
        Optional<String> answer = poll().filter(given -> fits(prompt, given));
        bench.catchUp();
        keepPace(
            Duration.ofNanos(System.nanoTime() - start)
                .minus(bench.clock().elapsed().minus(before)));
        if (answer.filter(Seen.RIGHT.choice.key()::equals).isPresent()
            && shown < stages.size()
            && !powerCut) {
          operator.show(with(prompt, " Watch it once through."));
          keepPace(POLL.plusNanos(1));
        } else if (answer.isPresent()) {
          answeredWhileOff = powerCut;
          if (!spareTheGlass(Duration.ZERO) && !powerCut && !stages.isEmpty()) {
            stages.get(stages.size() - 1).run();
          }
          return answer.get();
        }
        if (powerCut) {
          continue;
        }
        if (spareTheGlass(bench.clock().elapsed().minus(before))) {
          operator.show(with(prompt, " The glass is now off, to spare it; R shows it again."));
        } else if (!stages.isEmpty() && bench.clock().elapsed().compareTo(stageEnds) >= 0) {
          stages.get(shown++ % stages.size()).run();
          bench.catchUp();
          stageEnds = bench.clock().elapsed().plus(STAGE);
          operator.glassChanged();
        }
      }
    } finally {
      operator.clear();
    }
  }

  private static Prompt with(Prompt prompt, String more) {
    return new Prompt(prompt.kind(), prompt.text() + more, prompt.pictures(), prompt.choices());
  }

  private static boolean fits(Prompt prompt, String answer) {
    return prompt.kind() == Prompt.Kind.READING
        || prompt.kind() == Prompt.Kind.MARKS
        || (prompt.kind() == Prompt.Kind.CODE
            && answer.matches("[0-9]{" + Prompt.CODE_LENGTH + "}"))
        || prompt.choices().stream().anyMatch(choice -> choice.key().equals(answer));
  }

  /** A jig's clock runs by itself. The emulator's must be told how long the operator took. */
  private void keepPace(Duration behind) {
    if (behind.compareTo(POLL) > 0) {
      bench.clock().pause(behind);
    }
  }

  private boolean spareTheGlass(Duration asked) {
    if (host.stillFor().compareTo(LONGEST_STILL) < 0 && asked.compareTo(LONGEST_STILL) < 0) {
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
