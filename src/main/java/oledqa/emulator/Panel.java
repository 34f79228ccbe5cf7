package oledqa.emulator;

import java.util.Optional;
import java.util.SplittableRandom;
import oledqa.emulator.chip.Output;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Spread;
import oledqa.part.Emulation;
import oledqa.part.Profile;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;

/** The glass: turns a controller's output into light, dot by dot, with this unit's flaws. */
final class Panel {
  private static final int AREA_REACH = 3;

  private final Glass glass;
  private final Emulation typical;
  private final Specimen specimen;

  /** Each dot's light when lit, as a share of normal. */
  private final double[] gain;

  private final double level;
  private final double glow;

  Panel(Profile profile, Specimen specimen) {
    this.glass = profile.glass();
    this.typical = profile.emulation();
    this.specimen = specimen;
    Spread spread = specimen.spread();
    gain = new double[glass.width() * glass.height()];
    SplittableRandom random = new SplittableRandom(specimen.seed());
    // Dots vary in opposite pairs, so that unevenness leaves the mean of any pattern as it was.
    for (int i = 0; i < gain.length; i++) {
      gain[i] =
          i % 4 < 2 ? 1 + spread.unevenness() * (2 * random.nextDouble() - 1) : 2 - gain[i - 2];
    }
    specimen.faults().forEach(this::damage);
    level =
        specimen
            .fault(FaultKind.LUMINANCE)
            .map(fault -> fault.number(0) / 100)
            .orElse(spread.luminance());
    glow =
        1
            / specimen
                .fault(FaultKind.CONTRAST)
                .map(fault -> fault.number(0))
                .orElse(typical.contrastRatio() * spread.contrast());
  }

  private void damage(Fault fault) {
    switch (fault.kind()) {
      case NO_DISPLAY -> setGain((x, y) -> true, 0);
      case DEAD_DOT -> setGain(near(fault, 0), 0);
      case DIM_DOT -> setGain(near(fault, 0), fault.number(2));
      case UNEVEN_AREA -> setGain(near(fault, AREA_REACH), fault.number(2));
      case DIM_ROW -> setGain(row(fault), fault.number(1));
      case DIM_COLUMN -> setGain(column(fault), fault.number(1));
      case MISSING_ROW -> setGain(row(fault), 0);
      case MISSING_COLUMN -> setGain(column(fault), 0);
      case SLOPE -> slope(fault.text(0).equals("across"), fault.number(1) / 100);
      default -> {}
    }
  }

  private void slope(boolean across, double last) {
    for (int i = 0; i < gain.length; i++) {
      int x = i % glass.width();
      int y = i / glass.width();
      double along = across ? x / (glass.width() - 1.0) : y / (glass.height() - 1.0);
      gain[i] *= 1 + (last - 1) * along;
    }
  }

  private static Dots.Rule near(Fault fault, int reach) {
    Dot centre = new Dot(fault.whole(0), fault.whole(1));
    return (x, y) -> Math.abs(x - centre.x()) <= reach && Math.abs(y - centre.y()) <= reach;
  }

  private static Dots.Rule row(Fault fault) {
    int row = fault.whole(0);
    return (x, y) -> y == row;
  }

  private static Dots.Rule column(Fault fault) {
    int column = fault.whole(0);
    return (x, y) -> x == column;
  }

  private void setGain(Dots.Rule where, double percent) {
    glass
        .picture(where)
        .litDots()
        .forEach(dot -> gain[dot.y() * glass.width() + dot.x()] = percent / 100);
  }

  /** The dots that carry current. */
  Dots driven(Output output) {
    Dots dots = glass.picture(output.dots());
    for (Fault fault : specimen.faults()) {
      dots = litBy(fault, dots).map(glass::picture).map(dots::or).orElse(dots);
    }
    return dots;
  }

  /** The dots that a fault lights besides those selected. */
  private static Optional<Dots.Rule> litBy(Fault fault, Dots selected) {
    return switch (fault.kind()) {
      case STUCK_DOT -> Optional.of(near(fault, 0));
      case STUCK_ROW -> Optional.of(row(fault));
      case STUCK_COLUMN -> Optional.of(column(fault));
      default -> Crosstalk.shorted(fault, selected);
    };
  }

  /** The light of each dot of a powered panel, in cd/m². */
  Frame.Source light(Output output, double supplyVolts) {
    Dots driven = driven(output);
    double normal = typical.luminance().at(supplyVolts) * level * output.drive();
    // The printed luminance is that of a checkerboard, and the contrast is against a full glass.
    double droop = specimen.spread().awkwardness().droop();
    double lit = 1 + droop * (0.5 - (double) driven.count() / gain.length);
    double dark = glow * (1 - droop / 2);
    Frame.Source light =
        (x, y) -> normal * gain[y * glass.width() + x] * (driven.lit(x, y) ? lit : dark);
    for (Fault fault : specimen.faults()) {
      if (Crosstalk.isGhost(fault)) {
        light =
            Crosstalk.withGhost(
                fault, driven, light, (x, y) -> normal * gain[y * glass.width() + x] * lit);
      }
    }
    return light;
  }

  double colourX() {
    return specimen
        .fault(FaultKind.COLOUR)
        .map(fault -> fault.number(0))
        .orElse(typical.x() + specimen.spread().xOffset());
  }

  double colourY() {
    return specimen
        .fault(FaultKind.COLOUR)
        .map(fault -> fault.number(1))
        .orElse(typical.y() + specimen.spread().yOffset());
  }
}
