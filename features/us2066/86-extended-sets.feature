@for:us2066 @incoming @aql:major
Feature: US2066 settings that drivers use
  Only a start-up undoes these, so they follow one another without one.

  Background:
    Given the module is running, in any state

  @id:US-CMD-01 @folded:off @glance:off @inferred @section:oled-set @defect:malfunction
  Scenario: The contrast
    The module's datasheet does not print the command; it comes from the controller's specification.

    When the host draws all dots
    Then the "contrast" command "3A 79 81 38 78 38" (contrast 56 of 255) dims the glass
    When the host sends "3A 79 81 7F 78 38" (contrast 127)
    And for a glance, the host draws only "x 0-34, y all"
    Then a glance answers "Does only this block light, going bright, dim and dark in turn?", while the host repeats:
      | 3A 79 81 7F 78 38    | only "x 0-34, y all" | bright |
      | 3A 79 81 28 78 38    | only "x 0-34, y all" | dim    |
      | 08                   | no dots              | dark   |
      | 3A 79 81 7F 78 38 0C | only "x 0-34, y all" | bright |

  @id:US-CMD-02 @folded:blank @glance:blank @section:instructions @defect:malfunction
  Scenario: Reverse
    When the host draws a checkerboard
    And the host tries the "inverse" command "3B 38" (reverse on: REV=1)
    Then the glass shows the inverse checkerboard
    When for a glance, the host draws all dots
    Then a glance shows no dots, as "no dots at all"
    When the host sends "3A 38" (reverse off)

  @id:US-FNT-02 @sight:camera @disputed @section:fonts @defect:wrong-display
  Scenario Outline: ROM <ROM> can be selected
    A footnote says that pins may fix the ROM.

    When the host sends "08 3A 72 d:<selection> 38 01 0C wait:200ms" (display off; ROM <ROM>; clear; display on)
    And the host sends "d:5B d:24 d:C0 d:E2 d:85" (five codes that tell the ROMs apart)
    Then the glass shows "<characters>"

    Examples:
      | ROM | selection | characters |
      | A   | 01        | Ä¤ΓÁ⁵      |
      | C   | 09        | [$ﾀóà      |

  @id:US-PWR-03 @for:sleep-current @section:electrical @defect:current
  Scenario: Standby current
    When the host sends "08 3A 71 d:00 38 wait:100ms" (display off; regulator off)
    Then the current is within the limit "sleep-current"
