@for:ssd1306 @section:commands @defect:malfunction @aql:major
Feature: SSD1306 start line, offset, multiplex and COM pins
  Each picture is one dot in column 0, written in page mode.

  Background:
    Given the module is started
    When the host sends "20 02 00 10" (page mode; column 0)

  @id:SSD-ROW-01
  Scenario Outline: <setting>: RAM row <row> shows at y <y>
    A start line or an offset of n moves the picture up n rows, in a ring of 64. The start-up scans in
    reverse, so a forward scan turns the picture over; in reverse, the last row scanned is at the
    bottom. The pad settings choose which row of the glass each scanned row drives.
    Which COM pad drives which row is not printed. The inferred rows work it out from the start-up bytes
    and the manual's drawings for 64 rows.

    When the host sends "<dot>" (one dot, in RAM row <row>)
    And the host sends "<bytes>" (<setting>)
    Then the glass shows only "x 0, y <y>"

    Examples: The start line, on any glass
      | setting                    | bytes    | row | dot     | y      |
      | Start line 3               | 43       | 8   | B1 d:01 | 5      |
      | Start line 62, which wraps | 7E       | 1   | B0 d:02 | 3      |

    @inferred
    Examples: The offset, on any glass
      | setting                    | bytes    | row | dot     | y      |
      | Offset 3                   | D3 03    | 8   | B1 d:01 | 5      |
      | Offset 62, which wraps     | D3 3E    | 0   | B0 d:01 | 2      |
      | Offset 3 and start line 2  | D3 03 42 | 8   | B1 d:01 | 3      |

    Examples: The scan direction, on any glass
      | setting                    | bytes    | row | dot     | y      |
      | Forward scan               | C0       | 0   | B0 d:01 | last 1 |

    @inferred
    Examples: Other rows scanned, on any glass
      | setting                    | bytes    | row | dot     | y      |
      | Forward scan with offset 3 | C0 D3 03 | 3   | B0 d:08 | last 1 |
      | Multiplex 16               | A8 0F    | 15  | B1 d:80 | last 1 |
      | Multiplex 64               | A8 3F    | 63  | B7 d:80 | last 1 |

    @inferred @for:MDOB128032HV-WS
    Examples: This glass alternates between the two sides' pads
      | setting                   | bytes | row | dot     | y |
      | Sequential pads           | DA 02 | 17  | B2 d:02 | 3 |
      | Sequential pads, swapped  | DA 22 | 17  | B2 d:02 | 2 |
      | Alternating pads, swapped | DA 32 | 0   | B0 d:01 | 1 |

    @inferred @for:MCOT096016AV-WI
    Examples: This glass is on COM15 to COM0
      | setting                   | bytes       | row | dot     | y |
      | Alternating pads          | DA 12       | 1   | B0 d:02 | 8 |
      | Alternating pads, swapped | DA 32       | 0   | B0 d:01 | 8 |
      | Multiplex 32              | A8 1F       | 16  | B2 d:01 | 0 |
      | Multiplex 64, alternating | A8 3F DA 12 | 33  | B4 d:02 | 0 |

  @id:SSD-ROW-02 @inferred @for:MDOB128032HV-WS,MCOT096016AV-WI
  Scenario: Rows that are not scanned stay dark, even with everything on
    Where those rows fall depends on COM wiring that is not printed; it is worked out from the manual.

    When the host sends "A8 0F D3 04 C0 A5" (scan 16 rows; offset 4, which moves 4 off the glass; forward scan; light everything)
    Then the glass shows only "x all, y last 12"

  @id:SSD-ROW-03 @disputed @for:MDOB128032HV-WS
  Scenario: Zoom draws each row twice
    It is missing from early manuals, and described only for 64 rows.

    When the host sends "B0 d:02 D6 01" (one dot, in RAM row 1; zoom on)
    Then the glass shows only "x 0, y 2-3"
