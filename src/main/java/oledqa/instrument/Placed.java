package oledqa.instrument;

import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.Map;
import oledqa.input.InputException;
import oledqa.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * One instrument on a bench, not yet opened. Internal.
 *
 * @param at {@code tcp://HOST:PORT}, or a serial port
 * @param serial the serial number of the calibrated one, if the bench file gives it
 * @param jobs for each job, the jig's channels that it serves, and its own output for each
 */
public record Placed(
    Model model,
    String at,
    @Nullable String serial,
    Manner manner,
    Map<Slot, Map<Integer, Integer>> jobs) {
  public Map<Integer, Integer> channels(Slot slot) {
    return jobs.getOrDefault(slot, Map.of());
  }

  /** Whether it is on a serial port, and is neither on the network nor a program. */
  public boolean onSerialPort() {
    return !TcpLink.names(at) && !(model instanceof ReadingCommand);
  }

  /** Refuses an address that is neither a port's name nor a whole network address. */
  public static String address(String typed) {
    if (TcpLink.names(typed)) {
      InetSocketAddress address = TcpLink.address(typed);
      return "tcp://" + address.getHostString().toLowerCase(Locale.ROOT) + ":" + address.getPort();
    }
    if (typed.matches("(?i).*(://|::).*|(?!usb:)[\\w.-]{2,}:\\d+|\\d+(\\.\\d+){3}")) {
      throw new InputException(
          Names.quote(typed)
              + " is neither a serial port nor an address such as tcp://192.0.2.10:5025");
    }
    return typed.matches("(?i)COM\\d+") ? typed.toUpperCase(Locale.ROOT) : typed;
  }

  /** What to call it in a message. */
  public String name() {
    return model.name() + " at " + at;
  }
}
