package oledqa.part;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Midas or Winstar part number, taken apart by the keys that their datasheets print. */
public record PartNumber(String maker, List<Field> fields) {
  /** One field: its name, its letters, and what they stand for. */
  public record Field(String name, String code, String meaning) {
    @Override
    public String toString() {
      return code.isEmpty() ? meaning : code + " (" + meaning + ")";
    }
  }

  private record Key(String name, UnaryOperator<String> meaning) {}

  private record Scheme(String maker, Pattern shape, List<Key> keys) {}

  private static final List<Scheme> SCHEMES =
      List.of(
          new Scheme(
              "Midas",
              Pattern.compile(
                  "(M[CD]O)([BT]?)(\\d{5,6})([A-Z])([A-Z1-9]?)([A-Z])-?(E?)(RGB|[A-Z])([A-Z])(\\d?)"),
              List.of(
                  key(
                      "brand",
                      "MCO=Midas Displays OLED; MDO=Midas Displays OLED, a prefix that the printed"
                          + " key lacks"),
                  key("construction", "=not stated; B=chip on board; T=tape automated bonding"),
                  new Key("size", PartNumber::midasSize),
                  new Key("series", code -> "series " + code),
                  new Key("series variant", code -> code.isEmpty() ? "none" : "variant " + code),
                  key(
                      "temperature",
                      "A=-30 to +85 C; B=-40 to +70 C; V=-40 to +80 C; X=-40 to +85 C; Y=-40 to +70"
                          + " C; Z=-30 to +70 C"),
                  key(
                      "character set",
                      "=not applicable; E=English/Japanese, Western European and Cyrillic"),
                  key("colour", "Y=yellow; W=white; B=blue; R=red; G=green; RGB=full colour"),
                  key("interface", "P=parallel; I=I2C; S=SPI; M=several"),
                  new Key("voltage", code -> code.isEmpty() ? "not stated" : code + " V"))),
          new Scheme(
              "Winstar",
              Pattern.compile(
                  "(W)(E)([A-Z])(\\d{6})([A-Z])([A-Z])([A-Z])([A-Z])(\\d)([A-Z])([0-9A-Z]{5})"),
              List.of(
                  key("brand", "W=Winstar"),
                  key("technology", "E=OLED"),
                  key("type", "H=character; G=graphic"),
                  new Key(
                      "size",
                      code ->
                          Integer.parseInt(code.substring(0, 4))
                              + " across by "
                              + Integer.parseInt(code.substring(4))
                              + " down"),
                  new Key("series", code -> "series " + code),
                  key(
                      "colour",
                      "A=amber; B=blue; C=full colour; G=green; L=yellow; R=red; W=white; Y=yellow"
                          + " green"),
                  key("polarizer", "P=with polarizer; N=without polarizer"),
                  key("matrix", "P=passive; A=active"),
                  key("voltage", "3=3.0 V; 5=5.0 V"),
                  key("touch panel", "N=none; T=with touch panel"),
                  new Key("sales code", code -> "sales code " + code))));

  private static Key key(String name, String table) {
    Map<String, String> meanings = new HashMap<>();
    for (String entry : table.split("; ", -1)) {
      meanings.put(entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
    }
    return new Key(name, code -> meanings.getOrDefault(code, "not in the printed key"));
  }

  private static String midasSize(String code) {
    return code.length() == 6
        ? Integer.parseInt(code.substring(0, 3))
            + " x "
            + Integer.parseInt(code.substring(3))
            + " dots"
        : code.charAt(0)
            + " lines of "
            + Integer.parseInt(code.substring(1, 3))
            + " characters, "
            + Integer.parseInt(code.substring(3))
            + " mm high";
  }

  /** A label without its spaces, in capitals, and with any kind of dash as a hyphen. */
  public static String tidy(String label) {
    return label.replaceAll("[\\s\\p{Z}]", "").replaceAll("\\p{Pd}", "-").toUpperCase(Locale.ROOT);
  }

  /** Nothing, if the label follows neither maker's key. */
  public static Optional<PartNumber> parse(String label) {
    for (Scheme scheme : SCHEMES) {
      Matcher parts = scheme.shape().matcher(tidy(label));
      if (parts.matches()) {
        List<Field> fields = new ArrayList<>();
        for (Key key : scheme.keys()) {
          String code = parts.group(fields.size() + 1);
          fields.add(new Field(key.name(), code, key.meaning().apply(code)));
        }
        return Optional.of(new PartNumber(scheme.maker(), List.copyOf(fields)));
      }
    }
    return Optional.empty();
  }

  /** How a label departs from the part ordered, a sentence for each field. Empty if it does not. */
  public static List<String> differences(String ordered, String label) {
    Optional<PartNumber> wanted = parse(ordered);
    Optional<PartNumber> found = parse(label);
    if (wanted.isEmpty() || found.isEmpty()) {
      return tidy(ordered).equals(tidy(label))
          ? List.of()
          : List.of(
              "the label is another part number, and the two share no key to compare them by");
    }
    if (!wanted.get().maker.equals(found.get().maker)) {
      return List.of(difference("maker", found.get().maker, wanted.get().maker));
    }
    List<String> differences = new ArrayList<>();
    Iterator<Field> onLabel = found.get().fields.iterator();
    for (Field field : wanted.get().fields) {
      Field other = onLabel.next();
      if (!other.equals(field)) {
        differences.add(difference(field.name(), other, field));
      }
    }
    return differences;
  }

  private static String difference(String name, Object onLabel, Object ordered) {
    return name + ": the label says " + onLabel + ", the order " + ordered;
  }
}
