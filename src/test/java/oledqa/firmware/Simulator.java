package oledqa.firmware;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.toCollection;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.font.Glyphs;
import oledqa.jig.Instruments;
import oledqa.jig.Jig;
import oledqa.jig.JigBench;
import oledqa.jig.Line;
import oledqa.jig.SerialLine;
import oledqa.part.Profile;

/**
 * The compiled firmware under simavr, with an emulated module in its socket. Simulated time stands
 * still while the firmware waits for the host, but for {@link #leaveAlone}.
 */
final class Simulator implements AutoCloseable {
  /** Real time, for one batch on a busy machine. */
  static final Duration PATIENCE = Duration.ofMinutes(3);

  /** Something that happened in the circuit, at a count of processor cycles. */
  record Event(long cycle, String verb, String detail) {
    @Override
    public String toString() {
      return verb + " " + detail;
    }
  }

  private final Board board;
  private final Profile part;
  private final Feed feed;
  private WiredModule module;
  private final Process process;
  private final PrintStream answers;
  private final List<Event> events = new ArrayList<>();
  private volatile long cycle;
  private boolean waiting;
  private volatile Throwable failure;

  /** The custom board. */
  Simulator(Profile part, Specimen unit) {
    this(Board.CUSTOM, part, unit, channel -> 0, false);
  }

  /** The relay jig, with no adaptor until {@link #fitAdaptor}. */
  Simulator(Profile part, Specimen unit, Feed feed) {
    this(Board.RELAY, part, unit, feed, false);
  }

  /** The first opening of its port starts the Mega's boot loader, which runs in real time. */
  static Simulator withBootLoader(Profile part, Specimen unit) {
    return new Simulator(Board.CUSTOM, part, unit, channel -> 0, true);
  }

  static Simulator withBootLoader(Profile part, Specimen unit, Feed feed) {
    return new Simulator(Board.RELAY, part, unit, feed, true);
  }

  private Simulator(Board board, Profile part, Specimen unit, Feed feed, boolean bootLoader) {
    this.board = board;
    this.part = part;
    this.feed = feed;
    module = new WiredModule(part, unit, feed, () -> nanos(cycle));
    Path firmware = Programs.firmware(board);
    String bus = part.bus().name().toLowerCase(Locale.ROOT);
    List<String> command =
        new ArrayList<>(
            List.of(Programs.simulator().toString(), board.word(), firmware.toString(), bus));
    if (bootLoader) {
      command.add(Programs.bootLoader().toString());
    }
    try {
      process =
          new ProcessBuilder(command)
              .redirectError(firmware.resolveSibling("simulator.log").toFile())
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    answers = new PrintStream(process.getOutputStream(), true, US_ASCII);
    Thread listener = new Thread(this::listen, "simulated circuit");
    listener.setDaemon(true);
    listener.start();
  }

  static long nanos(long cycles) {
    return cycles * 125 / 2;
  }

  private void listen() {
    try (BufferedReader lines = process.inputReader(US_ASCII)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] words = line.split(" ", 3);
        hear(new Event(Long.parseLong(words[0]), words[1], words.length > 2 ? words[2] : ""));
      }
      failure = new IOException("it ended; see target/firmware/simulator.log");
    } catch (IOException | RuntimeException e) {
      failure = e;
    }
  }

  private synchronized void hear(Event event) {
    cycle = event.cycle();
    waiting = event.verb().equals("waiting");
    switch (event.verb()) {
      case "waiting" -> notifyAll();
      case "idle" -> answers.println();
      case "port", "booting", "booted", "restart", "hang", "complain" -> events.add(event);
      case "lines", "sampled", "signal-level", "coil" -> events.add(event);
      default -> {
        if (!event.verb().equals("feed")) {
          events.add(event);
        }
        module.hear(event.verb(), event.detail().split(" ")).ifPresent(answers::println);
      }
    }
  }

  private synchronized void awaitRest() {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!waiting) {
      requireAlive(deadline);
      try {
        TimeUnit.MILLISECONDS.timedWait(this, 100);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    }
  }

  private void requireAlive(long deadline) {
    if (failure != null || System.nanoTime() - deadline > 0) {
      throw new AssertionError("the simulator does not answer", failure);
    }
  }

  /** Sets a part of the circuit, by a verb from a table of settings in src/test/c/simulator. */
  synchronized void command(String verb, long value) {
    awaitRest();
    waiting = false;
    answers.println(verb + " " + value);
    awaitRest();
  }

  /** The processor's count, as of the last thing that happened. */
  long cycle() {
    return cycle;
  }

  /** Waits until the boot loader has started the firmware, and that has come to rest. */
  synchronized void awaitFirmware() {
    while (events("booted").isEmpty()) {
      waiting = false;
    }
  }

  /** Lets simulated time pass with the host silent. */
  void leaveAlone(Duration time) {
    command("run", time.toNanos() / 1000);
  }

  void emptySocket() {
    command("seat", 0);
  }

  /** Puts another unit in the socket, which must be unpowered. */
  synchronized void seat(Specimen unit) {
    command("seat", 1);
    module = new WiredModule(part, unit, feed, () -> nanos(cycle));
  }

  /** The identifying resistor; negative for none. */
  void fitAdaptor(long ohms) {
    command("adaptor-ohms", ohms);
  }

  /**
   * Reads the emulated module, as an instrument or a camera would, once it has been brought up to
   * what the feed gives now. Its rails are the jig's to switch.
   */
  synchronized <T> T observe(Function<EmulatedBench, T> instrument) {
    module.followFeed();
    return instrument.apply(module.bench);
  }

  /** Starts logging each change of the socket's lines. */
  void record() {
    command("record", 1);
  }

  /** Shorts lines of the socket itself. */
  void stick(int low, int high) {
    command("stick-low", low);
    command("stick-high", high);
  }

  /** Takes the chip with this address off the instruments' bus. */
  void unplug(int address) {
    command("unplug", address);
  }

  synchronized List<Event> events(String... verbs) {
    awaitRest();
    Set<String> wanted = Set.copyOf(Arrays.asList(verbs));
    return events.stream().filter(event -> wanted.contains(event.verb())).toList();
  }

  /** What the circuit or the module had to bear that it should not have. */
  synchronized List<String> complaints() {
    List<String> complaints =
        events("complain").stream()
            .map(Event::detail)
            .distinct()
            .collect(toCollection(ArrayList::new));
    complaints.addAll(module.bench.takeMisuse());
    return complaints;
  }

  String port() {
    return events("port").get(0).detail();
  }

  /**
   * The real serial line, at the firmware's speed, but a read waits for a whole frame. A host times
   * its repeats in real time, so their number would otherwise depend on how busy the machine is.
   */
  Line line() {
    Line port = SerialLine.open(port());
    port.setBaud(board.baud);
    return new Line() {
      @Override
      public int baud() {
        return port.baud();
      }

      @Override
      public String name() {
        return port.name();
      }

      @Override
      public int read(byte[] into) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        byte[] part = new byte[into.length];
        int count = 0;
        while (count < 2 || into[count - 1] != 0x7E) {
          requireAlive(deadline);
          int more = port.read(part);
          System.arraycopy(part, 0, into, count, more);
          count += more;
        }
        return count;
      }

      @Override
      public void write(byte[] bytes) {
        port.write(bytes);
      }

      @Override
      public void close() {
        port.close();
      }
    };
  }

  Jig connect() {
    return new Jig(line(), PATIENCE);
  }

  /** The emulator's own sight stands in for a camera, and its typical unit for a golden one. */
  Bench bench(Jig jig) {
    return bench(jig, Instruments.ofEmulator());
  }

  Bench bench(Jig jig, Instruments instruments) {
    return new Forwarding(new JigBench(jig, part, instruments, module.bench.sight())) {
      @Override
      public boolean typicalIsGolden() {
        return module.bench.typicalIsGolden();
      }

      @Override
      public Optional<Glyphs> approvedGlyphs() {
        return module.bench.approvedGlyphs();
      }

      @Override
      public Optional<byte[]> approvedFontRom() {
        return module.bench.approvedFontRom();
      }
    };
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
