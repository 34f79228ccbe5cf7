package oledqa.station;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import oledqa.bench.Attended;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.Forwarding;
import oledqa.bench.NotObserved;
import oledqa.bench.Sight;
import oledqa.bench.Waiting;
import oledqa.desk.Published;
import oledqa.desk.Seating;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.suite.Scenario;
import oledqa.verdict.Check;
import org.jspecify.annotations.Nullable;

/** One test of one unit, which the page watches and may stop from other threads. */
final class Run implements Seating.Attendant {
  /** What is to be tested, why if it is a retest, and who answers for it. */
  record Order(Job job, String serial, @Nullable String reason, String by) implements Task {
    @Override
    public Glass glass() {
      return job.work().part().glass();
    }

    @Override
    public List<Scenario> scenarios() {
      return job.work().scenarios();
    }

    @Override
    public void test(Bench bench, Consumer<Check> progress) {
      job.work().test(bench, serial, reason, by, progress);
    }
  }

  /**
   * What the sockets share.
   *
   * @param byEye whether the operator is the sight even where there is a camera
   * @param attention held through a test by eye, since no one can watch two glasses at once
   */
  record Shared(boolean byEye, Semaphore attention, Changes changes) {}

  /** The {@code stage} is one of starting, seat, wipe, queued, testing and stopping. */
  record View(
      String stage,
      boolean byEye,
      String doing,
      int checks,
      List<String> outcomes,
      @Nullable String glass,
      PageOperator.@Nullable View prompt)
      implements Published {}

  static final String STOPPED = "the test was interrupted";

  /** The stage, and the prompt whose answer ends it. */
  private static final String WIPE = "wipe";

  /** Well within the silence after which a jig gives its host up. */
  private static final Duration KEEP_ALIVE = Duration.ofMillis(500);

  private final Task task;
  private final Shared shared;
  private final List<String> outcomes = new ArrayList<>();
  private final List<Runnable> stops = new ArrayList<>();
  private List<Scenario> scenarios = List.of();
  private String stage = "starting";
  private boolean stopped;
  private String request = "";
  private @Nullable Frame frame;
  private @Nullable String picture;
  private volatile @Nullable PageOperator operator;

  Run(Task task, Shared shared) {
    this.task = task;
    this.shared = shared;
  }

  /** Returns once the unit's record is kept and its power is off. */
  void perform(Fixture.Loan loan) {
    // Read before the jig is reached, which would give up on a host that is silent for so long.
    List<Scenario> planned = task.scenarios();
    change(() -> scenarios = planned);
    loan.during(this, this::test);
  }

  private void test(Bench bench) {
    boolean sighted = hasSight(bench);
    Bench watched = new Watched(bench);
    if (sighted && !shared.byEye()) {
      keep(watched);
      return;
    }
    // An emulated glass can be seen nowhere but on the page.
    Runnable showGlass = sighted && bench.simulated() ? () -> watched.sight().look() : () -> {};
    PageOperator person = new PageOperator(task.by(), task.glass(), showGlass, shared.changes());
    operator = person;
    onGivingUp(person::leave);
    awaitAttention(bench);
    try {
      keep(new Attended(bench, person));
    } finally {
      shared.attention().release();
    }
  }

  private static boolean hasSight(Bench bench) {
    try {
      bench.sight();
      return true;
    } catch (NotObserved e) {
      return false;
    }
  }

  private void awaitAttention(Bench bench) {
    try {
      while (!shared.attention().tryAcquire(KEEP_ALIVE.toMillis(), TimeUnit.MILLISECONDS)) {
        change(() -> stage = "queued");
        if (gaveUp()) {
          throw new BenchFault(STOPPED);
        }
        bench.catchUp();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BenchFault(STOPPED);
    }
  }

  private void keep(Bench bench) {
    change(() -> stage = "testing");
    task.test(bench, this::checked);
  }

  private void checked(Check check) {
    change(() -> outcomes.add(check.outcome().toString()));
  }

  private void saw(Frame seen) {
    change(
        () -> {
          frame = operator == null ? seen : Picture.evened(seen);
          picture = null;
        });
  }

  private synchronized void change(Runnable change) {
    change.run();
    shared.changes().note();
  }

  void answer(String prompt, String answer) {
    if (prompt.equals(WIPE)) {
      change(() -> stage = stage.equals(WIPE) ? "testing" : stage);
      return;
    }
    PageOperator person = operator;
    if (person != null) {
      person.give(prompt, answer);
    }
  }

  synchronized void stop() {
    change(() -> stopped = true);
    stops.forEach(Runnable::run);
  }

  @Override
  public boolean askToSeat() {
    change(() -> stage = "seat");
    return true;
  }

  @Override
  public boolean askToWipe(String jig, String words, Runnable meanwhile) {
    change(
        () -> {
          request = words;
          stage = WIPE;
        });
    try {
      return Waiting.until(Seating.LONGEST_WAIT, meanwhile, this::wiped).orElse(false);
    } finally {
      change(() -> stage = "testing");
    }
  }

  private synchronized Optional<Boolean> wiped() {
    return stopped || !stage.equals(WIPE) ? Optional.of(!stopped) : Optional.empty();
  }

  @Override
  public synchronized boolean gaveUp() {
    return stopped;
  }

  @Override
  public synchronized void onGivingUp(Runnable stop) {
    stops.add(stop);
    if (stopped) {
      stop.run();
    }
  }

  synchronized View view() {
    if (picture == null && frame != null) {
      picture = Picture.draw(task.glass(), frame);
    }
    PageOperator person = operator;
    return new View(
        stopped ? "stopping" : stage,
        person != null && stage.equals("testing"),
        stage.equals(WIPE)
            ? request
            : outcomes.size() < scenarios.size() ? scenarios.get(outcomes.size()).title() : "",
        scenarios.size(),
        List.copyOf(outcomes),
        picture,
        person == null ? null : person.view());
  }

  /** Shows the page whatever the test sees. */
  private final class Watched extends Forwarding {
    Watched(Bench base) {
      super(base);
    }

    @Override
    public Sight sight() {
      return new Tapped(super.sight(), Run.this::saw);
    }
  }
}
