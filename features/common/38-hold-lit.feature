@incoming @section:inspection @aql:major
Feature: Retention with all dots lit

  @id:RET-01 @folded:ram @gate @defect:malfunction
  Scenario: The RAM keeps what lights all dots
    The time counts from the first fill, if the scenarios since have left it alone.

    Given the module is started
    When the host fills the RAM to light all dots
    Then every bit has kept its level after 1300 ms
