package oledqa.station;

import java.util.concurrent.Executor;
import oledqa.input.InputException;
import oledqa.lot.Series;
import org.jspecify.annotations.Nullable;

/** One of the page's sockets: the unit that it shows, and the test that it runs. */
final class Socket {
  /**
   * The unit's verdict is not here, but in the lot.
   *
   * @param trouble why the last test left no record, if it left none
   */
  record View(String name, String serial, Run.@Nullable View run, @Nullable String trouble) {}

  private final Fixture fixture;
  private final Run.Shared shared;
  private String serial = "";
  private @Nullable Run run;
  private @Nullable String trouble;

  Socket(Fixture fixture, Run.Shared shared) {
    this.fixture = fixture;
    this.shared = shared;
  }

  synchronized boolean busy() {
    return run != null;
  }

  synchronized boolean holds(String other) {
    return Series.fold(serial).equals(Series.fold(other));
  }

  synchronized void requireFree() {
    if (busy()) {
      throw new InputException(fixture.name() + " is still testing " + serial);
    }
  }

  /** Shows a unit's standing; or nothing, for an empty serial. */
  synchronized void show(String newSerial) {
    requireFree();
    serial = newSerial;
    trouble = null;
  }

  synchronized void start(Run.Order order, Executor threads) {
    show(order.serial());
    Fixture.Loan loan = fixture.take(order.job(), order.serial());
    Run started = new Run(order, shared);
    threads.execute(() -> perform(started, loan));
    run = started;
  }

  private void perform(Run started, Fixture.Loan loan) {
    String problem = null;
    try {
      started.perform(loan);
    } catch (RuntimeException e) {
      problem = Trouble.of(e).error();
    } finally {
      finish(problem);
    }
  }

  private synchronized void finish(@Nullable String problem) {
    run = null;
    trouble = problem;
    shared.changes().note();
  }

  synchronized void answer(String prompt, String answer) {
    if (run != null) {
      run.answer(prompt, answer);
    }
  }

  synchronized void stop() {
    if (run != null) {
      run.stop();
    }
  }

  synchronized View view() {
    return new View(fixture.name(), serial, run == null ? null : run.view(), trouble);
  }
}
