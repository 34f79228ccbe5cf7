package oledqa.steps;

import java.util.List;
import oledqa.input.Names;

/** Something that the bench's meters measure. */
public enum Quantity {
  CURRENT,
  VOLTAGE,
  LUMINANCE,
  X_COORDINATE,
  Y_COORDINATE,
  CONTRAST_RATIO;

  String words() {
    return Names.of(this).replace('-', ' ');
  }

  boolean electrical() {
    return this == CURRENT || this == VOLTAGE;
  }

  /** The units that its limit may have. The meters read in the first. */
  List<String> units() {
    return switch (this) {
      case CURRENT -> List.of("mA", "uA");
      case VOLTAGE -> List.of("V");
      case LUMINANCE -> List.of("cd/m2");
      case X_COORDINATE, Y_COORDINATE, CONTRAST_RATIO -> List.of("");
    };
  }
}
