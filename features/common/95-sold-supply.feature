@for:sold-supply @section:electrical @defect:malfunction @aql:major
Feature: The supply that the part is sold for
  These may destroy the unit. They run only on a first article, after the full suite, and only when a
  person asks for them. The supply's maximum is then the profile's soldFor, and the signals follow it.

  @id:LIM-04
  Scenario: Operation at the highest supply that the part is sold for
    Given the supply is at its maximum
    And the module is started
    When the host draws an irregular pattern
    Then the glass shows an irregular pattern
    When the host draws all dots
    Then the glass shows all dots

  @id:LIM-05
  Scenario: Operation at the nominal supply afterwards
    Given the module is started
    When the host draws an irregular pattern
    Then the glass shows an irregular pattern

  @id:LIM-06 @for:current-50 @defect:current
  Scenario: Current at the nominal supply afterwards
    Given the module is started
    When the host draws a checkerboard
    Then the current is within the limit "current-50"
