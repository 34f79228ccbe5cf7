package oledqa.part;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import oledqa.font.FontTable;
import oledqa.font.Glyphs;
import oledqa.picture.Dots;

/**
 * What was captured of a unit that QA has approved.
 *
 * @param readings on a checkerboard: each powered rail's current in mA, by the rail's name, and the
 *     {@link #LUMINANCE} in cd/m²
 * @param fonts by font table and then by code, what a character cell shows
 * @param fontRom its content, in Base64; empty where the part has none
 * @param precedent what it did in the full suite
 */
public record Golden(
    String part,
    String serial,
    String approvedBy,
    Instant capturedAt,
    boolean simulated,
    String bench,
    Map<String, Double> readings,
    Map<String, Map<Integer, Dots>> fonts,
    String fontRom,
    Precedent precedent) {

  public static final String LUMINANCE = "luminance";

  /** The traits by which a {@code @for:} tag asks for a capture, or for a piece of one. */
  public static final Set<String> TRAITS = Set.of("golden", "golden-luminance", "golden-glyphs");

  /** The tables that a controller shows until it is told otherwise. */
  private static final Set<String> DEFAULT_TABLES = Set.of("ws0010-ft00", "us2066-rom-b");

  /** A capture that says nothing of the full suite. */
  public Golden(
      String part,
      String serial,
      String approvedBy,
      Instant capturedAt,
      boolean simulated,
      String bench,
      Map<String, Double> readings,
      Map<String, Map<Integer, Dots>> fonts,
      String fontRom) {
    this(
        part,
        serial,
        approvedBy,
        capturedAt,
        simulated,
        bench,
        readings,
        fonts,
        fontRom,
        Precedent.NONE);
  }

  Set<String> traits() {
    Set<String> traits = new TreeSet<>(TRAITS);
    if (!readings.containsKey(LUMINANCE)) {
      traits.remove("golden-luminance");
    }
    if (fonts.isEmpty()) {
      traits.remove("golden-glyphs");
    }
    return traits;
  }

  /** For showing to a person: its shapes, and the project's drawings of any that it lacks. */
  public Optional<Glyphs> glyphs() {
    return fonts.isEmpty()
        ? Optional.empty()
        : Optional.of(Glyphs.drawings().reshaped(shapes(fonts)));
  }

  /** Each named character, in every shape that it has in some captured tables. */
  public static Map<Character, List<Dots>> shapes(Map<String, Map<Integer, Dots>> fonts) {
    Map<Character, List<Dots>> shapes = new HashMap<>();
    fonts.forEach(
        (table, cells) -> {
          if (DEFAULT_TABLES.contains(table) || !showsDefault(cells, fonts)) {
            cells.forEach(
                (code, cell) ->
                    shapes
                        .computeIfAbsent(
                            FontTable.named(table).character(code), named -> new ArrayList<>())
                        .add(cell));
          }
        });
    // The tables give a space for every shape that has no name.
    shapes.remove(' ');
    return shapes;
  }

  /** A table that could not be selected left the default one on the glass, and names nothing. */
  private static boolean showsDefault(
      Map<Integer, Dots> cells, Map<String, Map<Integer, Dots>> fonts) {
    return DEFAULT_TABLES.stream()
        .map(fonts::get)
        .anyMatch(usual -> usual != null && cells.entrySet().containsAll(usual.entrySet()));
  }

  public Optional<byte[]> fontRomContent() {
    return Optional.of(Base64.getDecoder().decode(fontRom)).filter(bytes -> bytes.length > 0);
  }

  /** Such as "golden unit G-1, approved by QA on 2027-01-31". */
  public String name() {
    return (simulated ? "simulated " : "")
        + "golden unit "
        + serial
        + ", approved by "
        + approvedBy
        + " on "
        + LocalDate.ofInstant(capturedAt, ZoneOffset.UTC);
  }

  /** What it holds, in words. */
  public String contents() {
    StringJoiner words = new StringJoiner(", ").add("currents");
    if (readings.containsKey(LUMINANCE)) {
      words.add("luminance");
    }
    if (!fonts.isEmpty()) {
      int glyphs = fonts.values().stream().mapToInt(Map::size).sum();
      words.add(glyphs + " glyphs of " + fonts.size() + " font tables");
    }
    fontRomContent().ifPresent(rom -> words.add((rom.length >> 10) + " KB of font ROM"));
    if (!precedent.checks().isEmpty()) {
      words.add("what it did in " + precedent.checks().size() + " checks");
    }
    return words.toString();
  }
}
