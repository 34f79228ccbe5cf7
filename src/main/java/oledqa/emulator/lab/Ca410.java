package oledqa.emulator.lab;

import java.time.Duration;
import oledqa.emulator.Terminals;

/** A probe of Konica Minolta's CA-410. It measures nothing until it has been zeroed. */
final class Ca410 extends Mock {
  private static final Duration EXPOSURE = Duration.ofMillis(100);
  private static final String NO_VALUE = "-99999999";

  /** Below this, in cd/m², a reading is slower and carries a warning. */
  private static final double DIM = 0.01;

  private boolean zeroed;

  Ca410(Circuit circuit) {
    super(circuit, "CA-410", new Link("\r", 38_400, true));
  }

  @Override
  String obey(String command) {
    if (suffersOnce(Trouble.ERROR)) {
      return "ER31";
    }
    return switch (command) {
      case "IDO,0,1" -> "OK00,CA-410,00800,CA-VP427A       ,Ver.1.80.0002," + serial + ",";
      case "STR,6" -> suffers(Trouble.FOOT_LAMBERTS) ? "OK00,0" : "OK00,1";
      case "STR,23" -> zeroed ? "OK00,2" : "OK00,0";
      case "ZRC" -> {
        spend(10_000);
        zeroed |= !ignores(command);
        yield "OK00";
      }
      case "MES,1", "MES,2" -> zeroed ? read(command.endsWith("2")) : "ER10";
      default -> "ER10";
    };
  }

  private String read(boolean tristimulus) {
    Terminals.Glow glow = circuit.glow(EXPOSURE);
    boolean dim = glow.luminance() < DIM;
    spend(dim ? 1000 : 200);
    if (suffers(Trouble.OVERLOAD)) {
      return "ER22";
    }
    double lv =
        glow.luminance() / (suffers(Trouble.FOOT_LAMBERTS) ? Ls100.CANDELAS_A_FOOT_LAMBERT : 1);
    boolean coloured = glow.y() > 0;
    double scale = coloured ? lv / glow.y() : 0;
    String reply =
        String.join(
            ",",
            dim ? "OK04" : "OK00",
            "P1",
            "0",
            coloured ? text(glow.x()) : NO_VALUE,
            coloured ? text(glow.y()) : NO_VALUE,
            text(lv),
            "+0.02",
            NO_VALUE);
    return tristimulus
        ? String.join(
            ",", reply, text(scale * glow.x()), text(lv), text(scale * (1 - glow.x() - glow.y())))
        : reply;
  }

  /** Nine characters, wherever the point falls. */
  private static String text(double value) {
    return format("%.7f", value).substring(0, 9);
  }
}
