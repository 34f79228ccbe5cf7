package oledqa.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import oledqa.bench.Register;
import oledqa.part.Chip;
import oledqa.trace.Token;
import oledqa.trace.Trace;

/**
 * Writes traffic out as a trace file, with its meaning in comments: a line for each command, and
 * one for each run of data together with its address. The tokens stay just as they were.
 *
 * <p>The words say what the host asked of the ordered controller, not what a unit did.
 */
final class Transcript {
  private static final int COMMENT_COLUMN = 9;

  private final Chip controller;
  private final Predicate<String> feedsLogic;
  private final StringBuilder text = new StringBuilder();
  private Commands commands;

  /** The controller forgets its state when a rail that {@code feedsLogic} goes off. */
  Transcript(Chip controller, Predicate<String> feedsLogic) {
    this.controller = controller;
    this.feedsLogic = feedsLogic;
    this.commands = new Commands(Decoder.of(controller));
  }

  /** The controller is in its reset state again. */
  void restart() {
    commands = new Commands(Decoder.of(controller));
  }

  void note(String comment) {
    text.append("# ").append(comment.replace('\n', ' ')).append('\n');
  }

  void add(Trace trace) {
    List<Token> tokens = trace.tokens();
    int next = 0;
    while (next < tokens.size()) {
      List<Token> rest = tokens.subList(next, tokens.size());
      List<String> words = new ArrayList<>();
      int taken = line(rest, words);
      write(new Trace(rest.subList(0, taken)).toString(), String.join("; ", words));
      next += taken;
    }
  }

  /** The text since the last call. The controller's state carries on. */
  String take() {
    String taken = text.toString();
    text.setLength(0);
    return taken;
  }

  /** Adds the words for the leading tokens that share a line, and returns how many those are. */
  private int line(List<Token> tokens, List<String> words) {
    if (!(tokens.get(0) instanceof Token.Write first)) {
      words.add(event(tokens.get(0)));
      return 1;
    }
    if (commands.takes(first) && !commands.addresses(first)) {
      return command(tokens, words);
    }
    List<Token.Write> address = leading(tokens, commands::addresses);
    if (!address.isEmpty()) {
      words.add(commands.decoder().address(address.stream().map(Token.Write::value).toList()));
    }
    List<Token.Write> data =
        leading(tokens.subList(address.size(), tokens.size()), write -> !commands.takes(write));
    if (!data.isEmpty()) {
      words.add(DataWords.of(data, commands.decoder().ram()));
    }
    return address.size() + data.size();
  }

  private int command(List<Token> tokens, List<String> words) {
    int taken = 0;
    Optional<String> named = Optional.empty();
    while (named.isEmpty()
        && taken < tokens.size()
        && tokens.get(taken) instanceof Token.Write write
        && commands.takes(write)) {
      named = commands.follow(write);
      taken++;
    }
    named.ifPresent(words::add);
    commands.unfinished().ifPresent(words::add);
    return taken;
  }

  private static List<Token.Write> leading(List<Token> tokens, Predicate<Token.Write> wanted) {
    List<Token.Write> run = new ArrayList<>();
    for (Token token : tokens) {
      if (!(token instanceof Token.Write write) || !wanted.test(write)) {
        break;
      }
      run.add(write);
    }
    return run;
  }

  /** A wait, a reset and a rail's switching are words already. */
  private String event(Token token) {
    if (token instanceof Token.Reset
        || (token instanceof Token.Power power && !power.on() && feedsLogic.test(power.rail()))) {
      restart();
    }
    if (token instanceof Token.Read read) {
      return (read.register() == Register.DATA ? "read data" : "read the status")
          + (read.count() == 1 ? "" : ", " + read.count() + " times");
    }
    return token instanceof Token.Nibble ? "half a byte" : "";
  }

  /** The words for tokens that fill several lines go above them, where they will be seen. */
  private void write(String tokens, String words) {
    if (words.isEmpty()) {
      text.append(tokens).append('\n');
    } else if (tokens.contains("\n")) {
      note(words + ":");
      text.append(tokens).append('\n');
    } else {
      text.append(tokens).append(" ".repeat(Math.max(1, COMMENT_COLUMN - tokens.length())));
      note(words);
    }
  }
}
