@for:font-rom @section:font-rom @defect:malfunction @aql:major
Feature: Font ROM
  The GT21L16T1W shares SDI and SCL with the display, and has a chip select of its own.
  051D88 is the letter A of the 7x8 font.

  Background:
    Given the module is started

  @id:ROM-01 @incoming @gate
  Scenario: READ and FAST_READ, with its dummy byte, give the same bytes
    03 is READ and 0B is FAST_READ. Each is followed by the address of the A, and 0B by a dummy byte
    too.

    Then the font ROM gives the same 8 bytes to "03 05 1D 88" and to "0B 05 1D 88 00"

  @id:ROM-02
  Scenario Outline: The address counts on <how>
    The early read, a READ (03) or FAST_READ (0B), starts before an address and clocks bytes up to it;
    the direct one starts at it. So 051D80 and 8 bytes, and 051C80 and 264 after the dummy, reach
    051D88; 00FFE0 and 32 reach 010000.

    Then the font ROM gives the same 32 bytes to "<early>" and to "<direct>"

    Examples:
      | how                        | early                 | direct      |
      | from one glyph to the next | 03 05 1D 80 00*8      | 03 05 1D 88 |
      | over a carry into bit 16   | 03 00 FF E0 00*32     | 03 01 00 00 |
      | in a FAST_READ too         | 0B 05 1C 80 00 00*264 | 03 05 1D 88 |

  @id:ROM-03 @incoming @gate @section:pins
  Scenario: Each chip ignores what is sent to the other
    The ROM is given READ, 03, twice, for address 00A7AE.
    To the display, A7 and AE in this address would mean inverse and off.

    When the host draws an irregular pattern
    Then the font ROM gives the same 32 bytes to "03 00 A7 AE" and to "03 00 A7 AE"
    When the suspect is "the display's chip select (CS#)"
    Then the glass shows an irregular pattern

  @id:ROM-04 @incoming @defect:missing-dot
  Scenario: Glyphs lie where the corrected formulas put them
    As printed, the symbol formula would put A3C1 at 0004BC.

    Then the font ROM has a plausible glyph for code 41 at address 051D88
    And the font ROM has a plausible glyph for code 7E at address 051F70
    And the font ROM has a plausible glyph for code A3C1 at address 001B80
    And the font ROM has a plausible glyph for code B0A1 at address 0081C0

  @id:ROM-05
  Scenario Outline: The glyph for <character> shows on the glass
    The ROM holds rows and the display takes columns, so the host transposes it.

    When the host draws the font ROM's glyph for code <code>
    Then the glass lights
    And the glass shows what was drawn

    Examples:
      | character           | code |
      | A                   | 41   |
      | the first ideograph | B0A1 |

  @id:ROM-06 @incoming @golden @defect:missing-dot
  Scenario: The content is that of the approved sample
    Reading it takes a while, in which the glass can warm up.

    When the host draws all dots
    Then the font ROM holds what the approved sample's does
