@for:ssd1306 @incoming @section:commands @defect:malfunction @aql:major
Feature: SSD1306 commands that drivers use
  Each has its effect seen once. A command stays in force for the rest of its scenario, so the last
  picture is right only if all of them work.

  Background:
    Given the module is started

  @id:SSD-CMD-02
  Scenario: Segment remap, scan direction and inverse
    With the remap off, column c shows at x = 127 - c. A forward scan turns the picture over.

    When the host tries the "segment remap" command "A0" (segment remap off)
    And the host sends "20 02 B0 00 15 d:FF*8" (page mode; a block from column 80 of page 0)
    Then a camera sees only "x 40-47, y 0-7"
    When the host tries the "scan direction" command "C0" (forward scan)
    Then a camera sees only "x 40-47, y last 8"
    When the host tries the "inverse" command "A7" (invert the picture)
    Then the glass shows all but "x 40-47, y last 8"

  @id:SSD-CMD-03 @folded:block @glance:block @inferred
  Scenario: The display offset and the multiplex ratio
    Which COM pad drives which row is not printed; this is worked out as in SSD-ROW-01.

    When the host sends "20 02 B1 00 10 d:FF*8" (page mode; a block at column 0 of page 1)
    And the host tries the "display offset" command "D3 08" (offset 8, which moves the picture up)
    Then the glass shows only "x 0-7, y 0-7"
    When the host sends "D3 00 B1 00 10 d:00*8 B7 00 11 d:FF*8" (offset 0; blank that block; another at column 16 of page 7)
    And the host tries the "multiplex ratio" command "A8 3F" (scan all 64 rows, the last at the bottom)
    Then the glass shows only "x 16-23, y last 8"
    When for a glance, the module is started again
    And for a glance, the host sends "20 01 21 20 3F 22 02 03" (vertical addressing; a window on pages 2 and 3)
    And for a glance, the host sends "d:FF d:00 d:FF d:00 d:FF d:00 d:FF d:00 d:FF d:00 d:FF d:00 d:FF d:00 d:FF d:00 d:FF d:00 d:FF d:00 d:FF d:00 d:FF d:00" (a block on page 2)
    And for a glance, the host sends "48 D3 08" (start line and offset, each 8 rows up)
    And for a glance, the host sends "26 00 00 07 07 00 FF 2F" (scroll)
    Then a glance shows only "x 32-43, y 0-7", as "one solid block at the top, moving sideways"
    When for a glance, the host sends "2E" (stop scrolling)

  @id:SSD-CMD-05 @folded:block @inferred
  Scenario: Scrolling, and the oscillator that times it
    With 16 rows, these settings give 107 frames a second, and a step every 2 frames. No module's
    datasheet prints the oscillator's speed; it is worked out from the manual.

    When the host draws only "x 44-51, y 0-15"
    And the host sends "A8 0F D5 83 D9 22" (16 rows; 107 frames a second)
    And the host tries the "scroll" command "27 00 00 07 01 00 FF 2F" (pages 0-1 sideways, every 2 frames; start)
    Then the picture scrolls sideways, at about 53 columns a second
