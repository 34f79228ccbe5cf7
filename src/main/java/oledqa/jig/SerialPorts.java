package oledqa.jig;

import static java.util.stream.Collectors.toSet;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.input.Advice;
import oledqa.input.FileNames;
import oledqa.input.Names;
import oledqa.input.Remedy;

/** The serial ports of this machine. */
public final class SerialPorts {
  /** Stands before a USB serial number in place of a port's name, which may change. */
  public static final String USB = "usb:";

  /** Arduino's two vendor ids, and that of the CH340 on most copies of the Mega. */
  private static final Set<Integer> ARDUINO_VENDORS = Set.of(0x2341, 0x2A03, 0x1A86);

  /** Vendor and product: the Mega 2560 and Mega ADK in each revision, and the CH340. */
  private static final Set<Integer> MEGAS =
      Set.of(
          0x2341_0010,
          0x2341_0042,
          0x2341_0210,
          0x2341_0242,
          0x2341_003F,
          0x2341_0044,
          0x2A03_0010,
          0x2A03_0042,
          0x2A03_003F,
          0x2A03_0044,
          0x1A86_7523);

  /** A Mega's boot loader that hears nothing starts the firmware after 0.83 s. */
  private static final Duration MEGA_START_UP = Duration.ofMillis(1500);

  private static final Pattern COM = Pattern.compile("(?i)(?:[\\\\/]{2}\\.[\\\\/])?COM(\\d+):?");

  /** The library's word for the serial number of a device that has none, such as a CH340. */
  private static final String NO_SERIAL = "Unknown";

  /** A port, as the operating system describes it. */
  public record Port(String port, String description, String usbSerial, boolean likelyJig) {}

  /** Counts the ports that this program has open. */
  static final AtomicInteger OPEN = new AtomicInteger();

  private static final Duration LONGEST_CLOSING = Duration.ofSeconds(10);

  private static boolean loaded;
  private static volatile boolean ending;

  private SerialPorts() {}

  public static List<Port> list() {
    load();
    return asPeopleKnowThem(
        Arrays.stream(SerialPort.getCommPorts())
            .map(
                port ->
                    new Port(
                        port.getSystemPortPath(),
                        port.getPortDescription(),
                        port.getVendorID() < 0 ? "" : port.getSerialNumber(),
                        ARDUINO_VENDORS.contains(port.getVendorID())))
            .toList());
  }

  /** Each device once, under the name that its system shows, and with COM9 before COM10. */
  static List<Port> asPeopleKnowThem(List<Port> ports) {
    return withoutDialIns(ports).stream()
        .map(
            port ->
                new Port(
                    plainName(port.port()),
                    port.description(),
                    NO_SERIAL.equals(port.usbSerial()) ? "" : port.usbSerial(),
                    port.likelyJig()))
        .sorted(
            Comparator.comparing((Port port) -> port.port().replaceFirst("\\d+$", ""))
                .thenComparing(port -> port.port().length())
                .thenComparing(Port::port))
        .toList();
  }

  /** The library adds the prefix that COM10 and above need, but would keep a colon. */
  private static String plainName(String name) {
    Matcher com = COM.matcher(name);
    return com.matches() ? "COM" + com.group(1) : name;
  }

  /** macOS lists each device twice: as {@code cu.NAME}, and as {@code tty.NAME} for dialling in. */
  static List<Port> withoutDialIns(List<Port> ports) {
    Set<String> twins =
        ports.stream()
            .map(Port::port)
            .filter(name -> name.startsWith("/dev/cu."))
            .map(name -> name.replace("/dev/cu.", "/dev/tty."))
            .collect(toSet());
    return ports.stream().filter(port -> !twins.contains(port.port())).toList();
  }

  /** How long a device with these USB ids must be left alone after its port is opened. */
  static Duration startUp(int vendor, int product) {
    return MEGAS.contains((vendor << 16) | product) ? MEGA_START_UP : Duration.ZERO;
  }

  /** Whether the program has been told to end, as by Ctrl-C. */
  static boolean ending() {
    return ending;
  }

  /** The port that a name or {@code usb:SERIAL} stands for. */
  static String resolve(String name, Supplier<List<Port>> ports) {
    if (!name.regionMatches(true, 0, USB, 0, USB.length())) {
      return FileNames.WINDOWS ? plainName(name) : name;
    }
    String serial = name.substring(USB.length());
    List<String> found =
        ports.get().stream()
            .filter(port -> !serial.isEmpty() && port.usbSerial().equalsIgnoreCase(serial))
            .map(Port::port)
            .toList();
    if (found.isEmpty()) {
      throw new BenchFault(
          new Advice(
              "no port has the USB serial number " + Names.quote(serial) + "; ",
              Remedy.PLUG_JIG_IN));
    }
    if (found.size() > 1) {
      throw new BenchFault(
          String.join(" and ", found)
              + " all have the USB serial number "
              + Names.quote(serial)
              + "; name the port instead");
    }
    return found.get(0);
  }

  /**
   * The library unpacks its native code for anyone to overwrite, so it is given a private folder.
   */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    String shared = System.getProperty("java.io.tmpdir");
    try {
      Path own = Files.createTempDirectory("oledqa-serial");
      System.setProperty("java.io.tmpdir", own.toString());
      SerialPort.addShutdownHook(new Thread(SerialPorts::awaitClosing));
      loaded = true;
      try (Stream<Path> unpacked = Files.walk(own)) {
        // Windows keeps a loaded library in place, and leaves it to the temporary folder's own
        // tidying.
        unpacked
            .sorted(Comparator.reverseOrder())
            .map(Path::toFile)
            .filter(file -> !file.delete())
            .forEach(File::deleteOnExit);
      }
    } catch (IOException | LinkageError e) {
      throw new BenchFault(
          "the serial port library cannot be loaded ("
              + e.getMessage()
              + "); check that "
              + shared
              + " can be written and allows programs to run");
    } finally {
      System.setProperty("java.io.tmpdir", shared);
    }
  }

  /** On Ctrl-C the library closes every port, and must not until the modules' power is off. */
  private static void awaitClosing() {
    ending = true;
    long deadline = System.nanoTime() + LONGEST_CLOSING.toNanos();
    while (OPEN.get() > 0 && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }
}
