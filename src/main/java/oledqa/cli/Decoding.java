package oledqa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/**
 * Turns UTF-8 back into text, for a screen that takes no bytes. A write may end inside a letter.
 */
final class Decoding extends OutputStream {
  private static final int MOST_AT_ONCE = 4096;

  /** Where the text goes. */
  @FunctionalInterface
  interface Screen {
    void show(String text) throws IOException;
  }

  private final Screen screen;
  private final ByteBuffer waiting = ByteBuffer.allocate(MOST_AT_ONCE);
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  Decoding(Screen screen) {
    this.screen = screen;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, waiting.remaining());
      CharBuffer text = CharBuffer.allocate(waiting.position() + count);
      decoder.decode(waiting.put(bytes, offset + done, count).flip(), text, false);
      waiting.compact();
      screen.show(text.flip().toString());
      done += count;
    }
  }
}
