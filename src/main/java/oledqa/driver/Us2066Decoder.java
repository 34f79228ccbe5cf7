package oledqa.driver;

import static java.util.stream.Collectors.joining;
import static oledqa.driver.Decoder.bit;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import oledqa.trace.Hex;

/** Names a US2066's commands. The latches RE, IS and SD choose among its command sets. */
final class Us2066Decoder implements Decoder {
  private static final Set<Integer> OLED_COMMANDS =
      Set.of(0x23, 0x81, 0xD5, 0xD9, 0xDA, 0xDB, 0xDC);
  private static final List<String> ROMS = List.of("ROM A", "ROM B", "ROM C", "an invalid ROM");
  private static final List<String> USER_CHARACTERS = List.of("8", "8", "6", "no");
  private static final List<String> TALL = List.of("line 3", "line 2", "lines 1 and 2", "line 1");
  private static final List<String> GPIO = List.of("off", "an input", "low", "high");
  private static final int MOST_SCROLL = 48;

  private boolean re;
  private boolean is;
  private boolean sd;
  private boolean shiftByLines;
  private boolean moreLines = true;
  private Ram ram = Ram.TEXT;

  @Override
  public int arguments(int opcode) {
    return takesData(opcode) || (sd && OLED_COMMANDS.contains(opcode)) ? 1 : 0;
  }

  @Override
  public boolean takesData(int opcode) {
    return re && !sd && (opcode == 0x71 || opcode == 0x72);
  }

  @Override
  public boolean addresses(int opcode) {
    return !re && opcode >= (is ? 0x80 : 0x40);
  }

  @Override
  public String command(int opcode, List<Integer> arguments) {
    if (re && (opcode & 0xFE) == 0x78) {
      sd = opcode == 0x79;
      return sd ? "open the OLED set (SD=1)" : "close the OLED set (SD=0)";
    }
    if (!arguments.isEmpty()) {
      return setting(opcode, arguments.get(0));
    }
    if (sd) {
      return UNDEFINED;
    }
    if ((opcode & 0xE0) == 0x20) {
      return functionSet(opcode);
    }
    if (re && opcode != 0x01) {
      return extended(opcode);
    }
    if (is && ((opcode & 0xF0) == 0x10 || (opcode & 0xC0) == 0x40)) {
      return UNDEFINED;
    }
    ram = CharacterWords.ramAfter(opcode, ram);
    return CharacterWords.of(opcode);
  }

  private String functionSet(int opcode) {
    re = (opcode & 2) != 0;
    String lines =
        moreLines
            ? bit(opcode, 3, "four lines", "three lines")
            : bit(opcode, 3, "two lines", "one line");
    if (re) {
      return "extended set (RE=1)"
          + bit(opcode, 2, ", CGRAM blink on", "")
          + bit(opcode, 0, ", reverse on", "");
    }
    is = (opcode & 1) != 0;
    return "basic set (RE=0), "
        + lines
        + bit(opcode, 2, ", double height on", "")
        + (is ? ", IS=1" : "");
  }

  private String extended(int opcode) {
    return switch (Integer.highestOneBit(opcode)) {
      case 0x04 ->
          bit(opcode, 1, "COM0 to 31", "COM31 to 0")
              + bit(opcode, 0, ", SEG0 to 99", ", SEG99 to 0");
      case 0x08 -> {
        moreLines = (opcode & 1) != 0;
        yield bit(opcode, 2, "6-dot font", "5-dot font")
            + bit(opcode, 1, ", inverting cursor", "")
            + (moreLines ? ", three or four lines" : ", one or two lines");
      }
      case 0x10 -> is ? mask(opcode) : format(opcode);
      case 0x80 -> "scroll left by " + Math.min(opcode & 0x3F, MOST_SCROLL) + " dots";
      default -> UNDEFINED;
    };
  }

  private String format(int opcode) {
    shiftByLines = (opcode & 1) != 0;
    return "double height is for "
        + TALL.get(opcode >> 2 & 3)
        + (shiftByLines ? "; shift by lines" : "; dot scroll");
  }

  private String mask(int opcode) {
    String lines =
        IntStream.range(0, 4)
            .filter(line -> (opcode >> line & 1) == 1)
            .mapToObj(line -> String.valueOf(line + 1))
            .collect(joining(", "));
    return (shiftByLines ? "lines that shift: " : "lines that scroll: ")
        + (lines.isEmpty() ? "none" : lines);
  }

  private static String setting(int opcode, int value) {
    return switch (opcode) {
      case 0x23 -> DriveWords.fade(value);
      case 0x71 -> value == 0x5C ? "regulator on" : value == 0 ? "regulator off" : UNDEFINED;
      case 0x72 ->
          ROMS.get(value >> 2 & 3) + ", " + USER_CHARACTERS.get(value & 3) + " user characters";
      case 0x81 -> "contrast " + Hex.of(value);
      case 0xD5 -> DriveWords.clock(value);
      case 0xD9 -> DriveWords.phases(2 * ((value & 15) + 1), value >> 4);
      case 0xDA ->
          bit(value, 4, "odd and even SEG pins", "sequential SEG pins")
              + bit(value, 5, ", sides swapped", "");
      case 0xDB -> "VCOMH level " + Hex.of(value);
      case 0xDC -> bit(value, 7, "external", "internal") + " VSL, GPIO " + GPIO.get(value & 3);
      default -> UNDEFINED;
    };
  }

  @Override
  public Ram ram() {
    return ram;
  }
}
