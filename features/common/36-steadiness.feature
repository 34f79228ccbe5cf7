@incoming @section:inspection @aql:major
Feature: Steadiness
  The RAM is filled here, and keeps that until its retention is checked.

  @id:STD-01 @folded:last @defect:intermittent
  Scenario: The light and the current are steady
    Given the module is started
    When the host fills the RAM to light all dots
    Then the light and the current are steady for 1050 ms
