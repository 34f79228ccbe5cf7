package oledqa.jig;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import oledqa.bench.BenchFault;
import oledqa.input.Advice;
import oledqa.input.Remedy;
import oledqa.trace.Hex;
import org.jspecify.annotations.Nullable;

/** A session with a jig: each request is sent until it is answered, and is run only once. */
public final class Jig implements AutoCloseable {
  /** Under the jig's own 5 s; and, with the longest batch, well within 10 s. */
  public static final Duration PATIENCE = Duration.ofSeconds(4);

  private static final Duration LATENCY = Duration.ofMillis(300);
  private static final int MOST_QUICK_RETRIES = 200;

  /** What one read brought: the awaited reply, or word of a damaged frame at either end. */
  private record Heard(Message.@Nullable Reply reply, boolean damage, boolean bytes) {}

  private final Line line;
  private final Duration patience;
  private final Frames.Decoder decoder =
      new Frames.Decoder(Message.REPLY_HEADER + Message.LONGEST_BODY);
  private final byte[] incoming = new byte[8192];
  private final List<Rack> racks = new ArrayList<>();
  private final Identity identity;
  private int sequence = new SplittableRandom().nextInt(0x10000);
  private int flags;
  private int clockMicros;
  private long elapsedMicros;
  private int roundTrips;
  private int retries;
  private boolean heardAnything;
  private boolean lost;
  private boolean refused;

  /** Says hello. The line is closed with the session, or at once if no jig answers. */
  public Jig(Line line, Duration patience) {
    this(line, patience, () -> false);
  }

  Jig(Line line, Duration patience, BooleanSupplier gaveUp) {
    this.line = line;
    this.patience = patience;
    try {
      Message.Reply reply = greet(gaveUp);
      identity =
          Identity.parse(reply.body())
              .orElseThrow(() -> fault("the jig's hello makes no sense; flash its firmware again"));
      flags = reply.flags();
      clockMicros = reply.clockMicros();
    } catch (BenchFault e) {
      line.close();
      throw e;
    }
  }

  /** Opens a port by its name, or by {@code usb:SERIAL}. */
  public static Jig open(String port, Duration patience) {
    return new Jig(SerialLine.open(port), patience);
  }

  public Identity identity() {
    return identity;
  }

  public String port() {
    return line.name();
  }

  /** Requests that were answered, not counting repeats. */
  public int roundTrips() {
    return roundTrips;
  }

  /** Requests that had to be sent again. */
  public int retries() {
    return retries;
  }

  /** Whether the socket had a module in it at the last reply. */
  public boolean seated() {
    return (flags & Message.SEATED) != 0;
  }

  /** Asks for nothing, which renews {@link #seated} and keeps the jig from shutting down. */
  public void poll() {
    run(new byte[0], Duration.ZERO);
  }

  /** On the serial line, with its start and stop bits. */
  long nanosAByte() {
    return 10_000_000_000L / line.baud();
  }

  boolean hasComplaints() {
    return (flags & Message.COMPLAINTS_WAITING) != 0;
  }

  /** By the jig's own clock, up to its last reply. */
  Duration elapsed() {
    return Duration.ofNanos(1000 * elapsedMicros);
  }

  /** Runs a batch that should take about this long. Its status is done or over-current. */
  Message.Reply run(byte[] operations, Duration expected) {
    lost = true;
    Message.Reply reply =
        exchange(operations, expected, expected.plus(patience))
            .orElseThrow(
                () ->
                    fault(
                        "the jig has stopped answering; check its cable and power, press its reset"
                            + " button, and test this unit again"));
    lost = false;
    flags = reply.flags();
    String detail =
        reply.body().hasRemaining() ? Hex.of(reply.body().get(reply.body().position())) : "?";
    String problem =
        switch (reply.status()) {
          case Message.DONE, Message.OVER_CURRENT -> "";
          case Message.NO_SESSION ->
              "the jig was reset in mid-test; check its power and cable, and test this unit again";
          case Message.WENT_QUIET ->
              "the jig heard nothing for 5 s and removed power; keep this computer awake, and test"
                  + " this unit again";
          case Message.INSTRUMENT_SILENT ->
              (identity.has(Identity.Capability.RELAYS)
                      ? "a rail did not come up; check that the supply has not tripped, its leads,"
                          + " the multimeter's fuse and the relay"
                      : "an instrument in the jig does not answer operation " + detail)
                  + "; run 'oledqa jig check'";
          case Message.OVER_VOLTAGE ->
              "channel "
                  + detail.replaceFirst("^0", "")
                  + " was well above its setting, so the jig removed power; check the supply, and"
                  + " which of its outputs feeds that channel";
          case Message.UNPOWERED ->
              "the jig refused operation " + detail + ", as the module's logic rail is off";
          default ->
              "the jig refused operation "
                  + detail
                  + "; check the part's profile, and that the firmware is this program's";
        };
    if (!problem.isEmpty()) {
      throw fault(problem);
    }
    elapsedMicros += Integer.toUnsignedLong(reply.clockMicros() - clockMicros);
    clockMicros = reply.clockMicros();
    return reply;
  }

  private Message.Reply greet(BooleanSupplier gaveUp) {
    byte[] frame = new Message.Request(Message.HELLO, sequence, ByteBuffer.allocate(0)).frame();
    Hello hello = new Hello(line.startUp(), patience);
    long start = System.nanoTime();
    int usual = line.baud();
    int other = usual == Line.FAST_BAUD ? Line.SLOW_BAUD : Line.FAST_BAUD;
    boolean explained = false;
    for (long now = 0; !hello.hopeless(now); now = System.nanoTime() - start) {
      boolean due = hello.due(now);
      boolean elsewhere = hello.atOtherSpeed(now);
      line.setBaud(elsewhere ? other : usual);
      if (due) {
        line.write(frame);
      }
      Heard heard = listen(Message.HELLO);
      if (heard.reply() != null) {
        roundTrips++;
        return heard.reply();
      }
      if (gaveUp.getAsBoolean() || SerialPorts.ending() || Thread.currentThread().isInterrupted()) {
        throw fault("the wait for the jig was interrupted");
      }
      // What a jig sends at one speed is mere bytes at the other.
      if (heard.damage() || (elsewhere && heard.bytes())) {
        hello.heardFrame();
      }
      if (!explained && hello.overdue(now)) {
        explained = true;
        explainWait();
      }
    }
    throw noJig();
  }

  /** Only at a terminal: a script's output stays as it would be with a prompt jig. */
  @SuppressWarnings("SystemConsoleNull")
  private static void explainWait() {
    if (System.console() != null) {
      System.err.println(
          "No answer yet. Waiting up to 15 s, as a jig may be in its boot loader; Ctrl-C gives"
              + " up.");
    }
  }

  /** A jig may take it that a batch which it refused has not used up its number. */
  private Optional<Message.Reply> exchange(byte[] operations, Duration expected, Duration longest) {
    int last = sequence;
    Optional<Message.Reply> reply = send(last + 1, operations, expected, longest);
    if (refused && reply.filter(first -> first.status() == Message.NO_SESSION).isPresent()) {
      reply = send(last, operations, expected, longest);
    }
    refused = reply.filter(answer -> answer.status() > Message.NO_SESSION).isPresent();
    return reply;
  }

  private Optional<Message.Reply> send(
      int number, byte[] body, Duration expected, Duration longest) {
    sequence = number & 0xFFFF;
    byte[] frame = new Message.Request(Message.BATCH, sequence, ByteBuffer.wrap(body)).frame();
    long interval = expected.plus(LATENCY).toNanos() + nanosAByte() * frame.length;
    long deadline = System.nanoTime() + longest.toNanos();
    for (int attempt = 0; System.nanoTime() - deadline < 0; attempt++) {
      retries += attempt > 0 ? 1 : 0;
      line.write(frame);
      long until = System.nanoTime() + Math.min(interval, deadline - System.nanoTime());
      Optional<Message.Reply> reply = await(until, attempt < MOST_QUICK_RETRIES);
      if (reply.isPresent()) {
        roundTrips++;
        return reply;
      }
    }
    return Optional.empty();
  }

  /**
   * Waits for the reply, until a time; or, if {@code hasty}, until damage is seen at either end.
   */
  private Optional<Message.Reply> await(long until, boolean hasty) {
    Heard heard;
    do {
      heard = listen(Message.BATCH);
    } while (heard.reply() == null && System.nanoTime() - until < 0 && !(hasty && heard.damage()));
    return Optional.ofNullable(heard.reply());
  }

  private Heard listen(int kind) {
    List<Message.Reply> replies = new ArrayList<>();
    AtomicBoolean damaged = new AtomicBoolean();
    int count = line.read(incoming);
    heardAnything |= count > 0;
    decoder.feed(
        incoming,
        count,
        content -> Message.Reply.parse(content).ifPresent(replies::add),
        () -> damaged.set(true));
    return new Heard(
        replies.stream()
            .filter(reply -> reply.kind() == kind && reply.sequence() == sequence)
            .findFirst()
            .orElse(null),
        damaged.get() || replies.stream().anyMatch(reply -> reply.kind() == Message.DAMAGED),
        count > 0);
  }

  private BenchFault noJig() {
    return heardAnything
        ? new BenchFault(
            new Advice("the device on this port is not an oledqa jig; ", Remedy.FIND_JIG)
                .at(port()))
        : fault(
            "nothing answers; check that this is the jig's port, and that its firmware is flashed");
  }

  /** Has a lab's instruments switched off and closed when this session ends. */
  void closeWith(Rack rack) {
    racks.add(rack);
  }

  BenchFault fault(String advice) {
    return new BenchFault(line.name() + ": " + advice);
  }

  /**
   * Removes power from the module, if the jig can still be reached. Otherwise it does so itself.
   */
  @Override
  public void close() {
    try {
      if (!lost) {
        exchange(Op.SHUT_DOWN.with(0).array(), Duration.ZERO, Duration.ofSeconds(1));
      }
    } catch (BenchFault e) {
      lost = true;
    } finally {
      // On Ctrl-C the serial library closes every port as soon as the jig's is closed.
      try (line) {
        racks.forEach(Rack::close);
      }
    }
  }
}
