package oledqa.firmware;

/** The symbols of a circuit diagram, in SVG. Wires run across or down. */
final class Schematic {
  static final int RESISTOR_LENGTH = 56;
  static final int TAG_LENGTH = 48;

  private static final String STYLE =
      """
      text{font:13px sans-serif;fill:#111}.title{font-size:17px;font-weight:bold}
      .name{font-weight:bold}.small{font-size:12px}.note{font-size:12px;fill:#444}
      .middle{text-anchor:middle}.end{text-anchor:end}
      path,rect{stroke:#111;stroke-width:1.2}path{fill:none}rect{fill:#fff}
      .board{fill:#f1f1f1}.mega{fill:#cfe6fa}.socket{fill:#d8f0d2}.lab{fill:#fdf3c8}
      .five{fill:#fbd5d0}.vio{fill:#ffd9a0}.ground{fill:#ddd}
      """;

  private final StringBuilder body = new StringBuilder();

  void text(int x, int y, String style, String words) {
    body.append(
        "<text x=\"%s\" y=\"%s\" class=\"%s\">%s</text>\n".formatted(x, y + 4, style, words));
  }

  void box(int x, int y, int width, int height, String style) {
    body.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"3\" class=\"%s\"/>\n"
            .formatted(x, y, width, height, style));
  }

  /** Through points, given as x and y in turn. */
  void wire(int... points) {
    body.append("<path d=\"M");
    for (int number : points) {
      body.append(' ').append(number);
    }
    body.append("\"/>\n");
  }

  void joint(int x, int y) {
    body.append("<circle cx=\"%s\" cy=\"%s\" r=\"3.5\"/>\n".formatted(x, y));
  }

  /** A box with words in it, from x to the right, and centred on a wire at y. */
  void label(int x, int y, int width, String style, String words) {
    box(x, y - 9, width, 18, style);
    text(x + width / 2, y, "small middle", words);
  }

  void resistor(int x, int y, int ohms) {
    String value =
        ohms >= 1_000_000
            ? ohms / 1_000_000 + " MΩ"
            : ohms >= 1000 ? String.valueOf(ohms / 1000.0).replace(".0", "") + " kΩ" : ohms + " Ω";
    label(x, y, RESISTOR_LENGTH, "resistor", value);
  }

  /** A pin of the Mega, or one of the three nets that run everywhere. */
  void tag(int x, int y, String net) {
    String style =
        switch (net) {
          case "5V" -> "five";
          case "VIO" -> "vio";
          case "GND" -> "ground";
          default -> "mega";
        };
    label(x, y, TAG_LENGTH, style, net);
  }

  /** A resistor from x to the right, and the net that it ends on. */
  void resistorTo(int x, int y, int ohms, String net) {
    wire(x, y, x + 30 + RESISTOR_LENGTH, y);
    resistor(x + 15, y, ohms);
    tag(x + 30 + RESISTOR_LENGTH, y, net);
  }

  String svg(int width, int height, String title) {
    return """
    <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s">
    <title>%3$s</title>
    <style>
    %4$s</style>
    <rect width="%1$s" height="%2$s" style="stroke:none"/>
    %5$s</svg>
    """
        .formatted(width, height, title, STYLE, body);
  }
}
