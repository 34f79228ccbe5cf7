package oledqa.criteria;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;

/**
 * One comparison from a datasheet's table, such as {@code 0.10 < size <= 0.20} or {@code width <=
 * k/3}. Fractions are cross-multiplied, so nothing is ever rounded.
 */
public record Formula(String text, List<Term> terms, List<String> signs) {
  /** A product of a number and symbols, over a number. Yes counts as 1, and no as 0. */
  public record Term(BigDecimal factor, List<Symbol> symbols, BigDecimal divisor) {
    private BigDecimal numerator(Function<Symbol, BigDecimal> values) {
      return symbols.stream().map(values).reduce(factor, BigDecimal::multiply);
    }
  }

  private static final Pattern SIGN = Pattern.compile("<=|>=|<|>|=");
  private static final int MOST_CHARACTERS = 200;

  /** Reads comparisons joined by "and". */
  static List<Formula> parseAll(String text) {
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException("is longer than the limit of " + MOST_CHARACTERS + " characters");
    }
    String plain = text.replace("≤", "<=").replace("≥", ">=");
    return Arrays.stream(plain.split("(?i)\\sand\\s", -1)).map(Formula::parse).toList();
  }

  private static Formula parse(String text) {
    List<String> signs = SIGN.matcher(text).results().map(sign -> sign.group()).toList();
    if (signs.isEmpty()) {
      throw new InputException(Names.quote(text) + " is not a comparison such as 'width <= k/3'");
    }
    return new Formula(
        text.strip(), Arrays.stream(SIGN.split(text, -1)).map(Formula::term).toList(), signs);
  }

  private static Term term(String text) {
    String[] fraction = text.split("/", 2);
    BigDecimal divisor = fraction.length == 1 ? BigDecimal.ONE : number(fraction[1].strip());
    if (divisor.signum() <= 0) {
      throw new InputException(Names.quote(text.strip()) + " must divide by a number above 0");
    }
    BigDecimal factor = BigDecimal.ONE;
    List<Symbol> symbols = new ArrayList<>();
    for (String piece : fraction[0].split("\\*", -1)) {
      String word = piece.strip();
      if (word.equalsIgnoreCase("no")) {
        factor = BigDecimal.ZERO;
      } else if (word.isEmpty() || !Character.isLetter(word.charAt(0))) {
        factor = factor.multiply(number(word));
      } else if (!word.equalsIgnoreCase("yes")) {
        symbols.add(Names.find("symbol", word, EnumSet.allOf(Symbol.class), Symbol::word));
      }
    }
    return new Term(factor, List.copyOf(symbols), divisor);
  }

  private static BigDecimal number(String text) {
    return BigDecimal.valueOf(Setting.decimal(text));
  }

  public Stream<Symbol> symbols() {
    return terms.stream().flatMap(term -> term.symbols().stream()).distinct();
  }

  public boolean holds(Function<Symbol, BigDecimal> values) {
    return IntStream.range(0, signs.size()).allMatch(i -> holds(i, values));
  }

  private boolean holds(int index, Function<Symbol, BigDecimal> values) {
    Term left = terms.get(index);
    Term right = terms.get(index + 1);
    int order =
        left.numerator(values)
            .multiply(right.divisor())
            .compareTo(right.numerator(values).multiply(left.divisor()));
    return signs.get(index).contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }
}
