package oledqa.emulator.unit;

import java.util.Arrays;
import oledqa.part.Chip;
import oledqa.part.Profile;
import oledqa.part.Rail;

/** An argument of a fault. */
public enum Argument {
  X("X"),
  Y("Y"),
  LEFT_OF_PAIR("X"),
  UPPER_OF_PAIR("Y"),
  PERCENT("PERCENT"),
  BIT("BIT"),
  CIE_X("CIE_X"),
  CIE_Y("CIE_Y"),
  RATIO("RATIO"),
  RAIL("RAIL"),
  CONTROLLER("NAME");

  private final String label;

  Argument(String label) {
    this.label = label;
  }

  /** What it is called in the list of faults. */
  public String label() {
    return label;
  }

  /** What it may be on a part. */
  public Domain domain(Profile profile) {
    return switch (this) {
      case X -> Domain.Choice.upTo(profile.glass().width());
      case Y -> Domain.Choice.upTo(profile.glass().height());
      case LEFT_OF_PAIR -> Domain.Choice.upTo(profile.glass().width() - 1);
      case UPPER_OF_PAIR -> Domain.Choice.upTo(profile.glass().height() - 1);
      case PERCENT -> new Domain.Span(0, 100_000);
      case BIT -> Domain.Choice.upTo(8);
      case CIE_X, CIE_Y -> new Domain.Span(0, 1);
      case RATIO -> new Domain.Span(1, 1_000_000);
      case RAIL -> new Domain.Choice(profile.rails().stream().map(Rail::name).toList());
      case CONTROLLER ->
          new Domain.Choice(
              Arrays.stream(Chip.values())
                  .filter(chip -> chip.character() == profile.controller().character())
                  .map(Chip::name)
                  .toList());
    };
  }
}
