package oledqa.emulator.lab;

import java.time.Duration;

/** Konica Minolta's LS-100. It has no colour, and does not tell its serial number. */
final class Ls100 extends Mock {
  static final double CANDELAS_A_FOOT_LAMBERT = 3.4262591;

  private static final Duration EXPOSURE = Duration.ofMillis(100);
  private static final double MOST = 299_900;

  private boolean ratio;
  private boolean slow;
  private boolean peak;

  Ls100(Circuit circuit) {
    super(circuit, "LS-100", new Link("\r\n", 4800, true));
  }

  @Override
  String obey(String command) {
    if (suffersOnce(Trouble.ERROR)) {
      return "ER30";
    }
    if (command.equals("MES")) {
      return read();
    }
    if (!command.matches("CLE|MDS,\\d\\d")) {
      return "ER00";
    }
    if (command.equals("CLE") || ignores(command)) {
      return "OK00";
    }
    int mode = Integer.parseInt(command.substring(4));
    switch (mode) {
      case 4, 5 -> ratio = mode == 5;
      case 6, 7 -> slow = mode == 7;
      case 8, 9 -> peak = mode == 8;
      default -> {}
    }
    return mode <= 9 ? "OK00" : "ER01";
  }

  private String read() {
    spend(slow ? 1500 : 900);
    double value = circuit.glow(EXPOSURE).luminance();
    if (suffers(Trouble.OVERLOAD) || value > MOST) {
      return "ER10";
    }
    boolean feet = suffers(Trouble.FOOT_LAMBERTS);
    value /= feet ? CANDELAS_A_FOOT_LAMBERT : 1;
    int decimals = value < 99.9995 ? 3 : value < 999.995 ? 2 : value < 9999.95 ? 1 : 0;
    return format(
        "OK00,%s%sPH%6." + decimals + "f", peak ? "P" : "C", ratio ? "%" : feet ? "f" : "c", value);
  }
}
