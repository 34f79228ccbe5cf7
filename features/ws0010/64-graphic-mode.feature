@for:ws0010 @section:functions @defect:malfunction @aql:major
Feature: WS0010 graphic mode and DC-DC switch

  @id:WS-GFX-07 @disputed @section:instructions
  Scenario Outline: <what> survives a visit to graphic mode
    The specification does not say whether the RAMs overlap.

    Given the module is started
    When the host sends "<write>" (<written>)
    And the host sends "08 1F 17 0C" (graphic mode, and back)
    Then sending "<read>" reads "<bytes>" (go back there; read both bytes)

    Examples:
      | what             | write        | read   | bytes | written                          |
      | Text             | 80 d:41 d:42 | 80 R R | 41 42 | AB at address 00                 |
      | A user character | 40 d:15 d:0A | 40 R R | 15 0A | the top two rows of character 00 |

  @id:WS-GFX-08 @disputed @section:instructions
  Scenario: A picture survives a visit to character mode
    The specification does not say whether the RAMs overlap.

    Given the module is started
    When the host sends "08 1F 40 80 d:00*100 41 80 d:00*100" (display off; graphic mode; blank both halves)
    And the host sends "40 80 d:01" (upper half, column 0; its top dot)
    And the host sends "17 1F 0C" (character mode, and back)
    Then the glass shows only "x 0, y 0"

  Rule: 80 plus x sets the column, 40 or 41 the upper or lower half, and bit 0 is the top dot

    Background:
      Given the module is started
      When the host sends "08 1F 40 80 d:00*100 41 80 d:00*100 0C" (graphic mode, blanked)

    @id:WS-GFX-02 @inferred
    Scenario Outline: <trace> lights <dots>
      That x advances after each byte, and where columns fall on character glass, are not printed;
      both come from public drivers.

      When the host sends "<trace>" (<meaning>)
      Then the glass shows only "<dots>"

      Examples:
        | trace                | dots                         | meaning                                                 |
        | 40 80 d:01           | x 0, y 0                     | upper half, column 0; its top dot                       |
        | 40 83 d:80           | x 3, y 7                     | upper half, column 3; its bottom dot                    |
        | 41 80 d:01           | x 0, y 8                     | lower half, column 0; its top dot                       |
        | A7 41 d:F0           | x 39, y 12-15                | column 39, lower half; its bottom four dots             |
        | 40 81 d:01 d:02 d:04 | x 1, y 0; x 2, y 1; x 3, y 2 | upper half, from column 1; three dots, each a row lower |

      @for:graphic-glass
      Examples: The last four columns
        | trace        | dots           | meaning                                      |
        | 40 E0 d:FF*4 | x 96-99, y 0-7 | upper half, from column 96; four lit columns |
        | 41 E3 d:FF   | x 99, y 8-15   | lower half, column 99; one lit column        |

    @id:WS-GFX-03 @section:instructions
    Scenario: 17 returns to character mode
      When the host sends "40 80 d:FF" (light the upper half of column 0)
      And the host sends "08 17 01 02 0C" (display off; character mode; clear; home; display on)
      And the host writes "TEXT"
      Then the glass shows "TEXT"

    @id:WS-GFX-04 @disputed @section:instructions
    Scenario: Clear blanks the graphic RAM
      Clear is specified only for DDRAM, but some drivers rely on this.

      When the host sends "40 80 d:FF*8 01" (light the upper half of columns 0 to 7; clear)
      Then the glass shows no dots

    @id:WS-GFX-05 @disputed
    Scenario: Each half of a column reads back once it is chosen
      The specification describes reads for the character RAMs only.

      When the host sends "40 85 d:12 41 85 d:34" (column 5: 12 in its upper half, 34 in its lower)
      Then sending "85 40 R 85 41 R" reads "12 34" (read the upper half of column 5, then the lower)

    @id:WS-GFX-06 @disputed
    Scenario: A byte past column 99 does not land in the other half
      The specification does not say, and one driver relies on the opposite.

      When the host sends "40 E3 d:00 d:FF" (upper half, column 99; a dark byte, then a lit one past the end)
      Then the glass shows no dots

  Rule: 13 turns the DC-DC converter off, and 17 turns it on

    Background:
      Given the module is started
      When the host draws a checkerboard
      And the luminance is noted
      And the host sends "13" (converter off)

    @id:WS-PWR-01 @disputed @section:instructions
    Scenario: The glass dims or darkens with the converter off
      The datasheet does not say how much light is left.

      Then the luminance has fallen

    @id:WS-PWR-02 @inferred @section:instructions
    Scenario: The picture and its brightness return with the converter
      Only the switch is printed; that the picture returns as it was comes from a driver that dims with
      it.

      When the host sends "17" (converter on)
      Then the glass shows a checkerboard
      And the luminance has not changed

    @id:WS-PWR-03 @disputed @section:instructions
    Scenario: The picture can still be seen with the converter off
      The datasheet does not say, but one driver uses this as a dim level.

      Then the glass shows a checkerboard
