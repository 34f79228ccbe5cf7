package oledqa.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.bench.Register;
import oledqa.trace.Hex;
import oledqa.trace.Token;

/** Gathers bytes into commands for a decoder. Arguments may come in a later trace. */
final class Commands {
  private static final int MOST_NAMED = 8;

  private final Decoder decoder;

  /** An opcode that awaits arguments, and those that it has so far. */
  private final List<Integer> begun = new ArrayList<>();

  Commands(Decoder decoder) {
    this.decoder = decoder;
  }

  Decoder decoder() {
    return decoder;
  }

  /** Whether these bytes begin as a command or an argument, and not as data for the RAM. */
  boolean takes(Token.Write write) {
    return write.register() == Register.COMMAND || awaitsData();
  }

  /** Whether this is one command, which only sets an address. */
  boolean addresses(Token.Write write) {
    return write.register() == Register.COMMAND
        && write.count() == 1
        && begun.isEmpty()
        && decoder.addresses(write.value());
  }

  /** Follows bytes that it {@link #takes}, and names the commands that they complete, if any. */
  Optional<String> follow(Token.Write write) {
    if (write.register() == Register.DATA) {
      String more =
          write.count() == 1 ? "" : "; " + DataWords.counted(write.count() - 1, "data byte");
      return follow(write.value()).map(words -> words + more);
    }
    List<String> named = new ArrayList<>();
    int completed = 0;
    for (int i = 0; i < write.count(); i++) {
      if (awaitsData()) {
        named.add("command " + Hex.of(begun.remove(0)) + " without its data byte");
      }
      Optional<String> words = follow(write.value());
      completed += words.isPresent() ? 1 : 0;
      words.filter(each -> !named.contains(each)).ifPresent(named::add);
      named.subList(Math.min(MOST_NAMED, named.size()), named.size()).clear();
    }
    String times = named.size() == 1 && completed > 1 ? ", " + completed + " times" : "";
    return named.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", named) + times);
  }

  private Optional<String> follow(int value) {
    begun.add(value);
    if (missing() > 0) {
      return Optional.empty();
    }
    String words = decoder.command(begun.get(0), begun.subList(1, begun.size()));
    begun.clear();
    return Optional.of(words);
  }

  /** Says what is still awaited, if anything is. */
  Optional<String> unfinished() {
    return begun.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "command "
                + Hex.of(begun.get(0))
                + " awaits "
                + DataWords.counted(missing(), "argument"));
  }

  private int missing() {
    return decoder.arguments(begun.get(0)) + 1 - begun.size();
  }

  private boolean awaitsData() {
    return !begun.isEmpty() && decoder.takesData(begun.get(0));
  }
}
