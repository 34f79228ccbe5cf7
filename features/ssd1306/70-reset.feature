@for:ssd1306 @section:reset @defect:malfunction @aql:major
Feature: SSD1306 reset state
  No register can be read, so each item is first set wrongly. After the reset the start-up is sent
  again without the one command that sets it, and the glass shows what the reset left.

  @id:SSD-RST-02
  Scenario Outline: <item>
    The command left out is the one that sets the item: A8 the rows scanned, A1 the segment remap, D3
    the offset, 40 the start line, 21 the columns, C8 the scan direction, A4 showing the RAM, A6 the
    normal picture and 20 the addressing mode. Without the remap, column 87 is at x 40; with a forward
    scan, row 0 is at the bottom.
    The inferred row also rests on COM wiring that is not printed; it is worked out from the manual.

    Given the module is started
    When the host sends "<wrong> reset" (<set wrongly>; reset)
    And the host repeats the start-up but for command <command>
    And the host sends "<test>" (<drawn>)
    Then the glass shows only "<dots>"

    @inferred
    Examples:
      | item                       | wrong | command | test                | dots          | set wrongly | drawn                     |
      | 2. All 64 rows are scanned | A8 0F | A8      | 20 02 B7 00 10 d:80 | x 0, y last 1 | 16 rows     | a dot at column 0, row 63 |

    Examples:
      | item                                  | wrong       | command | test                | dots          | set wrongly      | drawn                                     |
      | 3. Column 0 goes to SEG0              | A1          | A1      | 20 02 B0 07 15 d:01 | x 40, y 0     | segment remap on | a dot at column 87, row 0                 |
      | 3. Row 0 goes to COM0, with no offset | D3 05       | D3      | 20 02 B0 00 10 d:80 | x 0, y 7      | offset 5         | a dot at column 0, row 7                  |
      | 5. The start line is 0                | 45          | 40      | 20 02 B0 00 10 d:80 | x 0, y 7      | start line 5     | a dot at column 0, row 7                  |
      | 6. The column counter is 0            | 20 02 05 12 | 21      | d:01                | x 0, y 0      | column 37        | a top dot, with no address                |
      | 7. The COM scan runs forward          | C8          | C8      | 20 02 B0 00 10 d:01 | x 0, y last 1 | reversed scan    | a dot at column 0, row 0                  |
      | 9. The glass follows the RAM (A4)     | A5          | A4      | 20 02 B0 00 10 d:01 | x 0, y 0      | light everything | a dot at column 0, row 0                  |
      | 9. The picture is not inverted        | A7          | A6      | 20 02 B0 00 10 d:01 | x 0, y 0      | inverse          | a dot at column 0, row 0                  |
      | Addressing is by pages                | 20 00       | 20      | d:00*128 d:01       | x 0, y 0      | horizontal mode  | a blank page, then a dot that wraps on it |

  @id:SSD-RST-03 @inferred
  Scenario: 4. The serial interface is cleared of a half-sent command
    The start-up is repeated without A4, show the RAM, so the glass stays lit if the A5 was obeyed.
    The printed item clears the shift register; that a waiting command goes too is our reading of it.

    Given the module is started
    When the host sends "81 reset" (the contrast command, without its argument; reset)
    And the host sends "A5" (light everything: a command now, not that argument)
    And the host repeats the start-up but for command A4
    Then the glass shows all dots

  @id:SSD-RST-04
  Scenario: 8. The contrast is 7F
    The start-up is repeated without 81, the contrast. If the reset left 7F, setting 7F changes
    nothing.

    Given the module is started
    When the host sends "81 20 reset" (contrast 20, which is dim; reset)
    And the host repeats the start-up but for command 81
    And the host draws a checkerboard
    And the luminance is noted
    And the host sends "81 7F" (contrast 7F)
    Then the luminance has not changed

  @id:SSD-RST-05 @disputed
  Scenario: A reset leaves the RAM alone
    E3, no operation, is not in the start-up, so the whole of it is repeated.
    The manual's list does not mention the RAM.

    Given the module is started
    When the host draws an irregular pattern
    And the host sends "reset" (a pulse on the reset pin)
    And the host repeats the start-up but for command E3
    Then the glass shows an irregular pattern

  @id:SSD-RST-06 @disputed
  Scenario: A reset stops a scroll where it is
    The start-up is repeated without 2E, stop scrolling, so only the reset can have stopped the dot,
    20 columns on from x 40.
    The manual's list does not mention scrolling.

    Given the module is started
    When the host sends "2E A8 0F D5 83 D9 22 A0 20 02 B1 07 15 d:80" (16 rows; 107 frames a second; a dot at x 40 of the last row)
    And the host sends "27 00 00 07 01 00 FF 2F wait:375ms reset" (scroll left for about 20 steps; reset)
    And the host repeats the start-up but for command 2E
    And the host sends "A8 0F" (scan 16 rows again)
    Then exactly 1 dot is lit, within "x 56-64, y last 1"
    And the picture holds still for 300 ms
