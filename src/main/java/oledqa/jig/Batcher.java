package oledqa.jig;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Queues operations, and sends them together when a result is needed or a batch is full. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
final class Batcher {
  /** In place of a length, for a result that runs to the end of the reply. */
  static final int THE_REST = -1;

  /** Short enough that a stalled jig is noticed, and Ctrl-C obeyed, within seconds. */
  private static final Duration LONGEST_BATCH = Duration.ofNanos(1000L * Op.LONGEST_WAIT_MICROS);

  private static final int SMALLEST_BATCH = 200;

  private static final class Result {
    final int length;
    @Nullable ByteBuffer bytes;

    Result(int length) {
      this.length = length;
    }
  }

  private final Jig jig;
  private final Consumer<Message.Reply> inspector;
  private final ByteArrayOutputStream queue = new ByteArrayOutputStream();
  private final List<Result> results = new ArrayList<>();
  private int resultLength;
  private Duration expected = Duration.ZERO;

  /** Shrinks on a noisy line, where a long frame seldom arrives whole. */
  private int fullAt;

  /** The inspector sees each reply before its results are used, and throws if they must not be. */
  Batcher(Jig jig, Consumer<Message.Reply> inspector) {
    this.jig = jig;
    this.inspector = inspector;
    this.fullAt = jig.identity().longestRequest();
  }

  /** Queues an operation that has no result. */
  void add(ByteBuffer operation, Duration time) {
    if (queue.size() + operation.capacity() > fullAt
        || expected.plus(time).compareTo(LONGEST_BATCH) > 0) {
      flush();
    }
    queue.writeBytes(operation.array());
    expected = expected.plus(time);
  }

  /** Sends the queue, if its results leave too little of the reply for one of this length. */
  void makeRoom(int length) {
    if (resultLength + length > jig.identity().longestReply()) {
      flush();
    }
  }

  /** Queues an operation. Asking for its result sends the queue. */
  Supplier<ByteBuffer> ask(ByteBuffer operation, Duration time, int length) {
    makeRoom(Math.max(length, 0));
    add(operation, time);
    Result result = new Result(length);
    results.add(result);
    resultLength += Math.max(length, 0);
    return () -> {
      if (result.bytes == null) {
        flush();
      }
      if (result.bytes == null) {
        throw jig.fault("a result was lost with its batch");
      }
      return result.bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    };
  }

  void flush() {
    if (queue.size() == 0) {
      return;
    }
    byte[] operations = queue.toByteArray();
    List<Result> due = List.copyOf(results);
    Duration time = expected;
    discard();
    int retries = jig.retries();
    Message.Reply reply = jig.run(operations, time);
    fullAt =
        jig.retries() > retries + 1
            ? Math.max(SMALLEST_BATCH, fullAt / 2)
            : Math.min(jig.identity().longestRequest(), fullAt + SMALLEST_BATCH / 10);
    inspector.accept(reply);
    ByteBuffer body = reply.body();
    for (Result result : due) {
      int length = result.length == THE_REST ? body.remaining() : result.length;
      if (length > body.remaining()) {
        throw jig.fault("the jig's reply is too short; flash its firmware again");
      }
      result.bytes = body.slice(body.position(), length);
      body.position(body.position() + length);
    }
  }

  /** Drops what has not been sent. */
  void discard() {
    queue.reset();
    results.clear();
    resultLength = 0;
    expected = Duration.ZERO;
  }
}
