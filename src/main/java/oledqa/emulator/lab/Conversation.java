package oledqa.emulator.lab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** One client's time with a mock. */
final class Conversation {
  /** An instrument's buffer is small, and what does not fit is lost. */
  private static final int LONGEST_COMMAND = 4096;

  private final Mock mock;
  private final Lab.Wire wire;
  private final boolean slow;
  private final BooleanSupplier open;
  private long lastAt = System.nanoTime() - Integer.MAX_VALUE;

  Conversation(Mock mock, Lab.Wire wire, boolean slow, BooleanSupplier open) {
    this.mock = mock;
    this.wire = wire;
    this.slow = slow;
    this.open = open;
  }

  /** Returns when either side hangs up. Outputs stay as they are. */
  void hold() throws IOException {
    StringBuilder received = new StringBuilder();
    byte[] bytes = new byte[LONGEST_COMMAND];
    mock.connected(true);
    try {
      while (open.getAsBoolean()) {
        int count = wire.read(bytes);
        if (count < 0 || !take(received.append(new String(bytes, 0, count, ISO_8859_1)))) {
          return;
        }
        if (received.length() > LONGEST_COMMAND) {
          received.setLength(0);
        }
      }
    } finally {
      mock.connected(false);
    }
  }

  /** Answers each whole command, and says whether to stay. */
  private boolean take(StringBuilder received) throws IOException {
    long cameAt = System.nanoTime();
    for (String command = mock.next(received); command != null; command = mock.next(received)) {
      if (command.isEmpty() || (slow && mock.loses(cameAt - lastAt))) {
        continue;
      }
      lastAt = cameAt;
      long now = System.nanoTime();
      Mock.Answer answer = mock.answer(command, slow);
      if (answer.hangUp()) {
        return false;
      }
      while (open.getAsBoolean() && System.nanoTime() - now < answer.nanos()) {
        LockSupport.parkNanos(Math.min(100_000_000, now + answer.nanos() - System.nanoTime()));
      }
      if (!answer.reply().isEmpty()) {
        wire.write(answer.reply().getBytes(ISO_8859_1));
      }
    }
    return true;
  }
}
