package oledqa.trace;

import java.math.BigDecimal;
import java.time.Duration;
import oledqa.bench.Register;

/** One word of a trace. Its {@code toString} is that word. */
public sealed interface Token {
  /**
   * A byte, sent {@code count} times.
   *
   * @param hurried whether the host goes on at once instead of letting the instruction finish
   */
  record Write(Register register, int value, int count, boolean hurried) implements Token {
    @Override
    public String toString() {
      return (register == Register.DATA ? "d:" : "")
          + Hex.of(value)
          + times(count)
          + (hurried ? "!" : "");
    }
  }

  /** A lone command strobe on DB7 to DB4. */
  record Nibble(int value) implements Token {
    @Override
    public String toString() {
      return "n:" + Hex.of(value).substring(1);
    }
  }

  /** A status or data read, made {@code count} times. */
  record Read(Register register, int count) implements Token {
    @Override
    public String toString() {
      return (register == Register.DATA ? "R" : "S") + times(count);
    }
  }

  /** Time with nothing on the bus. */
  record Wait(Duration duration) implements Token {
    @Override
    public String toString() {
      return "wait:"
          + BigDecimal.valueOf(duration.toNanos(), 6).stripTrailingZeros().toPlainString()
          + "ms";
    }
  }

  /** A pulse on the reset pin. */
  record Reset() implements Token {
    @Override
    public String toString() {
      return "reset";
    }
  }

  /** A rail switched on or off. */
  record Power(String rail, boolean on) implements Token {
    @Override
    public String toString() {
      return (on ? "on:" : "off:") + rail;
    }
  }

  private static String times(int count) {
    return count == 1 ? "" : "*" + count;
  }
}
