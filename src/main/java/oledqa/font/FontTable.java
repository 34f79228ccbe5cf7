package oledqa.font;

import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import oledqa.input.Bundled;

/** A controller's character ROM: which character each code stands for. */
public final class FontTable {
  private static final Map<String, FontTable> LOADED = new ConcurrentHashMap<>();

  private final char[] characters = new char[256];

  private final String name;

  private FontTable(String name) {
    this.name = name;
    Bundled.text("fixtures/fonts/" + name + ".txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .forEach(this::readRow);
  }

  /** A bundled table, such as {@code ws0010-ft00}. */
  public static FontTable named(String name) {
    return LOADED.computeIfAbsent(name, FontTable::new);
  }

  public String name() {
    return name;
  }

  private void readRow(String line) {
    String[] fields = line.replace('?', ' ').split(" +", -1);
    int first = HexFormat.fromHexDigits(fields[0]);
    for (int i = 0; i < 16; i++) {
      String field = fields[i + 1];
      characters[first + i] = field.equals("----") ? ' ' : (char) HexFormat.fromHexDigits(field);
    }
  }

  /** The character for a code; a space where the chart is blank or its shape has no name. */
  public char character(int code) {
    return characters[code];
  }
}
