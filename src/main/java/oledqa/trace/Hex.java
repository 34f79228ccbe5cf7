package oledqa.trace;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.input.InputException;
import oledqa.input.Names;

/** Bytes as datasheets print them: two capital hex digits. */
public final class Hex {
  private static final HexFormat FORMAT = HexFormat.of().withUpperCase();
  private static final Pattern DIGITS = Pattern.compile("(?i)(?:0x)?([0-9a-f]{1,6})h?");

  private Hex() {}

  public static String of(int value) {
    return FORMAT.toHexDigits((byte) value);
  }

  public static String of(List<Integer> values) {
    return values.stream().map(Hex::of).collect(joining(" "));
  }

  /** The first few of some bytes. */
  public static String of(byte[] bytes, int most) {
    return FORMAT.withDelimiter(" ").formatHex(bytes, 0, Math.min(most, bytes.length))
        + (bytes.length > most ? " ..." : "");
  }

  /** Reads a hex number from 0 to {@code max}. */
  public static int parse(String text, int max) {
    Matcher digits = DIGITS.matcher(text.strip());
    if (!digits.matches() || HexFormat.fromHexDigits(digits.group(1)) > max) {
      throw new InputException(
          Names.quote(text) + " is not a hex number from 0 to %X".formatted(max));
    }
    return HexFormat.fromHexDigits(digits.group(1));
  }
}
