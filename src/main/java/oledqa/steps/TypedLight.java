package oledqa.steps;

import oledqa.bench.HandMeter;
import oledqa.bench.Photometer;
import oledqa.bench.Reading;
import oledqa.input.Decimals;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.verdict.Numbers;

/** Reads the figures that an operator copies from a meter. */
final class TypedLight {
  static final String ASK =
      "Read the meter. Type the luminance in cd/m², then x and y if it gives them.";

  private static final double BRIGHTEST = 100_000;

  private TypedLight() {}

  /** Its x and y are not numbers if none were typed. */
  static Photometer.Light parse(String line, HandMeter meter) {
    String[] words =
        line.replaceAll("(?i)cd/m[2²]|nits?", " ").strip().split("\\s*;\\s*|,?\\s+", -1);
    if (words.length != 1 && words.length != 3) {
      throw new InputException(Names.quote(line) + " is not one figure or three");
    }
    double luminance = figure(words[0], BRIGHTEST);
    Reading x = new Reading(words.length == 1 ? Double.NaN : figure(words[1], 1), meter.colour());
    Reading y = new Reading(words.length == 1 ? Double.NaN : figure(words[2], 1), meter.colour());
    return new Photometer.Light(meter.luminance(luminance), x, y);
  }

  private static double figure(String word, double most) {
    Decimals.Typed typed = Decimals.read(word);
    // A meter shows no thousands mark, but a luminance of 1,200 may have been typed with one.
    double value =
        (word.contains(",") && most > 1 ? typed.unambiguous() : typed.value()).doubleValue();
    if (!typed.unit().isEmpty() || value < 0 || value > most) {
      throw new InputException(Names.quote(word) + " is not from 0 to " + Numbers.plain(most));
    }
    return value;
  }
}
