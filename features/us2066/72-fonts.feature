@for:us2066 @section:fonts @defect:wrong-display @aql:major
Feature: US2066 character ROMs
  A footnote says that pins may fix the ROM and OPR, so only the printed default can fail a unit.

  @id:US-FNT-03 @disputed @section:functions
  Scenario Outline: OPR <OPR> gives <count> user characters
    The user characters are blank here, and ROM C has arrows at codes 05 to 08.

    Given the module is started
    When the host sends "08 3A 72 d:<selection> 38" (display off; ROM C, with OPR <OPR>)
    And the host sends "40 d:00*64 01 0C wait:200ms" (blank the user characters; clear; display on)
    And the host sends "d:05 d:06 d:07 d:08 d:2A" (codes 05 to 08, each blank if it is a user character; then a star)
    Then the glass shows <characters>

    Examples:
      | OPR | count | selection | characters |
      | 00  | 8     | 08        | "    *"    |
      | 01  | 8     | 09        | "   ←*"    |
      | 10  | 6     | 0A        | " ↓→←*"    |
      | 11  | no    | 0B        | "↑↓→←*"    |

  @id:US-FNT-04 @disputed @section:functions
  Scenario: With OPR 00, codes 08 to 0F repeat the user characters
    The specification's table makes them copies; its figure draws them empty.

    Given the module is started
    When the host sends "08 3A 72 d:04 38" (display off; ROM B, with OPR 00)
    And the host sends "40 d:10 d:00*7" (define character 00 as a dot at its top left)
    And the host sends "01 0C wait:200ms d:00 d:08" (clear; display on; codes 00 and 08)
    Then the glass shows only "x 0, y 0; x 5, y 0"

  @id:US-FNT-05 @disputed @section:functions
  Scenario: With OPR 00, the ROM begins at code 10
    Given the module is started
    When the host sends "08 3A 72 d:04 38" (display off; ROM B, with OPR 00)
    And the host sends "01 0C wait:200ms d:10" (clear; display on; code 10)
    Then the glass shows "▶"
