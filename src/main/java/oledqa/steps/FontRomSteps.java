package oledqa.steps;

import static oledqa.steps.Faults.assertNone;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import oledqa.driver.RomGlyph;
import oledqa.input.InputException;
import oledqa.trace.Hex;
import oledqa.trace.Trace;

/** Steps for the font ROM that shares the SPI bus with the display. */
public final class FontRomSteps {
  private final Session session;
  private final FontRomCheck rom;

  public FontRomSteps(Session session) {
    this.session = session;
    this.rom = new FontRomCheck(session);
  }

  @When("the host draws the font ROM's glyph for code {word}")
  @Meaning("Reads an ASCII or GB12345 code, in hex, and shows it at the top left.")
  public void drawGlyph(String code) {
    session.draw(
        session.profile().glass().picture(rom.read(RomGlyph.of(Hex.parse(code, 0xFFFF)))::lit));
  }

  @Then("the font ROM gives the same {int} bytes to {trace} and to {trace}")
  @Meaning("Each trace is one selection of the ROM. The bytes must not be all alike.")
  public void sameBytes(int count, Trace one, Trace other) {
    if (count < 2 || count > FontRomCheck.LONGEST_ANSWER) {
      throw new InputException("compare from 2 to " + FontRomCheck.LONGEST_ANSWER + " bytes");
    }
    assertNone(rom.disagreement(count, one, other));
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
    assertNone(rom.implausibility(glyph, code));
  }

  @Then("the font ROM holds what the approved sample's does")
  @Meaning("Compares every byte. Needs a golden capture, or a dump of an approved unit.")
  public void matchesDump() {
    assertNone(rom.departureFromApproved());
  }
}
