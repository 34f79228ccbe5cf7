package oledqa.jig;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/** Frames on the wire: flags, escapes and a CRC around their content. */
public final class Frames {
  private static final int FLAG = 0x7E;
  private static final int ESCAPE = 0x7D;
  private static final int FLIP = 0x20;
  private static final int CRC_LENGTH = 4;

  private Frames() {}

  public static byte[] encode(byte[] content) {
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    wire.write(FLAG);
    for (byte value :
        buffer(content.length + CRC_LENGTH)
            .put(content)
            .putInt(crc(content, content.length))
            .array()) {
      if (value == FLAG || value == ESCAPE) {
        wire.write(ESCAPE);
        wire.write(value ^ FLIP);
      } else {
        wire.write(value);
      }
    }
    wire.write(FLAG);
    return wire.toByteArray();
  }

  /** An empty buffer in the protocol's byte order. */
  static ByteBuffer buffer(int length) {
    return reading(new byte[length]);
  }

  static ByteBuffer reading(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int crc(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  /** Finds frames in a stream of bytes that may hold anything. Its memory is fixed. */
  public static final class Decoder {
    private final byte[] held;
    private int length;
    private boolean escaped;
    private boolean spoilt;

    public Decoder(int longestContent) {
      held = new byte[longestContent + CRC_LENGTH];
    }

    /** Takes some bytes, and tells of each frame that they end. */
    public void feed(byte[] bytes, int count, Consumer<byte[]> sound, Runnable damaged) {
      for (int i = 0; i < count; i++) {
        int value = bytes[i] & 0xFF;
        if (value == FLAG) {
          end(sound, damaged);
        } else if (value == ESCAPE && !escaped) {
          escaped = true;
        } else {
          keep(value);
        }
      }
    }

    private void keep(int value) {
      int plain = escaped ? value ^ FLIP : value;
      spoilt |= length == held.length || (escaped && plain != FLAG && plain != ESCAPE);
      escaped = false;
      if (!spoilt) {
        held[length++] = (byte) plain;
      }
    }

    private void end(Consumer<byte[]> sound, Runnable damaged) {
      int content = length - CRC_LENGTH;
      boolean broken = spoilt || escaped;
      length = 0;
      spoilt = false;
      escaped = false;
      if (!broken && content >= 0 && reading(held).getInt(content) == crc(held, content)) {
        sound.accept(Arrays.copyOf(held, content));
      } else if (broken || content > -CRC_LENGTH) {
        damaged.run();
      }
    }
  }
}
