package oledqa.steps;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import oledqa.bench.NotObserved;
import oledqa.bench.SpiBus;
import oledqa.driver.RomGlyph;
import oledqa.picture.Dots;
import oledqa.trace.Hex;
import oledqa.trace.Trace;

/** Reads the font ROM that shares the SPI bus with the display, and names what is wrong with it. */
final class FontRomCheck {
  static final int LONGEST_ANSWER = 1024;

  private static final int BLOCK = 4096;
  private static final int ROM_BYTES = 512 << 10;
  private static final int MOST_BYTES_SHOWN = 8;

  private final Session session;

  FontRomCheck(Session session) {
    this.session = session;
  }

  /** Each trace is one selection of the ROM. */
  Optional<String> disagreement(int count, Trace one, Trace other) {
    byte[] first = session.host().askFontRom(one.bytes(), count);
    byte[] second = session.host().askFontRom(other.bytes(), count);
    session.observedBy(Session.BUS);
    return Faults.when(
            IntStream.range(0, count).allMatch(i -> first[i] == first[0]),
            () -> "the font ROM does not answer: every byte is " + Hex.of(first[0]))
        .or(
            () ->
                Faults.when(
                    !Arrays.equals(first, second),
                    () ->
                        "the font ROM gives "
                            + start(first)
                            + " to '"
                            + one
                            + "', but "
                            + start(second)
                            + " to '"
                            + other
                            + "'"));
  }

  /** A glyph is neither nearly blank nor nearly solid. */
  Optional<String> implausibility(RomGlyph glyph, String code) {
    int lit = read(glyph).count();
    int all = glyph.size() * glyph.size();
    session.observedBy(Session.BUS);
    return Faults.when(
        lit < 3 || lit > all * 3 / 4,
        () ->
            "the font ROM's glyph for code "
                + code
                + " has "
                + lit
                + " of its "
                + all
                + " dots lit");
  }

  Optional<String> departureFromApproved() {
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
    return IntStream.range(0, checksums.size())
        .filter(
            block -> checksums.get(block) != SpiBus.checksum(slice(approved, block * BLOCK, BLOCK)))
        .boxed()
        .findFirst()
        .map(
            block ->
                "the font ROM differs from the approved sample, "
                    + firstDifference(approved, block * BLOCK));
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

  Dots read(RomGlyph glyph) {
    return glyph.decode(
        session.host().askFontRom(RomGlyph.fastRead(glyph.address()), glyph.length()));
  }

  private static String start(byte[] bytes) {
    return Hex.of(bytes, MOST_BYTES_SHOWN);
  }
}
