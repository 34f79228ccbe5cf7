package oledqa.jig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oledqa.bench.NotObserved;

/**
 * What a jig says of itself.
 *
 * @param longestRequest the most bytes of operations in one batch
 * @param longestReply the most bytes of results
 */
public record Identity(
    String name, int version, Set<Capability> capabilities, int longestRequest, int longestReply) {
  /** In the order of their bits. */
  public enum Capability {
    PARALLEL,
    SPI,
    I2C,
    LIGHT,
    SIGHT,
    SIMULATED,
    /** Its module is this program's emulator, in the built-in lettering. */
    REFERENCE,
    /** It has no supply or meters: its rails are relays, and its voltage readings are rough. */
    RELAYS,
    /** It reads the resistor by which an adaptor tells which part it is for. */
    ADAPTOR
  }

  private static final int FIXED_LENGTH = 7;
  private static final int LEAST_BODY = 1100;
  private static final int LONGEST_NAME = 100;

  public boolean has(Capability capability) {
    return capabilities.contains(capability);
  }

  /** A bus, if the jig has it. */
  <T> T having(Capability bus, Supplier<T> pins) {
    if (!has(bus)) {
      throw NotObserved.lacking(
          bus == Capability.PARALLEL ? "a parallel bus" : "an " + bus + " bus");
    }
    return pins.get();
  }

  static Optional<Identity> parse(ByteBuffer body) {
    if (body.remaining() < FIXED_LENGTH) {
      return Optional.empty();
    }
    int version = body.get() & 0xFF;
    int bits = body.getShort();
    int longestRequest = body.getShort() & 0xFFFF;
    int longestReply = body.getShort() & 0xFFFF;
    Set<Capability> capabilities = EnumSet.noneOf(Capability.class);
    Capability[] all = Capability.values();
    IntStream.range(0, all.length)
        .filter(bit -> ((bits >> bit) & 1) == 1)
        .forEach(bit -> capabilities.add(all[bit]));
    String name =
        UTF_8
            .decode(body.limit(Math.min(body.limit(), body.position() + LONGEST_NAME)))
            .toString()
            .replaceAll("\\p{Cc}", "?");
    return Optional.of(new Identity(name, version, capabilities, longestRequest, longestReply))
        .filter(
            identity ->
                version >= Message.VERSION && Math.min(longestRequest, longestReply) >= LEAST_BODY);
  }

  byte[] bytes() {
    Capability[] all = Capability.values();
    int bits =
        IntStream.range(0, all.length).filter(bit -> has(all[bit])).map(bit -> 1 << bit).sum();
    byte[] text = name.getBytes(UTF_8);
    return Frames.buffer(FIXED_LENGTH + text.length)
        .put((byte) version)
        .putShort((short) bits)
        .putShort((short) longestRequest)
        .putShort((short) longestReply)
        .put(text)
        .array();
  }
}
