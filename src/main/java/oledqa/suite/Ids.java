package oledqa.suite;

import io.cucumber.core.eventbus.UuidGenerator;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** Ids for Cucumber's steps and events. They never leave the process, so a count will do. */
public final class Ids implements UuidGenerator {
  private static final AtomicLong COUNT = new AtomicLong();

  @Override
  public UUID generateId() {
    return new UUID(0, COUNT.incrementAndGet());
  }
}
