package oledqa.instrument;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.bench.Waiting;
import oledqa.input.Names;
import oledqa.verdict.Note;
import org.jspecify.annotations.Nullable;

/**
 * One jig's commands to an instrument, and the answers. Jigs that share a supply share its link,
 * and take turns. A link that has failed is opened again for the next command, so that an output
 * can still be switched off.
 */
final class Conversation implements AutoCloseable {
  private static final int LONGEST_ANSWER = 1024;
  private static final Duration NAP = Duration.ofMillis(50);

  /** By address. Guards itself, and the count of users. */
  private static final Map<String, Shared> OPEN = new HashMap<>();

  private static final class Shared {
    final ReentrantLock lock = new ReentrantLock();
    int users;
    @Nullable Link link;
    long quietUntil = System.nanoTime();
    String selected = "";
  }

  private final Placed placed;
  private final Surroundings around;
  private final Shared shared;
  private final List<Note> notes = new ArrayList<>();

  private Conversation(Placed placed, Surroundings around) {
    this.placed = placed;
    this.around = around;
    synchronized (OPEN) {
      shared = OPEN.computeIfAbsent(placed.at(), at -> new Shared());
      shared.users++;
    }
  }

  /** Lets go of the link if the instrument cannot be made ready. */
  static Instrument open(
      Placed placed, Surroundings around, Function<Conversation, Instrument> begin) {
    Conversation talk = new Conversation(placed, around);
    try {
      return talk.turn(() -> begin.apply(talk));
    } catch (RuntimeException e) {
      talk.close();
      throw e;
    }
  }

  Placed placed() {
    return placed;
  }

  /** No other jig's command comes between these. */
  <T> T turn(Supplier<T> commands) {
    while (!shared.lock.tryLock()) {
      rest(Duration.ofMillis(2));
    }
    try {
      return commands.get();
    } finally {
      shared.lock.unlock();
    }
  }

  void inTurn(Runnable commands) {
    turn(
        () -> {
          commands.run();
          return true;
        });
  }

  /** Sends the command that chooses an output, unless it was the last such and will do. */
  void select(String command, boolean afresh) {
    if (afresh || !command.equals(shared.selected)) {
      send(command);
      shared.selected = command;
    }
  }

  void send(String command) {
    rest(Duration.ofNanos(shared.quietUntil - System.nanoTime()));
    try {
      if (shared.link == null) {
        shared.link =
            placed.onSerialPort()
                ? new SerialLink(around.port(placed.at()), placed.manner())
                : new TcpLink(placed.at());
      }
      shared.link.discard();
      shared.link.write((command + placed.manner().ending()).getBytes(ISO_8859_1));
    } catch (IOException e) {
      throw broken(String.valueOf(e.getMessage()));
    }
    pause();
  }

  private void pause() {
    shared.quietUntil = System.nanoTime() + placed.manner().pause().toNanos();
  }

  /** The answer is a line. Having given it, the instrument is ready for more. */
  String ask(String question) {
    send(question);
    String answer = answer(question, LONGEST_ANSWER, true).strip();
    shared.quietUntil = System.nanoTime();
    return answer;
  }

  /** The answer has no ending: it is whole at this length, or when no more comes. */
  String ask(String question, int length) {
    send(question);
    String answer = answer(question, length, false);
    pause();
    return answer;
  }

  private String answer(String question, int length, boolean line) {
    StringBuilder answer = new StringBuilder();
    long deadline = System.nanoTime() + placed.manner().timeout().toNanos();
    try {
      while (System.nanoTime() - deadline < 0) {
        int next = requireNonNull(shared.link).read();
        boolean end = line ? next == '\r' || next == '\n' : next < 0;
        if (next >= 0 && !end) {
          answer.append((char) next);
        }
        if ((end && !answer.isEmpty()) || (!line && answer.length() == length)) {
          return answer.toString();
        }
        if (answer.length() > length) {
          throw new IOException("its answer to " + Names.quote(question) + " has no end");
        }
        around.meanwhile();
      }
    } catch (IOException e) {
      throw broken(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      // Its answer would be taken for that of the next question.
      drop();
      throw e;
    }
    throw broken(
        "it did not answer "
            + Names.quote(question)
            + " within "
            + Waiting.words(placed.manner().timeout())
            + "; check its cable and power"
            + (placed.onSerialPort()
                ? ", and that it is set to " + placed.manner().baud() + " baud"
                : ""));
  }

  void rest(Duration time) {
    long until = System.nanoTime() + time.toNanos();
    for (long left = time.toNanos(); left > 0; left = until - System.nanoTime()) {
      around.meanwhile();
      LockSupport.parkNanos(Math.min(left, NAP.toNanos()));
    }
  }

  /** A number in an answer. */
  double number(String question, String answer) {
    try {
      return new BigDecimal(answer.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw senseless(question, answer);
    }
  }

  BenchFault senseless(String question, String answer) {
    return broken(
        "its answer to "
            + Names.quote(question)
            + " makes no sense: "
            + Names.quote(answer)
            + "; check its settings, and 'model' in the bench file");
  }

  /**
   * Refuses another model, or another one of this model than the bench file's.
   *
   * @param model words that its identity must hold, in any case and spacing
   * @param numbered whether that identity holds a serial number
   */
  void identify(String identity, String model, boolean numbered) {
    if (!squeezed(identity).contains(squeezed(model))) {
      throw fault(
          "it says that it is "
              + Names.quote(identity)
              + "; correct 'model' or 'at' in the bench file");
    }
    String serial = placed.serial();
    if (numbered
        && serial != null
        && Stream.of(identity.split(",|SN:", -1))
            .skip(1)
            .noneMatch(
                field ->
                    squeezed(field).equals(squeezed(serial))
                        && !squeezed(field).endsWith(squeezed(model)))) {
      throw fault(
          "it says that it is "
              + Names.quote(identity)
              + ", but the bench file's calibrated one has the serial number "
              + Names.quote(serial)
              + "; put that one back, or enter this one and its calibration");
    }
    notes.add(
        Note.instrument(
            placed.name()
                + (identity.isEmpty()
                    ? " cannot be asked what it is"
                    : " says that it is " + Names.quote(identity))
                + unnumbered(serial, numbered)));
  }

  static String unnumbered(@Nullable String serial, boolean numbered) {
    if (numbered) {
      return serial == null
          ? "; the bench file names no serial number"
          : ", as the bench file requires";
    }
    return serial == null
        ? "; its serial number is not known"
        : "; the bench file gives its serial number as "
            + Names.quote(serial)
            + ", which it cannot confirm";
  }

  private static String squeezed(String words) {
    return words.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
  }

  void remark(String words) {
    notes.add(Note.incidental(placed.name() + " " + words));
  }

  List<Note> notes() {
    return List.copyOf(notes);
  }

  BenchFault fault(String advice) {
    return new BenchFault(placed.name() + ": " + advice);
  }

  private BenchFault broken(String advice) {
    drop();
    return fault(advice);
  }

  private void drop() {
    if (shared.link != null) {
      shared.link.close();
    }
    shared.link = null;
    shared.selected = "";
  }

  @Override
  public void close() {
    synchronized (OPEN) {
      if (--shared.users == 0) {
        drop();
        OPEN.remove(placed.at());
      }
    }
  }
}
