package oledqa.cli;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While open, turns Ctrl-C into an orderly stop: the command is told, and gets time to finish. */
final class CtrlC implements AutoCloseable {
  private static final Duration GRACE = Duration.ofSeconds(20);

  private final CountDownLatch finished = new CountDownLatch(1);
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Thread hook = new Thread(this::stop);
  private volatile boolean pressed;
  private volatile int status = Exit.NO_VERDICT;

  CtrlC() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean pressed() {
    return pressed;
  }

  void tell(Runnable listener) {
    listeners.add(listener);
    if (pressed) {
      listener.run();
    }
  }

  /** The status with which the program ends, if it was interrupted. Returns it. */
  int exitWith(int newStatus) {
    status = newStatus;
    return newStatus;
  }

  private void stop() {
    pressed = true;
    listeners.forEach(Runnable::run);
    try {
      finished.await(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(Exit.forLauncher(status));
  }

  @Override
  public void close() {
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The program is already ending, and the hook will end it.
      pressed = true;
    }
  }
}
