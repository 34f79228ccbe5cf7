package oledqa.emulator.unit;

import java.util.List;
import java.util.stream.IntStream;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.trace.Hex;
import oledqa.verdict.Numbers;

/** The values that one argument of a fault may take. */
public sealed interface Domain {
  /** Checks what a person typed, and returns it in its usual spelling. */
  String accept(String label, String typed);

  /** One of a list of values. */
  record Choice(List<String> values) implements Domain {
    private static final int MOST_LISTED = 12;

    /** The whole numbers from 0 to {@code count - 1}. */
    static Choice upTo(int count) {
      return new Choice(IntStream.range(0, count).mapToObj(Integer::toString).toList());
    }

    @Override
    public String accept(String label, String typed) {
      String bare = bare(typed);
      return values.stream()
          .filter(value -> bare(value).equalsIgnoreCase(bare))
          .findFirst()
          .orElseThrow(() -> refusal(label, typed, this));
    }

    private static String bare(String value) {
      return value.strip().replaceFirst("^(0[xX])?0*(?=.)", "");
    }

    @Override
    public String toString() {
      boolean counted = values.size() > 2 && values.get(0).matches("0+");
      return counted || values.size() > MOST_LISTED
          ? values.get(0) + " to " + values.get(values.size() - 1)
          : String.join(", ", values);
    }
  }

  /** Any hex address in a memory of this size. */
  record Addresses(int size) implements Domain {
    @Override
    public String accept(String label, String typed) {
      return "%06X".formatted(Hex.parse(typed, size - 1));
    }
  }

  /** Any number in a range. */
  record Span(double min, double max) implements Domain {
    @Override
    public String accept(String label, String typed) {
      String number = typed.replace("%", "").strip();
      double value = Setting.decimal(number);
      if (value < min || value > max) {
        throw refusal(label, typed, this);
      }
      return number;
    }

    @Override
    public String toString() {
      return Numbers.plain(min) + " to " + Numbers.plain(max);
    }
  }

  private static InputException refusal(String label, String typed, Domain domain) {
    return new InputException(label + " cannot be " + Names.quote(typed) + "; it takes " + domain);
  }
}
