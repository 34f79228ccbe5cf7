@for:ssd1306 @incoming @section:electrical @defect:current @aql:major
Feature: Logic, sleep and pump currents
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

  @id:SSD-CUR-03 @for:pump @for:pump-voltage @defect:no-display
  Scenario: The charge pump makes the panel's voltage, with every dot lit
    Given the module is started by its "pump" start-up
    When the host draws all dots
    Then the voltage is within the limit "pump-voltage"
    And the glass shows all dots

  @id:SSD-CUR-04 @for:pump
  Scenario Outline: Charge pump current with <share> % lit
    Given the module is started by its "pump" start-up
    When the host draws <picture>
    Then the current is within the limit "pump-current-<share>"

    @for:pump-current-30
    Examples:
      | share | picture          |
      | 30    | 30 % of the dots |

    @for:pump-current-50
    Examples:
      | share | picture        |
      | 50    | a checkerboard |

    @for:pump-current-100
    Examples:
      | share | picture  |
      | 100   | all dots |
