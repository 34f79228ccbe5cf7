package oledqa.criteria;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import oledqa.input.Decimals;
import oledqa.input.InputException;
import oledqa.input.Names;

/** A column of a findings sheet that a rule can read. Its heading is its name in small letters. */
public enum Column {
  LENGTH_MM("length; for a chip, along the edge"),
  WIDTH_MM("width; for a chip, in from the edge"),
  ZONE("A active area (the default), B rest of the viewing area, C outside it"),
  X_MM("position across the glass, for the density rule"),
  Y_MM("position down the glass, for the density rule"),
  COUNT("how many such marks the row stands for; 1 by default"),
  DEPTH_MM("z, the thickness of a chip"),
  GLASS_MM("t, the thickness of the glass"),
  SEAL_MM("k, the width of the seal"),
  SIDE_MM("a, the length of the panel's side"),
  PAD_MM("L, the length of the electrode pad"),
  ITO_LEFT_PERCENT("how much of the ITO terminal remains"),
  IN_VIEW("yes if a chip reaches into the viewing area, else no"),
  HEAT_SEALED("yes if the buyer will heat-seal the module, else no"),
  AFFECTS_DISPLAY("yes if the mark disturbs the picture; no by default");

  public static final List<String> ZONES = List.of("A", "B", "C");

  private static final int MOST_MM = 1000;
  private static final int MOST_COUNT = 1000;
  private static final List<String> YES = List.of("yes", "y", "true", "1");
  private static final List<String> NO = List.of("no", "n", "false", "0");

  private final String meaning;

  Column(String meaning) {
    this.meaning = meaning;
  }

  public static Optional<Column> headed(String heading) {
    return Arrays.stream(values()).filter(column -> column.heading().equals(heading)).findFirst();
  }

  public String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }

  /** The one spelling of what was typed in this column. Tidying it again changes nothing. */
  public String tidy(String typed) {
    return switch (this) {
      case ZONE -> Names.find("zone", typed.replaceFirst("(?i)^zone", ""), ZONES, zone -> zone);
      case IN_VIEW, HEAT_SEALED, AFFECTS_DISPLAY -> answer(typed);
      case COUNT -> count(typed);
      case ITO_LEFT_PERCENT -> percent(typed);
      default -> millimetres(typed);
    };
  }

  private static String answer(String typed) {
    String word = typed.strip().toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new InputException(Names.quote(typed) + " is neither yes nor no");
    }
    return YES.contains(word) ? "yes" : "no";
  }

  private static String count(String typed) {
    Decimals.Typed number = Decimals.read(typed);
    BigDecimal count = number.unambiguous().stripTrailingZeros();
    if (!List.of("", "x", "pc", "pcs").contains(number.unit())
        || count.scale() > 0
        || outside(count, 0, MOST_COUNT)) {
      throw new InputException(Names.quote(typed) + " is not a whole number up to " + MOST_COUNT);
    }
    return Decimals.plain(count);
  }

  private static String percent(String typed) {
    Decimals.Typed number = Decimals.read(typed);
    if (!List.of("", "%").contains(number.unit()) || outside(number.value(), 0, 100)) {
      throw new InputException(Names.quote(typed) + " is not a percentage from 0 to 100");
    }
    return Decimals.plain(number.value());
  }

  /** No module is a metre long, so in millimetres 1,250 can only be one and a quarter. */
  private String millimetres(String typed) {
    Decimals.Typed number = Decimals.read(typed);
    BigDecimal mm =
        switch (number.unit()) {
          case "", "mm" -> number.value();
          case "cm" -> number.value().movePointRight(1);
          case "um" -> number.unambiguous().movePointLeft(3);
          default -> throw Names.unknown("unit", number.unit(), List.of("mm", "um", "cm"));
        };
    int least = this == X_MM || this == Y_MM ? -MOST_MM : 0;
    if (outside(mm, least, MOST_MM)) {
      throw new InputException(
          "%s is not from %s to %s mm".formatted(Names.quote(typed), least, MOST_MM));
    }
    return Decimals.plain(mm);
  }

  private static boolean outside(BigDecimal value, int least, int most) {
    return value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0;
  }
}
