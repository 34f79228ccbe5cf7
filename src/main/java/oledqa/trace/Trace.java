package oledqa.trace;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.bench.Register;
import oledqa.input.InputException;

/** A run of bus traffic, such as {@code 38 0C d:41 wait:10ms S}. */
public record Trace(List<Token> tokens) {
  private static final int LINE_WIDTH = 96;

  public Trace {
    tokens = List.copyOf(tokens);
  }

  /** Reads a trace that stands in a step or a setting. */
  public static Trace parse(String text) {
    return new TraceParser().parse(text, line -> "");
  }

  /** Reads a trace file's text. Complaints name the file and the line. */
  public static Trace parse(String text, String file) {
    return new TraceParser().parse(text, line -> file + ":" + line + ": ");
  }

  /** Its command bytes, in order. */
  public IntStream commands() {
    return tokens.stream()
        .flatMapToInt(
            token ->
                token instanceof Token.Write write && write.register() == Register.COMMAND
                    ? IntStream.range(0, write.count()).map(i -> write.value())
                    : IntStream.empty());
  }

  /** This trace, and another after it. */
  public Trace then(Trace next) {
    return new Trace(Stream.concat(tokens.stream(), next.tokens.stream()).toList());
  }

  /** The bytes of a trace that holds nothing else, such as {@code 0B 05 1D 88 00}. */
  public byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Token token : tokens) {
      if (!(token instanceof Token.Write write) || write.register() == Register.DATA) {
        throw new InputException("only plain bytes can stand here, not '" + token + "'");
      }
      IntStream.range(0, write.count()).forEach(i -> bytes.write(write.value()));
    }
    return bytes.toByteArray();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (Token token : tokens) {
      if (text.length() - lineStart > LINE_WIDTH) {
        lineStart = text.append('\n').length();
      } else if (!text.isEmpty()) {
        text.append(' ');
      }
      text.append(token);
    }
    return text.toString();
  }

  /** Puts a trace together. Equal bytes in a row become one repeat. */
  public static final class Builder {
    private final List<Token> tokens = new ArrayList<>();

    public Builder commands(int... values) {
      for (int value : values) {
        write(Register.COMMAND, value);
      }
      return this;
    }

    public Builder data(int value) {
      write(Register.DATA, value);
      return this;
    }

    public Builder add(Token token) {
      tokens.add(token);
      return this;
    }

    private void write(Register register, int value) {
      int last = tokens.size() - 1;
      if (register == Register.DATA
          && last >= 0
          && tokens.get(last) instanceof Token.Write before
          && before.register() == register
          && before.value() == value) {
        tokens.set(last, new Token.Write(register, value, before.count() + 1, false));
      } else {
        tokens.add(new Token.Write(register, value, 1, false));
      }
    }

    public Trace build() {
      return new Trace(tokens);
    }
  }
}
