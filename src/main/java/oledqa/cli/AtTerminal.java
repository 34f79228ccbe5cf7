package oledqa.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.desk.Seating;
import oledqa.input.InputException;

/**
 * Whoever typed the command. A person is asked to seat the module, and a script is told at once.
 */
record AtTerminal(Console console, CtrlC ctrlC, OperatorOption operator)
    implements Seating.Attendant, AutoCloseable {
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
