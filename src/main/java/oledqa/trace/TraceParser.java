package oledqa.trace;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.bench.Register;
import oledqa.input.InputException;
import oledqa.input.Names;
import org.jspecify.annotations.Nullable;

/** Reads the trace notation. Commas and {@code 0x} are allowed, so that C arrays can be pasted. */
final class TraceParser {
  private static final int MOST_OPERATIONS = 2_000_000;
  private static final Duration MOST_WAITING = Duration.ofHours(1);

  private static final String REPEAT = "(?:\\*(\\d{1,9}))?";
  private static final Pattern WORD = Pattern.compile("[^\\s,]+");
  private static final Pattern WRITE = word("(d:)?(?:0x)?([0-9a-f]{2})" + REPEAT + "(!)?");
  private static final Pattern NIBBLE = word("n:([0-9a-f])");
  private static final Pattern READ = word("([sr])" + REPEAT);
  private static final Pattern WAIT = word("wait:(\\d{1,9}(?:\\.\\d{1,6})?)(us|µs|ms|s)");
  private static final Pattern POWER = word("(on|off):(\\w+)");

  private long operations;
  private Duration waiting = Duration.ZERO;

  private static Pattern word(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  Trace parse(String text, IntFunction<String> place) {
    List<Token> tokens = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      int comment = line.indexOf('#');
      Matcher words = WORD.matcher(comment < 0 ? line : line.substring(0, comment));
      try {
        while (words.find()) {
          tokens.add(token(words.group()));
        }
      } catch (InputException e) {
        throw new InputException(place.apply(number) + e.getMessage(), e);
      }
    }
    return new Trace(tokens);
  }

  private Token token(String word) {
    Matcher m = WRITE.matcher(word);
    if (m.matches()) {
      Register register = m.group(1) == null ? Register.COMMAND : Register.DATA;
      return new Token.Write(
          register, Hex.parse(m.group(2), 0xFF), count(m.group(3)), m.group(4) != null);
    }
    if (m.usePattern(NIBBLE).matches()) {
      return new Token.Nibble(Hex.parse(m.group(1), 0xF));
    }
    if (m.usePattern(READ).matches()) {
      Register register = m.group(1).equalsIgnoreCase("S") ? Register.COMMAND : Register.DATA;
      return new Token.Read(register, count(m.group(2)));
    }
    if (m.usePattern(WAIT).matches()) {
      return new Token.Wait(duration(m.group(1), m.group(2)));
    }
    if (m.usePattern(POWER).matches()) {
      return new Token.Power(
          m.group(2).toUpperCase(Locale.ROOT), m.group(1).equalsIgnoreCase("on"));
    }
    if (word.equalsIgnoreCase("reset")) {
      return new Token.Reset();
    }
    throw new InputException(
        Names.quote(word)
            + " is not a trace token such as 38, d:41, d:FF*96, n:3, S, R, wait:10ms or reset");
  }

  private int count(@Nullable String digits) {
    int count = digits == null ? 1 : Integer.parseInt(digits);
    operations += count;
    if (count == 0) {
      throw new InputException("a repeat count must be at least 1");
    }
    if (operations > MOST_OPERATIONS) {
      throw new InputException("the trace exceeds the limit of " + MOST_OPERATIONS + " bytes");
    }
    return count;
  }

  private Duration duration(String amount, String unit) {
    int digits = unit.equalsIgnoreCase("s") ? 9 : unit.equalsIgnoreCase("ms") ? 6 : 3;
    Duration duration = Duration.ofNanos(new BigDecimal(amount).movePointRight(digits).longValue());
    waiting = waiting.plus(duration);
    if (waiting.compareTo(MOST_WAITING) > 0) {
      throw new InputException("the trace's waits exceed the limit of one hour");
    }
    return duration;
  }
}
