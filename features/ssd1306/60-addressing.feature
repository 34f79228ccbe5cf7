@for:ssd1306 @section:commands @defect:malfunction @aql:major
Feature: SSD1306 addressing
  A data byte is eight rows of one column, with bit 0 on top.
  A page is eight rows, so bit b of page p is at y = 8p + b. Columns are given in decimal.

  Background:
    Given the module is started

  @id:SSD-ADR-01
  Scenario: Page mode: B0 to B7 set the page, and two nibbles the column
    Column 37 is 25 in hex. Two bytes leave the pointer at 27 in hex, so a high nibble of 1 makes it
    17, which is column 23.

    When the host sends "20 02 B1 05 12" (page mode; page 1, column 37)
    And the host sends "d:01 d:80" (a top dot, then a bottom dot in the next column)
    Then the glass shows only "x 37, y 8; x 38, y 15"
    When the host sends "11 d:02" (the high nibble alone, giving column 23; the second dot down)
    Then the glass shows only "x 37, y 8; x 38, y 15; x 23, y 9"
    When the host sends "00 d:04" (the low nibble alone, giving column 16; the third dot down)
    Then the glass shows only "x 37, y 8; x 38, y 15; x 23, y 9; x 16, y 10"

  @id:SSD-ADR-02 @inferred
  Scenario: Page mode: after column 127 comes column 0 of the same page
    The manual returns the pointer to a start address, which could be 127 here; a field report has 0.

    When the host sends "20 02 B0 0F 17" (page mode; page 0, column 127)
    And the host sends "d:00 d:FF" (a dark column, then a lit one)
    Then the glass shows only "x 0, y 0-7"

  @id:SSD-ADR-03
  Scenario: Horizontal mode fills a window row by row, and starts again
    When the host sends "20 00 21 0A 0B 22 00 01" (horizontal mode; columns 10 and 11, pages 0 and 1)
    And the host sends "d:01 d:02 d:04 d:08" (four bytes of one dot, each a row lower than the last)
    Then the glass shows only "x 10, y 0; x 11, y 1; x 10, y 10; x 11, y 11"
    When the host sends "d:80" (a fifth byte, with its bottom dot, which replaces the first)
    Then the glass shows only "x 10, y 7; x 11, y 1; x 10, y 10; x 11, y 11"

  @id:SSD-ADR-04
  Scenario: Vertical mode fills a window column by column, and starts again
    When the host sends "20 01 21 0A 0B 22 00 01" (vertical mode; columns 10 and 11, pages 0 and 1)
    And the host sends "d:01 d:02 d:04 d:08" (four bytes of one dot, each a row lower than the last)
    Then the glass shows only "x 10, y 0; x 10, y 9; x 11, y 2; x 11, y 11"
    When the host sends "d:80" (a fifth byte, with its bottom dot, which replaces the first)
    Then the glass shows only "x 10, y 7; x 10, y 9; x 11, y 2; x 11, y 11"

  @id:SSD-ADR-05
  Scenario: A window may start on any page
    When the host sends "20 00 21 03 03 22 01 01" (horizontal mode; a window of one byte, at column 3 of page 1)
    And the host sends "d:FF d:01" (eight dots, then the top dot alone in their place)
    Then the glass shows only "x 3, y 8"

  @id:SSD-ADR-06
  Scenario: Unused bits of the arguments are ignored, as common drivers rely on
    The first 1024 bytes fill the RAM and wrap, and 128 more fill page 0, so the last lands on page 1.

    When the host sends "20 10 21 80 FF 22 00 FF" (horizontal mode; the whole RAM)
    And the host sends "d:00*1024 d:00*128 d:FF" (blank the RAM, and page 0 again; then one lit column)
    Then the glass shows only "x 0, y 8-15"

  @id:SSD-ADR-07 @disputed
  Scenario: Page and column commands work in horizontal mode too
    The manual says that they do not; libraries rely on it that they do.

    When the host sends "20 00 B1 08 11 d:FF" (horizontal mode; page 1, column 24; light it)
    Then the glass shows only "x 24, y 8-15"

  @id:SSD-ADR-08
  Scenario: The segment remap acts as a byte is written, and moves nothing already there
    With the remap off, column c shows at x = 127 - c.

    When the host sends "20 02 B0 00 10 d:FF" (page mode; light column 0 of page 0)
    And the host sends "A0" (segment remap off)
    Then the glass shows only "x 0, y 0-7"
    When the host sends "B0 07 15 d:0F" (page 0, column 87, now counted from the other side; its top four dots)
    Then the glass shows only "x 0, y 0-7; x 40, y 0-3"

  @id:SSD-ADR-09 @disputed
  Scenario: Page mode runs on past a window that was set in another mode
    The manual does not say, and other emulators disagree.

    When the host sends "20 00 21 0A 0B" (horizontal mode; columns 10 and 11)
    And the host sends "20 02 B0 0A 10 d:01 d:01 d:01" (page mode; three top dots from column 10)
    Then the glass shows only "x 10-12, y 0"
