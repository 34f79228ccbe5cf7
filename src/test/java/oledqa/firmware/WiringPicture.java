package oledqa.firmware;

import static oledqa.firmware.Schematic.RESISTOR_LENGTH;
import static oledqa.firmware.Schematic.TAG_LENGTH;

import java.util.List;
import java.util.Map;

/** Draws the relay jig's wiring, with every pin of the Mega taken from the firmware's table. */
final class WiringPicture {
  private static final int WIDTH = 1000;
  private static final int LEFT = 20;
  private static final int ROW = 24;
  private static final int SHIFTER = 300;
  private static final int SHIFTER_WIDTH = 250;
  private static final int SOCKET = 840;
  private static final int SOCKET_WIDTH = 140;
  private static final int SERIES_OHMS = 100;
  private static final int PULL_DOWN_OHMS = 10_000;

  private static final Map<String, String> AT_SOCKET =
      Map.of("RW", "R/W", "SCK", "SCL of SPI", "SCL", "SCL of I2C");

  private final PinTable table;
  private final Schematic sheet = new Schematic();
  private int y = 28;

  private WiringPicture(PinTable table) {
    this.table = table;
  }

  static String of(PinTable table) {
    WiringPicture picture = new WiringPicture(table);
    picture.key();
    picture.signals();
    picture.rails();
    picture.rest();
    return picture.sheet.svg(WIDTH, picture.y, "The wiring of the relay jig");
  }

  private void heading(String title, String note) {
    sheet.text(LEFT, y, "title", title);
    sheet.text(LEFT, y + 22, "note", note);
    y += 54;
  }

  private void key() {
    heading(
        "The oledqa relay jig",
        "A design on paper: it has not been built. Labels with the same name are joined by wire.");
    String[][] keys = {
      {"Dn, An", "a pin of the Mega"},
      {"5V", "the Mega's 5V pin"},
      {"VIO", "COM of relay 1"},
      {"GND", "the ground of the Mega, every board, the socket and the supply"}
    };
    for (int i = 0; i < keys.length; i++) {
      sheet.tag(LEFT + 185 * i, y, keys[i][0]);
      sheet.text(LEFT + 185 * i + 55, y, "small", keys[i][1]);
    }
    y += 45;
  }

  private void signals() {
    heading(
        "1. Signals",
        "Four SN74LVC8T245 boards. Side A faces the Mega, and side B the socket."
            + " Names inside a grey box are that board's own.");
    shifter("U1", "data", 9);
    direction("DATA_DIR");
    drive(List.of("DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7"), false);
    shifter("U2", "control", 9);
    direction("CONTROL_DIR");
    drive(List.of("RS", "RW", "E", "SDI", "SCK", "DC", "CS", "CS_G"), false);
    shifter("U3", "reset and I2C", 5);
    fixed("DIR", "5V");
    fixed("A4 to A8", "GND");
    drive(List.of("RES", "SCL", "SDA"), true);
    shifter("U4", "what comes back", 6);
    sheet.text(SHIFTER + SHIFTER_WIDTH - 8, y, "end", "B5 to B8");
    sheet.wire(SHIFTER + SHIFTER_WIDTH, y, SHIFTER + SHIFTER_WIDTH + 30, y);
    sheet.tag(SHIFTER + SHIFTER_WIDTH + 30, y, "GND");
    fixed("DIR", "GND");
    sheet.wire(650, y + ROW, 650, y);
    sheet.joint(650, y + ROW);
    sheet.resistorTo(650, y, 47_000, "VIO");
    y += ROW;
    List<String> sensed = List.of("SDO", "RES", "SCL", "SDA");
    for (int i = 0; i < sensed.size(); i++) {
      line(table.pin(sensed.get(i) + "_SENSE"), i + 1, sensed.get(i));
      y += ROW;
    }
    y += 35;
  }

  /** The box, and the four pins that every shifter has alike. */
  private void shifter(String name, String job, int rows) {
    int right = SHIFTER + SHIFTER_WIDTH;
    y += 8;
    sheet.box(SHIFTER, y - 14, SHIFTER_WIDTH, (rows + 2) * ROW + 4, "board");
    sheet.text(SHIFTER + SHIFTER_WIDTH / 2, y + 3 * ROW, "title middle", name);
    sheet.text(SHIFTER + SHIFTER_WIDTH / 2, y + 4 * ROW, "note middle", job);
    sheet.text(right - 8, y, "end", "VCCB");
    sheet.wire(right, y, right + 30, y);
    sheet.tag(right + 30, y, "VIO");
    fixed("VCCA", "5V");
    fixed("GND and OE#", "GND");
  }

  private void fixed(String pin, String net) {
    sheet.wire(SHIFTER - 30, y, SHIFTER, y);
    sheet.tag(SHIFTER - 30 - TAG_LENGTH, y, net);
    sheet.text(SHIFTER + 8, y, "plain", pin);
    y += ROW;
  }

  private void direction(String pin) {
    pullDown();
    fixed("DIR", table.pin(pin));
  }

  private void pullDown() {
    sheet.wire(LEFT + 40, y, SHIFTER - 30 - TAG_LENGTH, y);
    sheet.tag(LEFT + 20, y, "GND");
    sheet.resistor(LEFT + 95, y, PULL_DOWN_OHMS);
  }

  private void drive(List<String> signals, boolean pulledDown) {
    for (int i = 0; i < signals.size(); i++) {
      String signal = signals.get(i);
      if (pulledDown) {
        pullDown();
      }
      line(table.pin(signal), i + 1, signal);
      // The module must be able to pull SDA low against its shifter.
      sheet.resistor(670, y, signal.equals("SDA") ? 2200 : SERIES_OHMS);
      y += ROW;
    }
    y += 8;
  }

  private void line(String pin, int bit, String signal) {
    sheet.wire(SHIFTER - 30, y, SHIFTER, y);
    sheet.tag(SHIFTER - 30 - TAG_LENGTH, y, pin);
    sheet.text(SHIFTER + 8, y, "plain", "A" + bit);
    sheet.text(SHIFTER + SHIFTER_WIDTH - 8, y, "end", "B" + bit);
    sheet.wire(SHIFTER + SHIFTER_WIDTH, y, SOCKET, y);
    socket(y, AT_SOCKET.getOrDefault(signal, signal));
  }

  private void socket(int at, String pin) {
    sheet.label(SOCKET, at, SOCKET_WIDTH, "socket", "Socket: " + pin);
  }

  private void rails() {
    heading(
        "2. Rails",
        "The relays are drawn at rest. Join each output's minus terminal to GND at the socket.");
    y += 28;
    rail(0, "LOGIC", "logic");
    rail(1, "PUMP", "pump");
    rail(2, "PANEL", "panel");
  }

  private void rail(int channel, String name, String role) {
    int relay = 300;
    sheet.wire(LEFT + 130, y, relay, y);
    sheet.label(LEFT, y, 130, "lab", "Supply for " + role + ", +");
    divider(170, name + "_FEED");
    sheet.box(relay, y - 16, 130, 76, "board");
    sheet.text(relay + 6, y, "plain", "NO");
    sheet.text(relay + 124, y, "end", "COM");
    sheet.text(relay + 124, y + 44, "end", "NC");
    sheet.text(relay + 6, y + 44, "name", "Relay " + (channel + 1));
    sheet.wire(relay + 30, y, relay + 45, y);
    sheet.wire(relay + 88, y, relay + 80, y, relay + 52, y + 24, relay + 90, y + 24);
    sheet.wire(relay + 90, y + 24, relay + 90, y + 44, relay + 100, y + 44);
    sheet.wire(relay + 130, y, SOCKET, y);
    sheet.label(
        530, y, 150, "lab", channel == 0 ? "Multimeter: I in, LO out" : "Multimeter, or a wire");
    socket(y, "channel " + channel);
    divider(730, name + "_VOLTS");
    int contact = relay + 130;
    switch (channel) {
      case 0 -> {
        sheet.wire(contact + 35, y, contact + 35, y - 20);
        sheet.joint(contact + 35, y);
        sheet.tag(contact + 35 - TAG_LENGTH / 2, y - 24, "VIO");
        sheet.resistorTo(contact, y + 44, SERIES_OHMS, "GND");
      }
      case 1 -> sheet.resistorTo(contact, y + 44, 1000, table.pin("PUMP_BLEED"));
      default -> {
        sheet.wire(contact, y + 44, contact + 100, y + 44, contact + 100, y + 90, contact, y + 90);
        sheet.resistor(contact + 15, y + 44, 1000);
        sheet.box(relay, y + 74, 130, 60, "board");
        sheet.text(relay + 6, y + 118, "name", "Relay 4");
        sheet.text(relay + 6, y + 90, "note", "NO: unused");
        sheet.text(relay + 124, y + 90, "end", "COM");
        sheet.text(relay + 124, y + 118, "end", "NC");
        sheet.wire(contact, y + 118, contact + 30, y + 118);
        sheet.tag(contact + 30, y + 118, "GND");
        y += 25;
      }
    }
    y += 145;
  }

  /** Hangs down from the rail at x. */
  private void divider(int x, String pin) {
    sheet.wire(x, y, x, y + 105);
    sheet.wire(x, y + 53, x + 40, y + 53);
    sheet.joint(x, y);
    sheet.joint(x, y + 53);
    sheet.resistor(x - RESISTOR_LENGTH / 2, y + 29, 1000 * table.number("DIVIDER_TOP_KILOHMS"));
    sheet.resistor(x - RESISTOR_LENGTH / 2, y + 77, 1000 * table.number("DIVIDER_BOTTOM_KILOHMS"));
    sheet.tag(x + 40, y + 53, table.pin(pin));
    sheet.tag(x - TAG_LENGTH / 2, y + 107, "GND");
  }

  private void rest() {
    heading(
        "3. The relay board's inputs, the adaptor and the switch",
        "A low input must close a relay. Leave the board's JD-VCC jumper on, and D13 unwired.");
    int top = y;
    sheet.box(SHIFTER, y - 14, 130, 6 * ROW + 4, "board");
    sheet.text(SHIFTER + 122, y + 2 * ROW, "name end", "Relay");
    sheet.text(SHIFTER + 122, y + 3 * ROW - 6, "name end", "board");
    fixed("VCC", "5V");
    List<String> relays = List.of("LOGIC", "PUMP", "PANEL", "FLOAT");
    for (int i = 0; i < relays.size(); i++) {
      fixed("IN" + (i + 1), table.pin(relays.get(i) + "_RELAY"));
    }
    fixed("GND", "GND");

    int x = 500;
    sheet.wire(x, top, x + 160, top);
    sheet.tag(x, top, "3V3");
    sheet.tag(x + 160, top, table.pin("REFERENCE"));

    sheet.wire(x, top + 40, SOCKET, top + 40);
    sheet.tag(x, top + 40, "5V");
    sheet.resistor(x + 76, top + 40, table.number("ADAPTOR_PULL_UP_OHMS"));
    sheet.tag(x + 160, top + 40, table.pin("ADAPTOR"));
    socket(top + 40, "ID");

    sheet.wire(x + 160, top + 80, SOCKET, top + 80);
    sheet.tag(x + 160, top + 80, "GND");
    socket(top + 80, "ground");

    sheet.wire(x, top + 120, x + 85, top + 120, x + 118, top + 106);
    sheet.wire(x + 120, top + 120, x + 160, top + 120);
    sheet.tag(x, top + 120, table.pin("SEATED"));
    sheet.tag(x + 160, top + 120, "GND");
    sheet.text(x + 218, top + 120, "note", "The switch is closed while a module is seated.");
    y += 10;
  }
}
