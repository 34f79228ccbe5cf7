@for:parallel @incoming @section:reset @defect:malfunction @aql:major
Feature: The glass at power-on
  It needs a cold start, and shares the one at the lowest supply, which comes next.

  @id:POR-01 @sight:camera @inferred
  Scenario Outline: The glass is dark until the display is switched on
    Only the controller's specification says that power-on leaves the display off.

    Given the supply is at its minimum
    And the module has just been powered
    When the host sends "wait:<time>" (with the wait after power-on, long enough for a glass to light)
    And the suspect is "the power-on reset"
    Then the glass shows no dots

    @for:ws0010
    Examples:
      | time |
      | 1ms  |

    @for:us2066
    Examples:
      | time  |
      | 250ms |
