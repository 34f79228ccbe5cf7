package oledqa.font;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oledqa.input.Bundled;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.picture.Dots;
import oledqa.picture.Glass;

/** The dots of a set of characters, each 5 wide and 8 or 10 high. */
public final class Glyphs {
  private static final Glyphs DRAWINGS = load();

  private final Map<Character, Dots> shapes;
  private final Map<Character, List<Dots>> others;

  public Glyphs(Map<Character, Dots> shapes) {
    this(shapes, Map.of());
  }

  private Glyphs(Map<Character, Dots> shapes, Map<Character, List<Dots>> others) {
    this.others = others;
    this.shapes = Collections.unmodifiableMap(new TreeMap<>(shapes));
  }

  /** The project's own drawings. Real silicon differs from them in single dots. */
  public static Glyphs drawings() {
    return DRAWINGS;
  }

  private static Glyphs load() {
    Map<Character, Dots> shapes = new HashMap<>();
    for (String line : Bundled.text("fixtures/fonts/glyphs.txt").lines().toList()) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> rows =
            Arrays.stream(line.split(" ", -1)).filter(f -> f.length() == Glass.CELL_WIDTH).toList();
        shapes.put((char) HexFormat.fromHexDigits(line, 0, 4), Dots.parse(rows));
      }
    }
    return new Glyphs(shapes);
  }

  /** These glyphs, with some replaced. A character may have a shape in each of several tables. */
  public Glyphs reshaped(Map<Character, List<Dots>> cells) {
    Map<Character, Dots> all = new HashMap<>(shapes);
    cells.forEach((character, each) -> all.put(character, each.get(0)));
    return new Glyphs(all, cells);
  }

  /** Of a character's shapes, the one that is nearest to what a cell shows. */
  public Dots cellLike(Dots seen, char character) {
    List<Dots> cells = others.get(character);
    return cells == null
        ? cell(character)
        : Collections.min(cells, Comparator.comparingInt(cell -> seen.xor(cell).count()));
  }

  public Map<Character, Dots> shapes() {
    return shapes;
  }

  public Dots shape(char character) {
    Dots shape = shapes.get(character);
    if (shape == null) {
      throw new InputException("no font table has the character " + Names.quote("" + character));
    }
    return shape;
  }

  /** The character as it appears in a 5x8 cell. */
  public Dots cell(char character) {
    return shape(character).crop(0, 0, Glass.CELL_WIDTH, Glass.CELL_HEIGHT);
  }

  /** The character nearest to what a cell shows. Of look-alikes, the lowest in Unicode wins. */
  public char nearest(Dots seen) {
    return Collections.min(shapes.keySet(), Comparator.comparingInt(c -> distance(seen, c)));
  }

  /** In how many dots a cell differs from a character. */
  public int distance(Dots seen, char character) {
    return seen.xor(cellLike(seen, character)).count();
  }
}
