package oledqa.jig;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The content of frames: requests, replies, and the numbers in their headers. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
final class Message {
  static final int VERSION = 1;

  static final int HELLO = 0x01;
  static final int BATCH = 0x02;
  static final int DAMAGED = 0x7F;

  static final int DONE = 0;
  static final int NO_SESSION = 1;
  static final int BAD_REQUEST = 2;
  static final int OVER_CURRENT = 3;
  static final int WENT_QUIET = 4;
  static final int INSTRUMENT_SILENT = 5;
  static final int UNPOWERED = 6;
  static final int OVER_VOLTAGE = 7;

  static final int SEATED = 1;
  static final int COMPLAINTS_WAITING = 2;

  static final int REQUEST_HEADER = 3;
  static final int REPLY_HEADER = 9;
  static final int LONGEST_BODY = 0xFFFF;

  private static final int REPLY = 0x80;

  private Message() {}

  record Request(int kind, int sequence, ByteBuffer body) {
    static Optional<Request> parse(byte[] content) {
      ByteBuffer in = Frames.reading(content);
      return content.length < REQUEST_HEADER
          ? Optional.empty()
          : Optional.of(new Request(in.get() & 0xFF, in.getShort() & 0xFFFF, in));
    }

    byte[] frame() {
      return Frames.encode(
          Frames.buffer(REQUEST_HEADER + body.remaining())
              .put((byte) kind)
              .putShort((short) sequence)
              .put(body.duplicate())
              .array());
    }
  }

  /** Its {@code kind} is that of the request that it answers. */
  record Reply(int kind, int sequence, int status, int flags, int clockMicros, ByteBuffer body) {
    /** Nothing, if the content is no reply; as when a looped-back line echoes a request. */
    static Optional<Reply> parse(byte[] content) {
      if (content.length < REPLY_HEADER || (content[0] & REPLY) == 0) {
        return Optional.empty();
      }
      ByteBuffer in = Frames.reading(content);
      return Optional.of(
          new Reply(
              in.get() & 0x7F,
              in.getShort() & 0xFFFF,
              in.get() & 0xFF,
              in.get() & 0xFF,
              in.getInt(),
              in));
    }

    byte[] frame() {
      ByteBuffer out = Frames.buffer(REPLY_HEADER + body.remaining());
      out.put((byte) (kind | REPLY))
          .putShort((short) sequence)
          .put((byte) status)
          .put((byte) flags)
          .putInt(clockMicros);
      return Frames.encode(out.put(body.duplicate()).array());
    }
  }
}
