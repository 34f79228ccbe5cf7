package oledqa.station;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import oledqa.cosmetic.Finding;
import oledqa.desk.Additions;
import oledqa.desk.Approvals;
import oledqa.desk.ListedLot;
import oledqa.desk.LotWork;
import oledqa.desk.Published;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Delivery;
import oledqa.lot.Event;
import oledqa.lot.Inspection;
import oledqa.lot.Journal;
import oledqa.lot.Lots;
import oledqa.lot.SampleUnit;
import oledqa.lot.Series;
import oledqa.lot.Typed;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.suite.Scenario;
import org.jspecify.annotations.Nullable;

/** One inspector, one lot, one first article and some sockets: all that the page shows and does. */
public final class Workplace implements AutoCloseable {
  /** The parts, each with its golden unit: a simulated one, or a real one. */
  @FunctionalInterface
  public interface Parts {
    Catalogue of(boolean simulated);
  }

  record View(
      boolean simulated,
      @Nullable String inspector,
      Job.@Nullable View lot,
      List<Socket.View> sockets,
      Training.@Nullable View training,
      Trial.@Nullable View firstArticle)
      implements Published {}

  private static final Duration TIME_TO_STOP = Duration.ofSeconds(15);

  private final Journal journal;
  private final Approvals approvals;
  private final Additions additions;
  private final @Nullable Training training;
  private final boolean simulated;
  private final Changes changes = new Changes();
  private final List<Fixture> fixtures;
  private final List<Socket> sockets;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private @Nullable String inspector;
  private @Nullable Job job;
  private @Nullable Trial trial;

  private Workplace(
      Journal journal,
      Approvals approvals,
      Additions additions,
      List<Fixture> fixtures,
      @Nullable Training training,
      boolean byEye) {
    this.journal = journal;
    this.approvals = approvals;
    this.additions = additions;
    this.training = training;
    this.fixtures = fixtures;
    simulated = fixtures.get(0).simulated();
    if (fixtures.stream().anyMatch(fixture -> fixture.simulated() != simulated)) {
      throw new InputException("some of these jigs are simulated and some real; use one kind");
    }
    Run.Shared shared = new Run.Shared(byEye, new Semaphore(1, true), changes);
    sockets = fixtures.stream().map(fixture -> new Socket(fixture, shared)).toList();
  }

  /** With {@code byEye}, the operator is the sight even where there is a camera. */
  public static Workplace on(
      List<Fixture> jigs, Journal journal, Approvals approvals, boolean byEye) {
    return on(jigs, journal, approvals, Additions.NONE, byEye);
  }

  public static Workplace on(
      Training training, Journal journal, Approvals approvals, boolean byEye) {
    return on(training, journal, approvals, Additions.NONE, byEye);
  }

  /** With a team's own scenarios and steps, for the lots that it opens and its first articles. */
  public static Workplace on(
      List<Fixture> jigs,
      Journal journal,
      Approvals approvals,
      Additions additions,
      boolean byEye) {
    return new Workplace(journal, approvals, additions, jigs, null, byEye);
  }

  public static Workplace on(
      Training training, Journal journal, Approvals approvals, Additions additions, boolean byEye) {
    return new Workplace(journal, approvals, additions, training.fixtures(), training, byEye);
  }

  /** With nowhere to keep a first article. */
  public static Workplace on(List<Fixture> jigs, Journal journal, Parts parts, boolean byEye) {
    return on(jigs, journal, fixed(parts, jigs.get(0).simulated()), byEye);
  }

  public static Workplace on(Training training, Journal journal, Parts parts, boolean byEye) {
    return on(training, journal, fixed(parts, true), byEye);
  }

  private static Approvals fixed(Parts parts, boolean simulated) {
    return new Approvals(none -> parts.of(simulated), null);
  }

  public boolean simulated() {
    return simulated;
  }

  Journal journal() {
    return journal;
  }

  Catalogue catalogue() {
    return approvals.catalogue(simulated);
  }

  Approvals approvals() {
    return approvals;
  }

  /** What a new lot or a first article gets. */
  Additions additions() {
    return additions.forNewWork();
  }

  Changes changes() {
    return changes;
  }

  /** The lots of this station's kind, simulated or real. */
  List<ListedLot> lots() {
    return ListedLot.all(journal).stream().filter(lot -> lot.simulated() == simulated).toList();
  }

  synchronized void signIn(String name) {
    inspector = Typed.name("your name", name);
  }

  synchronized String inspector() {
    if (inspector == null) {
      throw new InputException("give your name first");
    }
    return inspector;
  }

  synchronized void open(Catalogue catalogue, Profile part, Delivery delivery) {
    sockets.forEach(Socket::requireFree);
    List<Scenario> leftOut = new ArrayList<>();
    Inspection opened =
        LotWork.open(new Lots(journal), catalogue, part, delivery, additions(), leftOut::add);
    take(opened, leftOut);
  }

  synchronized void resume(String id) {
    if (job == null || !job.id().equals(id)) {
      sockets.forEach(Socket::requireFree);
      take(new Lots(journal).find(id), List.of());
    }
  }

  private void take(Inspection inspection, List<Scenario> leftOut) {
    inspection.requireKind(simulated);
    Job next = new Job(journal, inspection, additions, leftOut);
    if (job != null) {
      job.close();
    }
    job = next;
    sockets.forEach(socket -> socket.show(""));
    if (training != null) {
      training.forgetChoice();
    }
  }

  /** The lot on the bench, if it is the one meant: a second window may have changed it. */
  synchronized Job job(String id) {
    if (job == null || !job.id().equals(id)) {
      throw new InputException("the lot " + Names.quote(id) + " is not on the bench");
    }
    return job;
  }

  Socket socket(long index) {
    if (index < 0 || index >= sockets.size()) {
      throw new InputException("there is no socket " + index);
    }
    return sockets.get((int) index);
  }

  /**
   * Tests a unit that has no verdict yet, and only shows one that has.
   *
   * @return whether a test has started
   */
  synchronized boolean scan(Job lot, Socket socket, String typed) {
    String serial = Typed.name("a serial number", typed);
    Optional<SampleUnit> known = lot.unit(serial);
    // A module's label bears its part number beside its serial, and a place is given for good.
    if (known.isEmpty() && Series.fold(serial).equals(Series.fold(lot.work().part().part()))) {
      throw new InputException("that is the part number; scan the unit's serial");
    }
    if (known.isPresent() && known.get().tested()) {
      socket.requireFree();
      release(serial);
      socket.show(known.get().serial());
      return false;
    }
    test(
        lot,
        socket,
        serial,
        known
            .flatMap(SampleUnit::test)
            .map(last -> "the test before had no verdict (" + last.event().verdict() + ")")
            .orElse(null));
    return true;
  }

  /** The place is given before this returns, so that places follow the order of the scans. */
  synchronized void test(Job lot, Socket socket, String serial, @Nullable String reason) {
    socket.requireFree();
    requireIdle(serial);
    // Steps that cannot be had must not cost a unit its place.
    lot.work().requireSteps();
    lot.inspection().draw(serial, reason, inspector());
    release(serial);
    String spelt = lot.unit(serial).orElseThrow().serial();
    socket.start(new Run.Order(lot, spelt, reason, inspector()), threads);
  }

  private void requireIdle(String serial) {
    sockets.stream().filter(socket -> socket.holds(serial)).forEach(Socket::requireFree);
  }

  private void release(String serial) {
    sockets.stream().filter(socket -> socket.holds(serial)).forEach(socket -> socket.show(""));
  }

  synchronized void enter(
      Job lot, List<Finding> findings, @Nullable String reason, boolean withdraw) {
    String serial = findings.get(0).serial();
    requireIdle(serial);
    if (reason == null && lot.unit(serial).flatMap(SampleUnit::inspection).isPresent()) {
      throw new InputException(
          serial + " has been looked over already; changing its findings needs a reason");
    }
    lot.enter(findings, reason, withdraw, inspector());
  }

  synchronized void decide(Job lot) {
    sockets.forEach(Socket::requireFree);
    Optional<Event.Closed> closed = lot.inspection().close(inspector());
    if (closed.isEmpty()) {
      throw new InputException("the lot cannot be decided yet, and stays open");
    }
  }

  void chooseFault(Job lot, String choice) {
    requireTraining().choose(choice, lot.work().asMade());
  }

  private Training requireTraining() {
    if (training == null) {
      throw new InputException("faults can be chosen only in training");
    }
    return training;
  }

  List<Training.Offer> faults(Profile part) {
    return training == null ? List.of() : training.view(part).faults();
  }

  /** Tests a first article. One that awaits a decision is dropped only if it is named. */
  synchronized void begin(
      Trial next, Socket socket, Profile asMade, @Nullable String fault, String replaces) {
    socket.requireFree();
    requireIdle(next.serial());
    if (trial != null) {
      trial.requireEnded();
      if (!trial.id().equals(replaces)) {
        throw new InputException(
            "approve or discard the first article " + trial.serial() + " first");
      }
    }
    Fixture.Loan loan =
        training == null && fault == null
            ? socket.fixture().takeFirstArticle(asMade)
            : requireTraining().firstArticle(asMade, fault);
    sockets.forEach(Socket::forgetFirstArticle);
    release(next.serial());
    socket.start(next, loan, threads);
    trial = next;
  }

  /** The first article, if it is the one meant. */
  synchronized Trial trial(String id) {
    if (trial == null || !trial.id().equals(id)) {
      throw new InputException("that first article is no longer at the station");
    }
    return trial;
  }

  /** Lets the first article go, unless the decision on it is refused. */
  synchronized <T> T settle(String id, Supplier<T> decision) {
    trial(id).requireEnded();
    T outcome = decision.get();
    trial = null;
    sockets.forEach(Socket::forgetFirstArticle);
    return outcome;
  }

  synchronized View view() {
    // Sockets before the lot, so that a test which has ended is never shown without its record.
    List<Socket.View> shown = sockets.stream().map(Socket::view).toList();
    return new View(
        simulated,
        inspector,
        job == null ? null : job.view(shown.stream().map(Socket.View::serial).toList()),
        shown,
        job == null || training == null ? null : training.view(job.work().part()),
        trial == null ? null : trial.view());
  }

  /** Stops every test, and waits until its record is kept and its module is unpowered. */
  @Override
  public synchronized void close() {
    threads.shutdown();
    sockets.forEach(Socket::stop);
    try {
      if (threads.awaitTermination(TIME_TO_STOP.toSeconds(), TimeUnit.SECONDS) && job != null) {
        job.close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      fixtures.forEach(Fixture::close);
    }
  }
}
