package oledqa.desk;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.input.Names;
import oledqa.jig.Identity;
import oledqa.jig.Jig;
import oledqa.jig.JigCheck;
import oledqa.jig.SerialPorts;
import oledqa.jig.Station;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;

/**
 * Finds jigs, and checks them. Scripts depend on the names of its records' components. Internal.
 */
public final class Jigs {
  /** What a jig says of itself. Internal. */
  public record Hello(
      String name, int version, List<String> capabilities, int longestRequest, int longestReply)
      implements Published {
    static Hello of(Identity jig) {
      return new Hello(
          jig.name(),
          jig.version(),
          jig.capabilities().stream().map(Hello::word).toList(),
          jig.longestRequest(),
          jig.longestReply());
    }

    private static String word(Identity.Capability capability) {
      return switch (capability) {
        case PARALLEL -> "PARALLEL";
        case SPI -> "SPI";
        case I2C -> "I2C";
        case LIGHT -> "LIGHT";
        case SIGHT -> "SIGHT";
        case SIMULATED -> "SIMULATED";
        case REFERENCE -> "REFERENCE";
        case RELAYS -> "RELAYS";
        case ADAPTOR -> "ADAPTOR";
      };
    }
  }

  /** A serial port, and the jig that answered on it. Internal. */
  public record Found(
      String port, String description, String usbSerial, @Nullable Hello jig, String remark)
      implements Published {}

  /** One finding of a check. Internal. */
  public record Item(String name, boolean good, String found) implements Published {}

  /** Whether a jig is fit for use, and why; and for a part, which checks it can make. Internal. */
  public record Checked(Hello jig, boolean good, List<Item> items, @Nullable Forecast forecast)
      implements Published {}

  private Jigs() {}

  /** These ports; or, given none, all of them. */
  public static List<Found> list(List<String> named) {
    Stream<SerialPorts.Port> ports =
        named.isEmpty()
            ? SerialPorts.list().stream()
            : named.stream().map(name -> new SerialPorts.Port(name, "", "", true));
    return ports.map(Jigs::probe).toList();
  }

  /** Other people's devices are left alone: opening a port can restart what is on it. */
  private static Found probe(SerialPorts.Port port) {
    if (!port.likelyJig()) {
      return new Found(port.port(), port.description(), port.usbSerial(), null, "not tried");
    }
    try (Jig jig = Jig.open(port.port(), Jig.PATIENCE)) {
      return new Found(
          jig.port(),
          port.description(),
          port.usbSerial(),
          Hello.of(jig.identity()),
          describe(jig));
    } catch (BenchFault e) {
      return new Found(
          port.port(),
          port.description(),
          port.usbSerial(),
          null,
          String.valueOf(e.getMessage()).replace(port.port() + ": ", ""));
    }
  }

  /**
   * Tests a jig with its socket empty. {@code reached} is given its description first. Asked about
   * a part, it gives the forecast even if the socket is not empty.
   */
  public static Checked check(
      Station station, Forecast.@Nullable Question asked, Consumer<String> reached) {
    Profile part = asked == null ? null : asked.approvals().asMade(asked.part());
    Identity identity;
    List<Item> items;
    try (Jig jig = Jig.open(station.port(), Jig.PATIENCE)) {
      reached.accept(describe(jig));
      identity = jig.identity();
      items =
          part != null && jig.seated()
              ? List.of(
                  new Item("socket", false, "a module is in it, so nothing was tried; take it out"))
              : JigCheck.run(jig, station, part).stream()
                  .map(item -> new Item(item.name(), item.good(), item.found()))
                  .toList();
    }
    Forecast forecast = asked == null ? null : Forecast.of(asked, identity, station);
    return new Checked(
        Hello.of(identity),
        items.stream().allMatch(Item::good) && (forecast == null || forecast.usable()),
        items,
        forecast);
  }

  private static String describe(Jig jig) {
    Identity identity = jig.identity();
    return "jig "
        + Names.quote(identity.name())
        + ", protocol "
        + identity.version()
        + " ("
        + identity.capabilities().stream().map(Names::of).collect(joining(", "))
        + "), socket "
        + (jig.seated() ? "occupied" : "empty");
  }
}
