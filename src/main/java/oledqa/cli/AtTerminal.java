package oledqa.cli;

import oledqa.bench.Bench;
import oledqa.desk.Seating;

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
