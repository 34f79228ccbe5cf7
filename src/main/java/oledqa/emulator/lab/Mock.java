package oledqa.emulator.lab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One instrument, and the trouble that a test can give it. Any thread may call it. Internal. */
public abstract class Mock {
  /**
   * How it is spoken to.
   *
   * @param ending what ends a reply
   * @param baud 0 for an instrument on a network
   * @param sevenBits whether its characters are 7E2, and not 8N1
   */
  public record Link(String ending, int baud, boolean sevenBits) {
    static final Link LAN = new Link("\n", 0, false);

    long nanos(int characters) {
      return baud == 0 ? 0 : characters * (sevenBits ? 11_000_000_000L : 10_000_000_000L) / baud;
    }
  }

  /** What to send, after how long; and whether to hang up instead. */
  record Answer(String reply, long nanos, boolean hangUp) {}

  private record Ambush(Pattern command, Trouble trouble) {}

  private static final int MOST_HEARD = 50_000;

  final Circuit circuit;
  final String model;
  final List<Output> outputs = new ArrayList<>();

  /** The channel that a meter is in. */
  Channel channel;

  String serial = "MOCK0001";
  private final Link link;
  private final Set<Trouble> troubles = EnumSet.noneOf(Trouble.class);
  private final List<Ambush> ambushes = new ArrayList<>();
  private final List<Pattern> ignored = new ArrayList<>();
  private final Deque<String> heard = new ArrayDeque<>();
  private int clients;
  private long spent;

  Mock(Circuit circuit, String model, Link link) {
    this.circuit = circuit;
    this.model = model;
    this.link = link;
    channel = circuit.channel(0);
  }

  /** Obeys one command, and returns its reply without the ending, or null for none. */
  abstract @Nullable String obey(String command);

  /** Takes the first whole command from what has come, or returns null. */
  @Nullable String next(StringBuilder received) {
    for (int at = 0; at < received.length(); at++) {
      if (received.charAt(at) == '\n' || received.charAt(at) == '\r') {
        String command = received.substring(0, at).strip();
        received.delete(0, at + 1);
        return command;
      }
    }
    return null;
  }

  /** Whether a command is lost that comes so soon, in real time, after the last. */
  boolean loses(long nanosAfterLast) {
    return false;
  }

  /** Puts a meter in a jig's channel. */
  void measure(Channel wired, boolean inSeries) {
    channel = wired;
  }

  public Link link() {
    return link;
  }

  /** Becomes another instrument of the same model. */
  public void serial(String number) {
    synchronized (circuit.lock) {
      serial = number;
    }
  }

  /** Starts a trouble now. */
  public void inject(Trouble trouble) {
    synchronized (circuit.lock) {
      if (trouble == Trouble.OVP_TRIP) {
        outputs.stream().filter(Output::on).forEach(Output::trip);
        circuit.settle();
      } else {
        troubles.add(trouble);
      }
    }
  }

  /** Starts a trouble just before the next command in which this expression is found. */
  public void injectAt(String regex, Trouble trouble) {
    synchronized (circuit.lock) {
      ambushes.add(new Ambush(Pattern.compile(regex, Pattern.CASE_INSENSITIVE), trouble));
    }
  }

  /** Settings in which this expression is found no longer take, and give no error. */
  public void ignore(String regex) {
    synchronized (circuit.lock) {
      ignored.add(Pattern.compile(regex, Pattern.CASE_INSENSITIVE));
    }
  }

  /** Ends every trouble. */
  public void mend() {
    synchronized (circuit.lock) {
      troubles.clear();
      ambushes.clear();
      ignored.clear();
    }
  }

  /** The latest commands, oldest first. */
  public List<String> heard() {
    synchronized (circuit.lock) {
      return List.copyOf(heard);
    }
  }

  /** The numbers, from 1, of a supply's outputs that are on. */
  public List<Integer> outputsOn() {
    synchronized (circuit.lock) {
      return IntStream.rangeClosed(1, outputs.size())
          .filter(number -> outputs.get(number - 1).on())
          .boxed()
          .toList();
    }
  }

  final void connected(boolean coming) {
    synchronized (circuit.lock) {
      if (clients == 0) {
        outputs.forEach(Output::forgetCare);
      }
      clients += coming ? 1 : -1;
    }
  }

  /** The module's time passes here. With {@code slow}, the caller then lets real time pass. */
  final Answer answer(String command, boolean slow) {
    synchronized (circuit.lock) {
      circuit.hostIsBack();
      heard.add(command);
      if (heard.size() > MOST_HEARD) {
        heard.remove();
      }
      for (Ambush ambush : List.copyOf(ambushes)) {
        if (ambush.command().matcher(command).find()) {
          ambushes.remove(ambush);
          inject(ambush.trouble());
        }
      }
      if (suffers(Trouble.SILENCE) || suffersOnce(Trouble.DROPPED_CONNECTION)) {
        return new Answer("", 0, !suffers(Trouble.SILENCE));
      }
      spent = link.nanos(command.length() + link.ending().length());
      String reply = obey(command);
      String sent = reply == null ? "" : reply + link.ending();
      long nanos = spent + link.nanos(sent.length());
      circuit.pass(nanos);
      circuit.answersIn(slow ? nanos : 0);
      return new Answer(sent, slow ? nanos : 0, false);
    }
  }

  /** Adds to the time that the present command takes. */
  final void spend(double millis) {
    spent += (long) (1e6 * millis);
  }

  final boolean suffers(Trouble trouble) {
    return troubles.contains(trouble);
  }

  final boolean suffersOnce(Trouble trouble) {
    return troubles.remove(trouble);
  }

  final boolean ignores(String setting) {
    return ignored.stream().anyMatch(pattern -> pattern.matcher(setting).find());
  }

  static double rounded(double value, double step) {
    // Dividing gives the double nearest to the decimal, which multiplying may not.
    return Math.round(value / step) / Math.rint(1 / step);
  }

  static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
