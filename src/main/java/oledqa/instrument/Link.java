package oledqa.instrument;

import java.io.Closeable;
import java.io.IOException;

/** Bytes to and from an instrument. The message of a failure says what to try. */
interface Link extends Closeable {
  /** The next byte; or -1 if none came within about 50 ms. */
  int read() throws IOException;

  /** Drops what has come unasked. */
  void discard() throws IOException;

  void write(byte[] bytes) throws IOException;

  @Override
  void close();
}
