@for:us2066 @section:instructions @defect:malfunction @aql:major
Feature: US2066 double height, shift, scroll and effects
  Character 00 is a single dot at its top left, so that each picture shows just where it went.
  A cell is 5 dots wide and 8 high, so column n starts at x = 5(n - 1), and line 2 at y 8. 3A opens
  the extended command set (RE=1), and 38 closes it.

  Background:
    Given the module is started
    When the host sends "40 d:10 d:00*7 80" (define character 00 as that dot; back to address 00)

  @id:US-DBL-01 @inferred
  Scenario: Double height stretches line 1 over both rows
    Which line is stretched is not printed; it comes from the controller's specification.

    When the host sends "48 d:00*7 d:01" (character 01: a dot at its bottom right)
    And the host sends "80 d:00 d:01 C5 d:00 3C" (both on line 1, and 00 in column 6 of line 2; double height on)
    Then the glass shows only "x 0, y 0-1; x 9, y 14-15"
    When the host sends "38" (double height off)
    Then the glass shows only "x 0, y 0; x 9, y 7; x 25, y 8"

  @id:US-DBL-02
  Scenario Outline: Four lines with UD=<UD>: <format>, <half> half
    Four lines make a picture 32 rows high, and the glass shows 16 of them. Each line has one dot on
    its top row: line 1 at x 0, line 2 at x 5, line 3 at x 10 and line 4 at x 15. A tall line takes 16
    rows, makes its dot two rows high and pushes the lines below it down. Reversing the COM scan
    brings the lower half onto the glass upside down, with row r at y = 31 - r; how that looks depends
    on wiring that is not printed.
    The formats are not printed either; they come from the controller's specification.

    When the host sends "3A 09 38 01" (four lines; clear)
    And the host sends "d:00 A1 d:00 C2 d:00 E3 d:00" (a dot in column n of each line n)
    And the host sends "3A <byte>" (RE=1; UD=<UD>: <format>)
    And the host sends "<scan>" (the COM scan that shows the <half> half)
    And the host sends "3C" (RE=0; double height on)
    Then the glass shows only "<dots>"

    @inferred
    Examples:
      | UD | byte | format                 | half  | scan | dots                 | because                                      |
      | 00 | 10   | line 3 is tall         | upper | 06   | x 0, y 0; x 5, y 8   | lines 1 and 2 start on rows 0 and 8          |
      | 01 | 14   | line 2 is tall         | upper | 06   | x 0, y 0; x 5, y 8-9 | line 1 starts on row 0, tall line 2 on row 8 |
      | 10 | 18   | lines 1 and 2 are tall | upper | 06   | x 0, y 0-1           | tall line 1 fills rows 0-15                  |
      | 11 | 1C   | line 1 is tall         | upper | 06   | x 0, y 0-1           | tall line 1 fills rows 0-15                  |

    @disputed
    Examples:
      | UD | byte | format                 | half  | scan | dots                 | because                               |
      | 00 | 10   | line 3 is tall         | lower | 04   | x 10, y 14-15        | tall line 3 starts on row 16          |
      | 01 | 14   | line 2 is tall         | lower | 04   | x 10, y 7            | line 3 starts on row 24               |
      | 10 | 18   | lines 1 and 2 are tall | lower | 04   | x 5, y 14-15         | tall line 2 starts on row 16          |
      | 11 | 1C   | line 1 is tall         | lower | 04   | x 5, y 15; x 10, y 7 | lines 2 and 3 start on rows 16 and 24 |

  @id:US-DBL-03 @disputed
  Scenario: Three lines with UD=11: line 1 is tall
    The specification allows it, but draws the formats for four lines.

    When the host sends "3A 09 1C 30 01" (three lines, with UD=11; clear)
    And the host sends "d:00 A1 d:00 34" (a dot on lines 1 and 2; double height on)
    Then the glass shows only "x 0, y 0-1"

  @id:US-SHF-01
  Scenario Outline: Shift mask <mask> moves <lines>
    Both dots start at x 10, and a shift moves a line one cell, which is 5 dots.

    When the host sends "82 d:00 C2 d:00" (a dot in column 3 of each line)
    And the host sends "3A 1D 39 3A <byte> 38" (shift by lines, DH'=1; IS=1; mask <mask>, with line 1 on the right)
    And the host sends "<shift>" (<action>)
    Then the glass shows only "<dots>"

    Examples:
      | mask | byte | lines                  | shift   | dots                 | action                        |
      | 0001 | 11   | line 1 alone           | 18      | x 5, y 0; x 10, y 8  | shift left                    |
      | 0010 | 12   | line 2 alone           | 1C      | x 10, y 0; x 15, y 8 | shift right                   |
      | 0000 | 10   | neither line           | 18      | x 10, y 0; x 10, y 8 | shift left                    |
      | 0001 | 11   | line 1 alone, on entry | 07 d:20 | x 5, y 0; x 10, y 8  | entry shift on; write a space |

  @id:US-SHF-02 @disputed
  Scenario: The shift mask does not apply while dot scroll is chosen
    The specification does not say.

    When the host sends "82 d:00 C2 d:00" (a dot in column 3 of each line)
    And the host sends "3A 1D 39 3A 11 38" (shift by lines, DH'=1; IS=1; a mask for line 1 alone)
    And the host sends "3A 1C 38 18" (dot scroll, DH'=0; shift left, which moves both lines)
    Then the glass shows only "x 5, y 0; x 5, y 8"

  @id:US-SCR-01 @inferred
  Scenario Outline: Dot scroll: <case>
    The direction, and what more than 48 does, come only from the controller's specification.

    When the host sends "8A d:00 CA d:00" (a dot at x 50 on each line)
    And the host sends "3A 1C 39 3A <mask> <quantity> 38" (dot scroll, DH'=0; IS=1; scroll left: <case>)
    Then the glass shows only "<dots>"

    Examples:
      | case                     | mask | quantity | dots                 |
      | line 2 alone, by 3       | 12   | 83       | x 50, y 0; x 47, y 8 |
      | line 1 alone, by 7       | 11   | 87       | x 43, y 0; x 50, y 8 |
      | both, by the most, 48    | 1F   | B0       | x 2, y 0; x 2, y 8   |
      | more than 48 is still 48 | 1F   | BF       | x 2, y 0; x 2, y 8   |

  @id:US-FWD-01 @inferred
  Scenario: With the 6-dot font, a cell is six dots wide and bit 5 is its left dot
    How six-dot cells fall on glass made for five is not printed; it is worked out from the controller's
    specification.

    When the host sends "3A 0C 38" (the 6-dot font: FW=1)
    And the host sends "48 d:21 d:00*7" (character 01: bits 5 and 0 of its top row)
    And the host sends "80 d:01 d:20 d:01" (show it in columns 1 and 3, which start at x 0 and x 12)
    Then the glass shows only "x 0, y 0; x 5, y 0; x 12, y 0; x 17, y 0"

  @id:US-FWD-02 @disputed
  Scenario: With the 6-dot font, a ROM character keeps all five of its columns
    Code 1F of ROM A is a full cell, but pins may fix the ROM.

    When the host sends "08 3A 0C 72 d:01 38 01 0C wait:200ms" (display off; the 6-dot font; ROM A; clear; display on)
    And the host sends "81 d:1F" (a full cell of 5 by 8 dots in column 2, which starts at x 6)
    Then exactly 40 dots are lit, within "x 6-11, y 0-7"

  @id:US-REV-01
  Scenario: Reverse inverts every dot
    When the host sends "d:00 3B 38" (show the dot; reverse on: REV=1)
    Then the glass shows all but "x 0, y 0"
    When the host sends "3A 38" (reverse off: REV=0)
    Then the glass shows only "x 0, y 0"

  @id:US-INV-01 @disputed
  Scenario: The inverting cursor inverts its cell, and overrides the underline
    One report has the underline vanish and the character stay as it was.

    When the host sends "d:00 80 0E 3A 0A 38" (show the dot; cursor on, in its cell; inverting cursor: B/W=1)
    Then the glass shows only "x 1-4, y 0; x 0-4, y 1-7"

  @id:US-BLK-01 @inferred
  Scenario Outline: With CGRAM blink enabled, <bit> blinks <what>
    The blink bits come only from the controller's specification, and no blink rate is published.

    When the host sends "41 d:<row> 80 d:00" (fill the second row of character 00, with <bit> set; show it)
    Then the picture holds still for 1000 ms
    When the host sends "3E 38" (CGRAM blink on: BE=1)
    Then the glass blinks within "<dots>" and nowhere else

    Examples:
      | bit   | what             | row | dots       |
      | bit 7 | the whole row    | 9F  | x 0-4, y 1 |
      | bit 6 | its leftmost dot | 5F  | x 0, y 1   |

  @id:US-DIR-01 @disputed
  Scenario Outline: <change>
    The glass is 80 dots by 16, so a mirror takes x 5 to x 74, and y 0 to y 15.
    Where the dot lands depends on how the glass is wired, which is not printed.

    When the host sends "81 d:00" (a dot at x 5, y 0)
    And the host sends "<trace>" (<setting>)
    Then the glass shows only "<dots>"

    Examples:
      | change                                     | trace             | dots       | setting                              |
      | BDS=1 mirrors left and right               | 3A 07 38          | x 74, y 0  | SEG order reversed                   |
      | BDC=0 mirrors top and bottom               | 3A 04 38          | x 5, y 15  | COM order reversed                   |
      | Both turn the picture round                | 3A 05 38          | x 74, y 15 | both orders reversed                 |
      | Sequential SEG pins spread the columns out | 3A 79 DA 00 78 38 | x 10, y 0  | sequential SEG pins                  |
      | Swapped SEG sides exchange odd and even    | 3A 79 DA 30 78 38 | x 4, y 0   | odd and even SEG pins, sides swapped |
