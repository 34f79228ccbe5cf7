@incoming @aql:major
Feature: Steadiness and retention, with all dots lit
  The RAM is filled once, and keeps that while the light and the current are watched.

  Background:
    Given the module is started
    When the host fills the RAM to light all dots

  @id:STD-01 @section:inspection @defect:intermittent
  Scenario: The light and the current are steady
    Then the light and the current are steady for 1200 ms

  @id:RET-01 @section:inspection @defect:malfunction
  Scenario: The RAM keeps what lights all dots
    Then every bit has kept its level after 1300 ms
