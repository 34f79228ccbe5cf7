@for:ssd1306 @incoming @section:electrical @defect:current @aql:major
Feature: Logic and sleep currents
  Each scenario is for the parts whose profile has its limit.

  @id:SSD-CUR-01 @for:logic-current
  Scenario: Logic current
    Given the module is started
    When the host draws all dots
    Then the current is within the limit "logic-current"

  @id:SSD-CUR-02
  Scenario Outline: Sleep current on the <rail> rail
    Given the module is started
    When the host draws all dots
    And the host sends "AE wait:100ms" (sleep)
    Then the current is within the limit "<limit>"

    @for:logic-sleep-current
    Examples:
      | rail  | limit               |
      | logic | logic-sleep-current |

    @for:sleep-current
    Examples:
      | rail  | limit         |
      | panel | sleep-current |
