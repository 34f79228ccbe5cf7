package oledqa.jig;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import oledqa.bench.Bench;
import oledqa.emulator.lab.Circuit;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;

/** Makes a simulated bench act as a jig on a line. It holds the bench's monitor while it acts. */
public final class JigServer {
  private static final Duration QUIET = Duration.ofSeconds(5);
  private static final int LONGEST_REQUEST = 2048;

  private final Bench bench;
  private final Identity identity;
  private final Interpreter interpreter;
  private final boolean seated;
  private final Frames.Decoder decoder =
      new Frames.Decoder(Message.REQUEST_HEADER + LONGEST_REQUEST);
  private int sequence = -1;
  private byte[] keptReply = new byte[0];
  private boolean wentQuiet;
  private long heardAt;

  /**
   * Puts a bench behind the protocol.
   *
   * @param seated false for an empty socket
   * @param sight whether to let the host see the glass, as the real jig cannot
   */
  public JigServer(Profile part, Bench bench, boolean seated, boolean sight) {
    this(part, bench, seated, sight, new Channels.Own(part, bench.supply(), seated), null);
  }

  /**
   * Puts a bench behind the protocol, with its rails in a circuit of mock instruments.
   *
   * @param adaptorOhms for a relay jig, what it reads; null for one with its own supply
   */
  public JigServer(
      Profile part,
      Bench bench,
      boolean seated,
      boolean sight,
      Circuit circuit,
      @Nullable Long adaptorOhms) {
    this(
        part,
        bench,
        seated,
        sight,
        new LabChannels(circuit, bench.clock(), adaptorOhms != null),
        adaptorOhms);
    if (!seated) {
      circuit.emptySocket();
    }
  }

  private JigServer(
      Profile part,
      Bench bench,
      boolean seated,
      boolean sight,
      Channels channels,
      @Nullable Long adaptorOhms) {
    this.bench = bench;
    this.seated = seated;
    Set<Identity.Capability> capabilities =
        EnumSet.range(Identity.Capability.PARALLEL, Identity.Capability.REFERENCE);
    if (!sight) {
      capabilities.remove(Identity.Capability.SIGHT);
    }
    if (!bench.typicalIsGolden()) {
      capabilities.remove(Identity.Capability.REFERENCE);
    }
    if (adaptorOhms != null) {
      capabilities.remove(Identity.Capability.LIGHT);
      capabilities.add(Identity.Capability.RELAYS);
      capabilities.add(Identity.Capability.ADAPTOR);
    }
    identity =
        new Identity(
            "oledqa emulator, " + (seated ? part.part() : "empty"),
            Message.VERSION,
            capabilities,
            LONGEST_REQUEST,
            Message.LONGEST_BODY);
    interpreter =
        new Interpreter(
            new Socket(part, bench, channels, seated),
            identity,
            adaptorOhms == null ? 0 : adaptorOhms);
  }

  /** Answers requests for as long as {@code running} says. */
  public void serve(Line line, BooleanSupplier running) {
    byte[] incoming = new byte[8192];
    try {
      while (running.getAsBoolean()) {
        int count = line.read(incoming);
        if (System.nanoTime() - heardAt > QUIET.toNanos()) {
          hostWentQuiet();
        }
        for (byte[] reply : take(incoming, count)) {
          line.write(reply);
        }
      }
    } finally {
      hostWentQuiet();
    }
  }

  void hostWentQuiet() {
    synchronized (bench) {
      wentQuiet |= interpreter.shutDown();
    }
  }

  /** Takes bytes from the host, and returns the frames to send back. */
  List<byte[]> take(byte[] bytes, int count) {
    List<byte[]> replies = new ArrayList<>();
    Runnable damaged = () -> replies.add(reply(Message.DAMAGED, 0, Message.DONE, new byte[0]));
    synchronized (bench) {
      decoder.feed(
          bytes,
          count,
          content ->
              Message.Request.parse(content)
                  .ifPresentOrElse(request -> replies.add(answer(request)), damaged),
          damaged);
    }
    return replies;
  }

  private byte[] answer(Message.Request request) {
    try {
      int kind = request.kind();
      if (kind == Message.HELLO) {
        interpreter.reset();
        wentQuiet = false;
        return keep(request, Message.DONE, identity.bytes());
      }
      if (kind != Message.BATCH) {
        return reply(kind, request.sequence(), Message.BAD_REQUEST, new byte[] {(byte) kind});
      }
      if (request.sequence() == sequence) {
        return keptReply;
      }
      if (sequence < 0 || request.sequence() != ((sequence + 1) & 0xFFFF)) {
        return reply(kind, request.sequence(), Message.NO_SESSION, new byte[0]);
      }
      if (wentQuiet) {
        return keep(request, Message.WENT_QUIET, new byte[0]);
      }
      return keep(request, Message.DONE, interpreter.run(request.body()));
    } catch (Refusal refusal) {
      return keep(request, refusal.status, new byte[] {(byte) refusal.detail});
    } finally {
      heardAt = System.nanoTime();
    }
  }

  private byte[] keep(Message.Request request, int status, byte[] body) {
    sequence = request.sequence();
    keptReply = reply(request.kind(), sequence, status, body);
    return keptReply;
  }

  private byte[] reply(int kind, int number, int status, byte[] body) {
    int flags =
        (seated ? Message.SEATED : 0)
            | (interpreter.hasComplaints() ? Message.COMPLAINTS_WAITING : 0);
    return new Message.Reply(
            kind,
            number,
            status,
            flags,
            (int) (bench.clock().elapsed().toNanos() / 1000),
            ByteBuffer.wrap(body))
        .frame();
  }
}
