@incoming @golden @aql:major
Feature: Idle current beside the golden unit
  A small leak is lost beside the current of a lit glass. One that the golden unit lacks calls for review.

  Background:
    Given the module is started
    When the host draws no dots

  @id:GLD-06 @for:golden @section:electrical @defect:current
  Scenario: With no dot lit, the currents are like the golden unit's
    Then each rail's current "with no dot lit" is near the golden unit's

  @id:GLD-07 @for:golden @for:parallel @section:electrical @defect:current
  Scenario: No data line leaks
    When the host sends "80" (address 00, which leaves all data lines low but DB7)
    Then each rail's current "with the data lines low" is near the golden unit's
    When the host sends "7F" (CGRAM address 3F, which leaves them all the other way)
    Then each rail's current "with the data lines high" is near the golden unit's
