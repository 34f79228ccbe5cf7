@incoming @gate @defect:malfunction @aql:major
Feature: Bus timing
  The other scenarios run the bus at half this speed. A unit that fails here may fail those for the
  same reason, so its test ends.

  @id:LIM-01 @section:timing
  Scenario: Writes at the printed timing limits
    Given the bus runs at its printed limits
    And the module is started
    When the host draws an irregular pattern
    Then the glass shows an irregular pattern

  @id:LIM-02 @for:parallel @section:timing
  Scenario: Reads at the printed timing limits
    Given the bus runs at its printed limits
    And the module is started
    Then DDRAM addresses "00-0F" hold both levels in every bit
