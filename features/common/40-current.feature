@incoming @section:electrical @defect:current @aql:major
Feature: Supply current
  Each scenario is for the parts whose profile has its limit.

  Background:
    Given the module is started

  @id:CUR-01 @for:current-30
  Scenario: Current with 30 % of the dots lit
    When the host draws 30 % of the dots
    Then the current is within the limit "current-30"

  @id:CUR-02 @for:current-50
  Scenario: Current with half of the dots lit
    When the host draws a checkerboard
    Then the current is within the limit "current-50"

  @id:CUR-03 @for:current-100
  Scenario: Current with every dot lit
    When the host draws all dots
    Then the current is within the limit "current-100"
