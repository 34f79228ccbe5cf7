package oledqa.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import oledqa.input.InputException;
import org.jspecify.annotations.Nullable;

/** An immutable picture in which each dot is lit or dark. */
public final class Dots {
  /** Says which dots are lit. */
  @FunctionalInterface
  public interface Rule {
    boolean lit(int x, int y);
  }

  private final int width;
  private final int height;
  private final BitSet lit;

  private Dots(int width, int height, BitSet lit) {
    this.width = width;
    this.height = height;
    this.lit = lit;
  }

  public static Dots of(int width, int height, Rule rule) {
    long[] words = new long[(width * height + 63) / 64];
    int at = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++, at++) {
        words[at / 64] |= (rule.lit(x, y) ? 1L : 0L) << at;
      }
    }
    return new Dots(width, height, BitSet.valueOf(words));
  }

  /** Reads rows of {@code #} (lit) and {@code .} (dark), top to bottom. */
  public static Dots parse(List<String> rows) {
    int width = rows.isEmpty() ? 0 : rows.get(0).length();
    for (String row : rows) {
      if (row.length() != width || !row.chars().allMatch(c -> c == '#' || c == '.')) {
        throw new InputException(
            "'" + row + "' is not a row of " + width + " dots, each # (lit) or . (dark)");
      }
    }
    return of(width, rows.size(), (x, y) -> rows.get(y).charAt(x) == '#');
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Whether a dot is lit. Everything beyond the edges is dark. */
  public boolean lit(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height && lit.get(y * width + x);
  }

  public int count() {
    return lit.cardinality();
  }

  public boolean isDark() {
    return lit.isEmpty();
  }

  /** A bit for each dot, row by row, lowest bit first; trailing zeros are left off. */
  public byte[] bits() {
    return lit.toByteArray();
  }

  /** The lit dots, in reading order. */
  public List<Dot> litDots() {
    return lit.stream().mapToObj(i -> new Dot(i % width, i / width)).toList();
  }

  public Dots and(Dots other) {
    return combine(other, BitSet::and);
  }

  public Dots or(Dots other) {
    return combine(other, BitSet::or);
  }

  public Dots xor(Dots other) {
    return combine(other, BitSet::xor);
  }

  public Dots without(Dots other) {
    return combine(other, BitSet::andNot);
  }

  /** The part of the picture that has its top left corner at a dot. */
  public Dots crop(int left, int top, int cropWidth, int cropHeight) {
    return of(cropWidth, cropHeight, (x, y) -> lit(left + x, top + y));
  }

  /** One string a row, top to bottom: {@code #} lit and {@code .} dark. */
  public List<String> rows() {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      char[] row = new char[width];
      for (int x = 0; x < width; x++) {
        row[x] = lit(x, y) ? '#' : '.';
      }
      rows.add(new String(row));
    }
    return rows;
  }

  private Dots combine(Dots other, BiConsumer<BitSet, BitSet> operation) {
    if (width != other.width || height != other.height) {
      throw new IllegalArgumentException("pictures differ in size");
    }
    BitSet result = (BitSet) lit.clone();
    operation.accept(result, other.lit);
    return new Dots(width, height, result);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dots dots
        && width == dots.width
        && height == dots.height
        && lit.equals(dots.lit);
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, lit);
  }

  @Override
  public String toString() {
    return String.join("\n", rows());
  }
}
