package oledqa.driver;

import static java.util.Map.entry;
import static oledqa.driver.Decoder.bit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oledqa.trace.Hex;

/** Names an SSD1306's commands. */
final class Ssd1306Decoder implements Decoder {
  private static final Map<Integer, String> PLAIN =
      Map.ofEntries(
          entry(0x2E, "stop scrolling"),
          entry(0x2F, "start scrolling"),
          entry(0xA0, "segment remap off"),
          entry(0xA1, "segment remap on"),
          entry(0xA4, "show the RAM"),
          entry(0xA5, "light everything"),
          entry(0xA6, "normal picture"),
          entry(0xA7, "inverse"),
          entry(0xAE, "display off"),
          entry(0xAF, "display on"),
          entry(0xC0, "forward scan"),
          entry(0xC8, "reversed scan"),
          entry(0xE3, "no operation"));
  private static final List<String> MODES = List.of("horizontal", "vertical", "page", "an invalid");
  private static final List<Integer> FRAMES_A_STEP = List.of(5, 64, 128, 256, 3, 4, 25, 2);

  @Override
  public int arguments(int opcode) {
    return Ssd1306Dialect.arguments(opcode);
  }

  @Override
  public boolean addresses(int opcode) {
    return opcode < 0x20 || (opcode & 0xF8) == 0xB0;
  }

  /** A column's two nibbles are named as one number where they come together. */
  @Override
  public String address(List<Integer> opcodes) {
    List<String> words = new ArrayList<>();
    int next = 0;
    while (next < opcodes.size()) {
      int one = opcodes.get(next++);
      if (one < 0x20 && next < opcodes.size() && (one ^ opcodes.get(next)) >> 4 == 1) {
        int other = opcodes.get(next++);
        words.add("column " + ((Math.max(one, other) & 15) * 16 + Math.min(one, other)));
      } else {
        words.add(plain(one));
      }
    }
    return String.join(", ", words);
  }

  @Override
  public String command(int opcode, List<Integer> arguments) {
    if (arguments.isEmpty()) {
      return plain(opcode);
    }
    int first = arguments.get(0);
    int last = arguments.get(arguments.size() - 1);
    return switch (opcode) {
      case 0x20 -> MODES.get(first & 3) + " mode";
      case 0x21 -> "columns " + (first & 0x7F) + "-" + (last & 0x7F);
      case 0x22 -> "pages " + (first & 7) + "-" + (last & 7);
      case 0x23 -> DriveWords.fade(first);
      case 0x26, 0x27 -> scroll(opcode == 0x26, arguments);
      case 0x29, 0x2A -> scroll(opcode == 0x29, arguments) + ", and up by " + (last & 0x3F);
      case 0x81 -> "contrast " + Hex.of(first);
      case 0x8D -> bit(first, 2, "pump on", "pump off");
      case 0xA3 -> "scroll area of " + (last & 0x7F) + " rows, from row " + (first & 0x3F);
      case 0xA8 -> "scan " + ((first & 0x3F) + 1) + " rows";
      case 0xAD ->
          bit(first, 4, "internal IREF, " + bit(first, 5, "30 uA", "19 uA"), "external IREF");
      case 0xD3 -> "offset " + (first & 0x3F);
      case 0xD5 -> DriveWords.clock(first);
      case 0xD6 -> bit(first, 0, "zoom on", "zoom off");
      case 0xD9 -> DriveWords.phases(first & 15, first >> 4);
      case 0xDA ->
          bit(first, 4, "alternating pads", "sequential pads") + bit(first, 5, ", swapped", "");
      case 0xDB -> "VCOMH level " + Hex.of(first);
      default -> UNDEFINED;
    };
  }

  private static String plain(int opcode) {
    if (opcode < 0x20) {
      return bit(opcode, 4, "column's high nibble ", "column's low nibble ") + (opcode & 15);
    }
    if ((opcode & 0xC0) == 0x40) {
      return "start line " + (opcode & 0x3F);
    }
    return (opcode & 0xF8) == 0xB0 ? "page " + (opcode & 7) : PLAIN.getOrDefault(opcode, UNDEFINED);
  }

  private static String scroll(boolean right, List<Integer> arguments) {
    return "set up a scroll: pages "
        + (arguments.get(1) & 7)
        + "-"
        + (arguments.get(3) & 7)
        + (right ? " right" : " left")
        + ", every "
        + FRAMES_A_STEP.get(arguments.get(2) & 7)
        + " frames";
  }

  @Override
  public Ram ram() {
    return Ram.DOTS;
  }
}
