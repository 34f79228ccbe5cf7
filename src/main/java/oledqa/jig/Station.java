package oledqa.jig;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One jig of a bench, and its instruments.
 *
 * @param port a port's name, or {@code usb:SERIAL}
 * @param instruments null where no bench file describes them
 * @param zerosFile where its zero readings are kept, if anywhere
 */
public record Station(
    String name, String port, @Nullable Instruments instruments, @Nullable Path zerosFile) {
  /** A jig that is known only by its port. */
  public static Station at(String port) {
    return new Station(port, port, null, null);
  }

  public Instruments instrumentsOf(Jig jig) {
    return instruments == null
        ? Instruments.assumedOf(jig.identity())
        : instruments.on(jig.identity());
  }
}
