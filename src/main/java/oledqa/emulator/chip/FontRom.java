package oledqa.emulator.chip;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Lettering;
import oledqa.emulator.unit.Specimen;
import oledqa.font.StandInFontRom;

/** The GT21L16T1W font ROM, with stand-in content. */
public final class FontRom {
  private static final int READ = 0x03;
  private static final int FAST_READ = 0x0B;
  private static final int ADDRESS_END = 4;

  private final byte[] content;
  private final Consumer<String> misuse;

  public FontRom(Specimen specimen, Consumer<String> misuse) {
    this.misuse = misuse;
    this.content = new Lettering(specimen.glyphStyle()).fontRom();
    if (specimen.has(FaultKind.FONT_ROM_BLANK)) {
      Arrays.fill(content, (byte) 0xFF);
    }
    specimen
        .faults(FaultKind.FONT_ROM_BIT)
        .forEach(fault -> content[fault.hex(0)] ^= (byte) (1 << fault.whole(1)));
  }

  /**
   * One period of its chip select low: the host sends some bytes, then listens. The address counts
   * on through both, and SDO floats high until the data begins.
   */
  public byte[] exchange(byte[] sent, int answerLength) {
    byte[] answer = new byte[answerLength];
    Arrays.fill(answer, (byte) 0xFF);
    if (sent.length < ADDRESS_END || (sent[0] != READ && sent[0] != FAST_READ)) {
      misuse.accept("the font ROM takes only 03 or 0B, and then three address bytes");
      return answer;
    }
    int address = ByteBuffer.wrap(sent).getInt() & 0xFFFFFF;
    int dataStart = sent[0] == FAST_READ ? ADDRESS_END + 1 : ADDRESS_END;
    for (int i = Math.max(0, dataStart - sent.length); i < answerLength; i++) {
      answer[i] = content[(address + sent.length - dataStart + i) & (StandInFontRom.SIZE - 1)];
    }
    return answer;
  }
}
