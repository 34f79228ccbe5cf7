@for:ssd1306 @section:reset @defect:malfunction @aql:major
Feature: SSD1306 reset state
  No register can be read, so each item is first set wrongly. After the reset the start-up is sent
  again without the one command that sets it, and the glass shows what the reset left.

  @id:SSD-RST-01 @incoming @for:pump
  Scenario: 1. The display is off
    Given the module is started by its "pump" start-up
    When the host sends "reset 8D 14 A5 wait:200ms" (pump on; everything lit)
    Then the glass shows no dots

  @id:SSD-RST-02
  Scenario Outline: <item>
    The inferred row also rests on COM wiring that is not printed; it is worked out from the manual.

    Given the module is started
    When the host sends "<wrong> reset"
    And the host repeats the start-up but for command <command>
    And the host sends "<test>"
    Then the glass shows only "<dots>"

    @inferred
    Examples:
      | item                                  | wrong       | command | test                | dots          |
      | 2. All 64 rows are scanned            | A8 0F       | A8      | 20 02 B7 00 10 d:80 | x 0, y last 1 |

    Examples:
      | item                                  | wrong       | command | test                | dots          |
      | 3. Column 0 goes to SEG0              | A1          | A1      | 20 02 B0 07 15 d:01 | x 40, y 0     |
      | 3. Row 0 goes to COM0, with no offset | D3 05       | D3      | 20 02 B0 00 10 d:80 | x 0, y 7      |
      | 5. The start line is 0                | 45          | 40      | 20 02 B0 00 10 d:80 | x 0, y 7      |
      | 6. The column counter is 0            | 20 02 05 12 | 21      | d:01                | x 0, y 0      |
      | 7. The COM scan runs forward          | C8          | C8      | 20 02 B0 00 10 d:01 | x 0, y last 1 |
      | 9. The glass follows the RAM (A4)     | A5          | A4      | 20 02 B0 00 10 d:01 | x 0, y 0      |
      | 9. The picture is not inverted        | A7          | A6      | 20 02 B0 00 10 d:01 | x 0, y 0      |
      | Addressing is by pages                | 20 00       | 20      | d:00*128 d:01       | x 0, y 0      |

  @id:SSD-RST-03 @inferred
  Scenario: 4. The serial interface is cleared of a half-sent command
    The printed item clears the shift register; that a waiting command goes too is our reading of it.

    Given the module is started
    When the host sends "81 reset" (the contrast command, without its argument)
    And the host sends "A5" (a command now, not that argument)
    And the host repeats the start-up but for command A4
    Then the glass shows all dots

  @id:SSD-RST-04
  Scenario: 8. The contrast is 7F
    Given the module is started
    When the host sends "81 20 reset"
    And the host repeats the start-up but for command 81
    And the host draws a checkerboard
    And the luminance is noted
    And the host sends "81 7F"
    Then the luminance has not changed

  @id:SSD-RST-05 @disputed
  Scenario: A reset leaves the RAM alone
    The manual's list does not mention the RAM.

    Given the module is started
    When the host draws an irregular pattern
    And the host sends "reset"
    And the host repeats the start-up but for command E3
    Then the glass shows an irregular pattern

  @id:SSD-RST-06 @disputed
  Scenario: A reset stops a scroll where it is
    The manual's list does not mention scrolling.

    Given the module is started
    When the host sends "2E A8 0F D5 83 D9 22 A0 20 02 B1 07 15 d:80" (107 frames a second; a dot at x 40)
    And the host sends "27 00 00 07 01 00 FF 2F wait:375ms reset" (about 20 steps to the left)
    And the host repeats the start-up but for command 2E
    And the host sends "A8 0F"
    Then exactly 1 dot is lit, within "x 56-64, y last 1"
    And the picture holds still for 300 ms
