package oledqa.station;

import java.util.concurrent.Executor;
import oledqa.desk.Published;
import oledqa.input.InputException;
import oledqa.lot.Series;
import org.jspecify.annotations.Nullable;

/** One of the page's sockets: the unit that it shows, and the test that it runs. */
final class Socket {
  /**
   * The unit's verdict is not here, but in the lot.
   *
   * @param trouble why the last test left no record, if it left none
   * @param firstArticle whether the unit is one, and so none of the lot's
   */
  record View(
      String name,
      String serial,
      Run.@Nullable View run,
      @Nullable String trouble,
      boolean firstArticle,
      boolean knowsPart)
      implements Published {}

  private final Fixture fixture;
  private final Run.Shared shared;
  private String serial = "";
  private @Nullable Run run;
  private @Nullable String trouble;
  private boolean firstArticle;

  Socket(Fixture fixture, Run.Shared shared) {
    this.fixture = fixture;
    this.shared = shared;
  }

  Fixture fixture() {
    return fixture;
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
    firstArticle = false;
  }

  synchronized void forgetFirstArticle() {
    if (firstArticle) {
      show("");
    }
  }

  synchronized void start(Run.Order order, Executor threads) {
    requireFree();
    start(order, fixture.take(order.job(), order.serial()), threads);
  }

  synchronized void start(Task task, Fixture.Loan loan, Executor threads) {
    show(task.serial());
    firstArticle = task instanceof Trial;
    Run started = new Run(task, shared);
    threads.execute(() -> perform(task, started, loan));
    run = started;
  }

  private void perform(Task task, Run started, Fixture.Loan loan) {
    String problem = null;
    try {
      started.perform(loan);
    } catch (RuntimeException e) {
      problem = Trouble.of(e).error();
    } finally {
      finish(task, problem);
    }
  }

  private synchronized void finish(Task task, @Nullable String problem) {
    task.ended(problem);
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
    return new View(
        fixture.name(),
        serial,
        run == null ? null : run.view(),
        trouble,
        firstArticle,
        fixture.knowsPart());
  }
}
