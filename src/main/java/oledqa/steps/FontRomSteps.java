package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import oledqa.bench.NotObserved;
import oledqa.bench.SpiBus;
import oledqa.driver.RomGlyph;
import oledqa.input.InputException;
import oledqa.picture.Dots;
import oledqa.trace.Hex;
import oledqa.trace.Trace;

/** Steps for the font ROM that shares the SPI bus with the display. */
public final class FontRomSteps {
  private static final int LONGEST_ANSWER = 1024;
  private static final int BLOCK = 4096;
  private static final int ROM_BYTES = 512 << 10;
  private static final int MOST_BYTES_SHOWN = 8;

  private final Session session;

  public FontRomSteps(Session session) {
    this.session = session;
  }

  @When("the host draws the font ROM's glyph for code {word}")
  @Meaning("Reads an ASCII or GB12345 code, in hex, and shows it at the top left.")
  public void drawGlyph(String code) {
    session.draw(
        session.profile().glass().picture(read(RomGlyph.of(Hex.parse(code, 0xFFFF)))::lit));
  }

  @Then("the font ROM gives the same {int} bytes to {trace} and to {trace}")
  @Meaning("Each trace is one selection of the ROM. The bytes must not be all alike.")
  public void sameBytes(int count, Trace one, Trace other) {
    if (count < 2 || count > LONGEST_ANSWER) {
      throw new InputException("compare from 2 to " + LONGEST_ANSWER + " bytes");
    }
    byte[] first = session.host().askFontRom(one.bytes(), count);
    byte[] second = session.host().askFontRom(other.bytes(), count);
    session.observedBy(Session.BUS);
    assertThat(IntStream.range(0, count).anyMatch(i -> first[i] != first[0]))
        .withFailMessage(() -> "the font ROM does not answer: every byte is " + Hex.of(first[0]))
        .isTrue();
    assertThat(second)
        .withFailMessage(
            () ->
                "the font ROM gives "
                    + start(first)
                    + " to '"
                    + one
                    + "', but "
                    + start(second)
                    + " to '"
                    + other
                    + "'")
        .isEqualTo(first);
  }

  @Then("the font ROM has a plausible glyph for code {word} at address {word}")
  @Meaning(
      "Neither nearly blank nor nearly solid. The address must be the one that the corrected"
          + " formula gives.")
  public void plausible(String code, String address) {
    RomGlyph glyph = RomGlyph.of(Hex.parse(code, 0xFFFF));
    if (glyph.address() != Hex.parse(address, 0xFFFFFF)) {
      throw new InputException(
          "code %s is at address %06X, not %s".formatted(code, glyph.address(), address));
    }
    int lit = read(glyph).count();
    int all = glyph.size() * glyph.size();
    session.observedBy(Session.BUS);
    assertThat(lit)
        .withFailMessage(
            () ->
                "the font ROM's glyph for code "
                    + code
                    + " has "
                    + lit
                    + " of its "
                    + all
                    + " dots lit")
        .isBetween(3, all * 3 / 4);
  }

  @Then("the font ROM holds what the approved sample's does")
  @Meaning("Compares every byte. Needs a golden capture, or a dump of an approved unit.")
  public void matchesDump() {
    // A new dump is compared with the ROM too, which proves that it was read rightly.
    session.capture().ifPresent(capture -> capture.fontRom = dump());
    byte[] approved =
        session
            .capture()
            .map(capture -> capture.fontRom)
            .or(session::approvedFontRom)
            .orElseThrow(() -> NotObserved.lacking("a dump of an approved unit's font ROM"));
    List<Integer> checksums = session.host().fontRomChecksums(approved.length, BLOCK);
    session.observedBy(Session.BUS);
    for (int block = 0; block < checksums.size(); block++) {
      int start = block * BLOCK;
      assertThat(checksums.get(block))
          .withFailMessage(
              () ->
                  "the font ROM differs from the approved sample, "
                      + firstDifference(approved, start))
          .isEqualTo(SpiBus.checksum(slice(approved, start, BLOCK)));
    }
  }

  private byte[] dump() {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    while (content.size() < ROM_BYTES) {
      content.writeBytes(
          session.host().askFontRom(RomGlyph.fastRead(content.size()), LONGEST_ANSWER));
    }
    return content.toByteArray();
  }

  private String firstDifference(byte[] approved, int block) {
    for (int from = block;
        from < Math.min(approved.length, block + BLOCK);
        from += LONGEST_ANSWER) {
      byte[] expected = slice(approved, from, LONGEST_ANSWER);
      byte[] seen = session.host().askFontRom(RomGlyph.fastRead(from), expected.length);
      int at = Arrays.mismatch(seen, expected);
      if (at >= 0) {
        return "first at address %06X: %s, not %s"
            .formatted(from + at, Hex.of(seen[at]), Hex.of(expected[at]));
      }
    }
    return "though not each time, in the 4 KB from address %06X".formatted(block);
  }

  private static byte[] slice(byte[] bytes, int from, int length) {
    return Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + length));
  }

  private Dots read(RomGlyph glyph) {
    return glyph.decode(
        session.host().askFontRom(RomGlyph.fastRead(glyph.address()), glyph.length()));
  }

  private static String start(byte[] bytes) {
    return Hex.of(bytes, MOST_BYTES_SHOWN);
  }
}
