@incoming @aql:major
Feature: Retention with every bit the other way
  The RAM is filled once, and keeps that while checks are made that write nothing to it.

  Background:
    Given the module is started
    When the host fills the RAM with the opposite

  @id:CMD-04 @for:parallel @inferred @section:instructions @defect:malfunction
  Scenario: Blinking, and the oscillator that times it
    Only WEH000802ALPP5N00000 prints a blink rate; the others are taken to blink about as fast.

    When the host tries the "blink" command "81 0D" (address 01; blink on)
    Then the place "x 5-9, y 0-7" blinks, about every 410 ms

  @id:STD-02 @for:parallel @section:electrical @defect:intermittent
  Scenario: The current has no spikes
    Then the current is steady for 470 ms

  @id:SSD-CMD-06 @folded:off @for:ssd1306 @section:commands @defect:malfunction
  Scenario: Everything can be lit, whatever the RAM holds
    When the host tries the "entire display on" command "A5" (light everything)
    Then the glass shows all dots

  @id:SSD-CMD-04 @folded:off @for:ssd1306 @section:commands @defect:malfunction
  Scenario: The contrast
    When the host sends "A5 81 80" (light everything; contrast 128 of 255)
    Then the "contrast" command "81 40" (contrast 64) dims the glass

  @id:STD-03 @for:ssd1306 @section:electrical @defect:intermittent
  Scenario: The current has no spikes
    When the host sends "A5" (light everything)
    Then the current is steady for 650 ms

  @id:SSD-CUR-02 @for:ssd1306 @section:electrical @defect:current
  Scenario Outline: Sleep current on the <rail> rail
    When the host sends "A5 AE wait:100ms" (light everything; sleep)
    Then the current is within the limit "<limit>"

    @for:logic-sleep-current
    Examples:
      | rail  | limit               |
      | logic | logic-sleep-current |

    @for:sleep-current
    Examples:
      | rail  | limit         |
      | panel | sleep-current |

  @id:SSD-CMD-07 @folded:off @glance:off @for:ssd1306 @section:commands @defect:malfunction
  Scenario: The display goes off, and comes on again
    When the host sends "A5" (light everything)
    And the host tries the "display off" command "AE" (display off)
    Then the glass shows no dots
    When the host tries the "display on" command "AF" (display on)
    Then a camera sees all dots
    And a glance answers "Does the whole glass go bright, dim and dark, in turn?", while the host repeats:
      | A5 81 FF AF | all dots | bright |
      | 81 40       | all dots | dim    |
      | AE          | no dots  | dark   |
      | 81 80 AF    | all dots | bright |

  @id:RET-02 @folded:ram @gate @section:inspection @defect:malfunction
  Scenario: The RAM keeps the opposite
    Then every bit has kept its level after 1300 ms
