package oledqa.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.Waiting;
import oledqa.desk.Seating;
import oledqa.input.InputException;

/**
 * Whoever typed the command. A person is asked to seat the module, and a script is told at once.
 */
record AtTerminal(Console console, CtrlC ctrlC, OperatorOption operator)
    implements Seating.Attendant, AutoCloseable {
  /** Several jigs may test at once, and share one keyboard. */
  private static final Semaphore KEYBOARD = new Semaphore(1);

  /** For a command that has no operator. */
  AtTerminal(Console console, CtrlC ctrlC) {
    this(console, ctrlC, new OperatorOption());
  }

  @Override
  public boolean askToSeat() {
    boolean attended = Console.attended();
    if (attended) {
      console.say("The socket is empty. Seat the module and close the hood; Ctrl-C gives up.");
    }
    return attended;
  }

  @Override
  public Optional<String> askPart() {
    if (!Console.attended()) {
      console.say(
          "This jig cannot tell which part it holds, and no one has confirmed it; the record will"
              + " say so. Give --confirm-part with the number on the module.");
      return Optional.empty();
    }
    console.say(
        "This jig cannot tell which part it holds, and the wrong voltage can destroy a module.\n"
            + "Type or scan the part number on the module or its box:");
    try {
      // A read that blocked would keep Ctrl-C from ending the run.
      while (!gaveUp()) {
        if (System.in.available() > 0) {
          String typed =
              Objects.requireNonNullElse(requireNonNull(System.console()).readLine(), "");
          if (!typed.isBlank()) {
            return Optional.of(typed);
          }
          console.say("The part number is needed; Ctrl-C gives up.");
        }
        LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
      }
    } catch (IOException e) {
      throw new InputException("the terminal cannot be read; give --confirm-part", e);
    }
    throw new BenchFault("the test was interrupted");
  }

  @Override
  public boolean askToWipe(String jig, String request, Runnable meanwhile) {
    if (!Console.attended()
        || Waiting.until(
                Seating.LONGEST_WAIT,
                meanwhile,
                () -> KEYBOARD.tryAcquire() ? Optional.of(true) : Optional.empty())
            .isEmpty()) {
      return false;
    }
    try {
      // What was typed before the question is no answer to it.
      while (typedLine().isPresent()) {
        meanwhile.run();
      }
      console.say("Jig " + jig + ": " + request + "\nPress Enter when that is done, or type no:");
      return Waiting.until(Seating.LONGEST_WAIT, meanwhile, AtTerminal::typedLine)
          .filter(typed -> !typed.strip().toLowerCase(Locale.ROOT).startsWith("n"))
          .isPresent();
    } finally {
      KEYBOARD.release();
    }
  }

  private static Optional<String> typedLine() {
    try {
      return System.in.available() > 0
          ? Optional.ofNullable(requireNonNull(System.console()).readLine())
          : Optional.empty();
    } catch (IOException e) {
      throw new BenchFault("the terminal cannot be read: " + e.getMessage());
    }
  }

  @Override
  public boolean gaveUp() {
    return ctrlC.pressed();
  }

  @Override
  public void onGivingUp(Runnable stop) {
    ctrlC.tell(stop);
  }

  @Override
  public Bench attend(Bench bench) {
    return operator.attend(bench, console);
  }

  /** Gives the operator's keyboard back. */
  @Override
  public void close() {
    operator.close();
  }
}
