package oledqa.firmware;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import oledqa.jig.Frames;
import oledqa.jig.Line;

/** Speaks the protocol in hexadecimal, so that a test can do what the real host never would. */
final class RawHost implements AutoCloseable {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** The body is in hexadecimal. */
  record Reply(int status, long clock, String body) {
    ByteBuffer numbers() {
      return ByteBuffer.wrap(HEX.parseHex(body)).order(LITTLE_ENDIAN);
    }

    @Override
    public String toString() {
      return (status + " " + body).strip();
    }
  }

  private final Line line;
  private int sequence = 0x7D7C;
  private byte[] last;

  RawHost(Simulator simulator) {
    line = simulator.line();
    hello();
  }

  static String u16(int value) {
    return "%02X%02X".formatted(value & 0xFF, (value >> 8) & 0xFF);
  }

  static String pause(int micros) {
    return "01" + u16(micros) + u16(micros >> 16);
  }

  static String railOn(int channel, int millivolts, int milliamps) {
    return "020" + channel + u16(millivolts) + u16(milliamps);
  }

  static String bus(int bus, int... nanos) {
    StringBuilder operation = new StringBuilder("080" + bus);
    for (int time : nanos) {
      operation.append(u16(time));
    }
    return operation.toString();
  }

  Reply hello() {
    return send("01", "");
  }

  Reply batch(String... operations) {
    return send("02", String.join("", operations).replace(" ", ""));
  }

  /** A batch that must succeed. */
  Reply done(String... operations) {
    Reply reply = batch(operations);
    assertThat(reply.status()).as("the status in '%s'", reply).isZero();
    return reply;
  }

  private Reply send(String kind, String body) {
    last = Frames.encode(HEX.parseHex(kind + u16(++sequence) + body));
    return repeat();
  }

  /** Sends the last request again. */
  Reply repeat() {
    line.write(last);
    byte[] wire = new byte[8192];
    List<byte[]> frames = new ArrayList<>();
    new Frames.Decoder(wire.length).feed(wire, line.read(wire), frames::add, () -> {});
    assertThat(frames).hasSize(1);
    byte[] content = frames.get(0);
    ByteBuffer head = ByteBuffer.wrap(content).order(LITTLE_ENDIAN);
    assertThat(head.getShort(1)).as("the reply's number").isEqualTo((short) sequence);
    return new Reply(
        content[3],
        Integer.toUnsignedLong(head.getInt(5)),
        HEX.formatHex(content, 9, content.length));
  }

  @Override
  public void close() {
    line.close();
  }
}
