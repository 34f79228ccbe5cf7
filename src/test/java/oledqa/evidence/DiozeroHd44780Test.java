package oledqa.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.LcdConnection;
import java.time.Duration;
import java.util.function.ObjIntConsumer;
import oledqa.bench.Bench;
import oledqa.bench.Register;
import oledqa.picture.Dots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The diozero library's HD44780 driver, unmodified, on the emulated pins. It has only 4 bits. */
class DiozeroHd44780Test {
  /** What the driver sleeps after each change of its pins. */
  private static final Duration OWN_PACE = Duration.ofNanos(50_000);

  /** Four changes make a byte, so this leaves a WS0010 the 6.2 ms that its clear may take. */
  private static final Duration SLOW_PACE = Duration.ofMillis(2);

  private Unit unit;
  private Bench bench;

  @ParameterizedTest
  @ValueSource(strings = {"MCOB", "WEH", "WEH random-ram slow-instructions power-on-decrement"})
  void drivesAWs0010(String name) {
    power(name);

    exercise(connect(SLOW_PACE, this::strobe));
  }

  /** It allows a clear 1 ms, and the WS0010's datasheet 6.2 ms. */
  @Test
  void atItsOwnPaceLosesTheTextThatFollowsAClear() {
    power("WEH");
    HD44780Lcd lcd = connect(OWN_PACE, this::strobe);
    bench.clock().pause(Duration.ofMillis(1));

    lcd.addText("Lost");
    bench.clock().pause(Duration.ofMillis(5));
    lcd.cursorOff().addText("Kept");

    assertGlass("\"Kept\"");
    assertThat(bench.takeMisuse()).singleElement().asString().contains("still busy");
  }

  /** The bus width is strapped, so 0F arrives as 00 and F0, and the display never comes on. */
  @Test
  void cannotLightTheUs2066Module() {
    power("MI");

    connect(SLOW_PACE, this::strobe).setText(0, "Hello");

    assertGlass("dark");
  }

  /** A US2066 comes up with four lines, the second at 20, where the driver expects it at 40. */
  @Test
  void withItsNibblesJoinedMissesTheSecondLineOfAUs2066() {
    power("MI");
    HD44780Lcd lcd = connect(SLOW_PACE, new NibbleJoiner()).cursorOff();

    lcd.setText(0, "Hello");
    lcd.setText(1, "world");

    assertGlass("\"Hello\"");
  }

  @Test
  void withItsNibblesJoinedDrivesAUs2066ThatIsSetToTwoLines() {
    power("MI");
    for (int command : new int[] {0x3A, 0x08, 0x38}) {
      strobe(Register.COMMAND, command);
      bench.clock().pause(SLOW_PACE);
    }

    exercise(connect(SLOW_PACE, new NibbleJoiner()));
  }

  private void exercise(HD44780Lcd lcd) {
    lcd.displayControl(true, true, false).setCursorPosition(2, 1);
    assertGlass("x 10-14, y 15");
    lcd.cursorOff().setText(0, "Hello");
    lcd.setText(1, "world");
    assertGlass("\"Hello\" \"world\"");
    lcd.shiftDisplayLeft();
    assertGlass("\"ello\" \"orld\"");
    lcd.shiftDisplayRight().shiftDisplayRight();
    assertGlass("\" Hello\" \" world\"");
    lcd.returnHome().moveCursorRight().addText('a');
    assertGlass("\"Hallo\" \"world\"");
    lcd.displayOff();
    assertGlass("dark");
    lcd.displayOn().clear().entryModeControl(false, false).setCursorPosition(2, 0).addText("abc");
    assertGlass("\"cba\"");
    lcd.clear().createChar(3, new byte[] {0x1F, 0x10, 0x10, 0, 0, 0, 0, 0x01});
    lcd.setCursorPosition(1, 1).addText(3);
    assertGlass("x 5-9, y 8; x 5, y 9-10; x 9, y 15");
    assertThat(bench.takeMisuse()).isEmpty();
  }

  private void power(String name) {
    unit = Unit.of(name);
    bench = unit.powered();
  }

  private HD44780Lcd connect(Duration pace, ObjIntConsumer<Register> module) {
    return new HD44780Lcd(new Pins(pace, module), unit.part().glass().columns(), 2);
  }

  private void strobe(Register register, int lines) {
    bench.parallel().write(register, lines);
  }

  private void assertGlass(String picture) {
    bench.clock().pause(Duration.ofMillis(200));
    Dots seen = bench.sight().look().dots();
    assertThat(seen).isEqualTo(unit.picture(picture));
  }

  /** Makes bytes of the driver's nibbles, after the four lone ones with which it starts. */
  private final class NibbleJoiner implements ObjIntConsumer<Register> {
    private int strobes;
    private int high;

    @Override
    public void accept(Register register, int lines) {
      if (++strobes <= 4) {
        strobe(register, lines);
      } else if (strobes % 2 == 1) {
        high = lines;
      } else {
        strobe(register, high | lines >> 4);
      }
    }
  }

  /**
   * A port with DB7 to DB4 on its high bits, latched as E falls. The driver's sleeps do not reach
   * the bench's clock, so each change of the pins takes a set time instead.
   */
  private final class Pins implements LcdConnection {
    private final Duration pace;
    private final ObjIntConsumer<Register> module;
    private boolean enabled;

    Pins(Duration pace, ObjIntConsumer<Register> module) {
      this.pace = pace;
      this.module = module;
    }

    @Override
    public void write(byte port) {
      boolean wasEnabled = enabled;
      enabled = (port >> getEnableBit() & 1) == 1;
      if (wasEnabled && !enabled) {
        boolean data = (port >> getRegisterSelectBit() & 1) == 1;
        module.accept(data ? Register.DATA : Register.COMMAND, port & 0xF0);
      }
      bench.clock().pause(pace);
    }

    @Override
    public boolean isDataInHighNibble() {
      return true;
    }

    @Override
    public int getRegisterSelectBit() {
      return 0;
    }

    @Override
    public int getDataReadWriteBit() {
      return 1;
    }

    @Override
    public int getEnableBit() {
      return 2;
    }

    @Override
    public int getBacklightBit() {
      return 3;
    }

    @Override
    public void close() {}
  }
}
