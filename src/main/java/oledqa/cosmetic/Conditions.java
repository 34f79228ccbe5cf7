package oledqa.cosmetic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import oledqa.criteria.Environment;
import oledqa.input.Decimals;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.part.Profile;

/** Holds the recorded conditions of an inspection to the printed ones. */
public final class Conditions {
  private record Amount(BigDecimal value, String unit) {}

  private Conditions() {}

  /**
   * Each recorded condition that is outside the part's printed range, in words.
   *
   * @param recorded any of temperature, humidity, light and distance, as typed
   */
  public static List<String> check(Profile part, Map<String, String> recorded) {
    return check(part.inspection().conditions(), recorded);
  }

  public static List<String> check(Environment printed, Map<String, String> recorded) {
    Map<String, Amount> amounts = amounts(recorded);
    List<String> departures = new ArrayList<>();
    printed
        .ranges()
        .forEach(
            (name, range) -> {
              Amount amount = amounts.get(name);
              if (amount != null
                  && amount.unit().equals(range.unit())
                  && !range.holds(amount.value())) {
                departures.add(
                    "%s was %s %s; the datasheet asks for %s"
                        .formatted(
                            name, Decimals.plain(amount.value()), range.unit(), range.words()));
              }
            });
    return departures;
  }

  /** The printed conditions that nothing recorded can be held to, in words. */
  public static List<String> unchecked(Environment printed, Map<String, String> recorded) {
    Map<String, Amount> amounts = amounts(recorded);
    return printed.ranges().entrySet().stream()
        .filter(
            entry -> {
              Amount amount = amounts.get(entry.getKey());
              return amount == null || !amount.unit().equals(entry.getValue().unit());
            })
        .map(entry -> entry.getKey() + " " + entry.getValue().words())
        .toList();
  }

  private static Map<String, Amount> amounts(Map<String, String> recorded) {
    Map<String, Amount> amounts = new HashMap<>();
    recorded.forEach(
        (key, text) -> {
          String name = Names.find("condition", key, Environment.NAMES, word -> word);
          try {
            amounts.put(name, amount(name, Decimals.read(text)));
          } catch (InputException e) {
            throw e.at(name);
          }
        });
    return amounts;
  }

  private static Amount amount(String name, Decimals.Typed typed) {
    List<String> units = Objects.requireNonNull(Environment.UNITS.get(name));
    BigDecimal value = name.equals("light") ? typed.unambiguous() : typed.value();
    if (typed.unit().isEmpty()) {
      return new Amount(value, units.get(0));
    }
    return switch (name + " " + typed.unit()) {
      case "humidity %rh", "humidity rh" -> new Amount(value, "%");
      case "light lx" -> new Amount(value, "lux");
      case "distance mm" -> new Amount(typed.unambiguous().movePointLeft(1), "cm");
      case "distance m" -> new Amount(value.movePointRight(2), "cm");
      default -> new Amount(value, Names.find("unit", typed.unit(), units, unit -> unit));
    };
  }
}
