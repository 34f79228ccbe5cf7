@for:ssd1306 @incoming @section:electrical @defect:current @aql:major
Feature: Charge pump and reset pin
  Each scenario is for the parts whose profile has its limit and a start-up with the pump.

  @id:SSD-CUR-03 @for:pump @for:pump-voltage
  Scenario: The charge pump makes the panel's voltage, with every dot lit
    Given the module is started by its "pump" start-up
    When the host draws all dots
    Then the charge pump's voltage is within the limit "pump-voltage"
    And a camera sees all dots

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

  @id:SSD-RST-01 @for:pump @section:reset @defect:malfunction
  Scenario: 1. The display is off
    This is the first item of the reset state; the others are in their own feature.

    Given the module is started by its "pump" start-up
    When the host sends "reset 8D 14 A5 wait:110ms" (reset; pump on; light everything, but send no display on)
    And the suspect is "the reset pin (RES#)"
    Then the glass shows no dots
