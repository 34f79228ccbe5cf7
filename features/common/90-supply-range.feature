@incoming @defect:malfunction @aql:major
Feature: Supply range

  @id:LIM-03 @section:electrical
  Scenario Outline: Operation with the supply at its <end>
    Given the supply is at its <end>
    And the module is started
    When the host draws an irregular pattern
    Then the glass shows an irregular pattern
    And an operator reads a random code

    @folded:code @glance:code
    Examples:
      | end     |
      | minimum |

    @folded:last
    Examples:
      | end     |
      | maximum |
