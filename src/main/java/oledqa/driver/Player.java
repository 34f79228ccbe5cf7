package oledqa.driver;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import oledqa.bench.Bench;
import oledqa.input.InputException;
import oledqa.part.Profile;
import oledqa.trace.Hex;
import oledqa.trace.Token;
import oledqa.trace.Trace;

/** Puts traces on the pins, and keeps a log that can be both read and replayed. */
final class Player {
  /** Both the pulse and the wait after it. An SSD1306 needs 3 us, an SH1106 up to 10. */
  private static final Duration RESET = Duration.ofNanos(20_000);

  private final Profile profile;
  private final Bench bench;
  private final Link link;
  private final Rails rails;
  private final Consumer<Token> guard;
  private final Consumer<Token> sent;
  private final Transcript transcript;

  /** What the transcript has yet to hear. Nothing is decoded while the bus is being driven. */
  private final List<Runnable> log = new ArrayList<>();

  /** The {@code guard} hears of a token before it is played, and {@code sent} afterwards. */
  Player(
      Profile profile,
      Bench bench,
      Link link,
      Rails rails,
      Consumer<Token> guard,
      Consumer<Token> sent) {
    this.sent = sent;
    this.profile = profile;
    this.bench = bench;
    this.link = link;
    this.rails = rails;
    this.guard = guard;
    this.transcript =
        new Transcript(profile.controller(), profile.logicRail().name()::equalsIgnoreCase);
  }

  /** Plays a trace, and returns what its reads gave. */
  List<Integer> play(Trace trace, SupplyLevel level) {
    if (!rails.logicOn()) {
      log.add(transcript::restart);
    }
    log.add(() -> transcript.add(trace));
    List<Integer> values = playUnlogged(trace, level);
    if (!values.isEmpty()) {
      note("read " + Hex.of(values));
    }
    return values;
  }

  /** The same, for traffic that is too long to be read. */
  List<Integer> playUnlogged(Trace trace, SupplyLevel level) {
    List<IntSupplier> reads = new ArrayList<>();
    List<Token> tokens = trace.tokens();
    int next = 0;
    while (next < tokens.size()) {
      Token token = tokens.get(next);
      link.objection(token)
          .ifPresent(
              why -> {
                throw new InputException("'" + token + "' cannot be sent: " + why);
              });
      guard.accept(token);
      int taken = 1;
      if (token instanceof Token.Write first) {
        taken = writeRun(first, tokens.subList(next, tokens.size()));
      } else {
        perform(token, level, reads);
      }
      tokens.subList(next, next + taken).forEach(sent);
      next += taken;
    }
    return reads.stream().map(IntSupplier::getAsInt).toList();
  }

  /**
   * Sends the leading writes of one kind as one transfer, and returns how many tokens they were.
   */
  private int writeRun(Token.Write first, List<Token> tokens) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int taken = 0;
    while (taken < tokens.size()
        && tokens.get(taken) instanceof Token.Write write
        && write.register() == first.register()
        && write.hurried() == first.hurried()) {
      for (int i = 0; i < write.count(); i++) {
        bytes.write(write.value());
      }
      taken++;
    }
    link.write(first.register(), bytes.toByteArray(), first.hurried());
    return taken;
  }

  private void perform(Token token, SupplyLevel level, List<IntSupplier> reads) {
    if (token instanceof Token.Nibble nibble) {
      link.nibble(nibble.value());
    } else if (token instanceof Token.Read read) {
      for (int i = 0; i < read.count(); i++) {
        reads.add(link.read(read.register()));
      }
    } else if (token instanceof Token.Wait wait) {
      bench.clock().pause(wait.duration());
    } else if (token instanceof Token.Power power) {
      if (power.on()) {
        rails.on(profile.rail(power.rail()), level);
      } else {
        rails.off(profile.rail(power.rail()));
      }
    } else {
      bench.resetLine().pulse(RESET);
      bench.clock().pause(RESET);
    }
  }

  void note(String comment) {
    log.add(() -> transcript.note(comment));
  }

  String takeLog() {
    log.forEach(Runnable::run);
    log.clear();
    return transcript.take();
  }
}
