@incoming @gate @defect:malfunction @aql:major
Feature: Bus timing
  The other scenarios run the bus at half this speed. A unit that fails here may fail those for the
  same reason, so its test ends.

  A jig may be slower than it is asked to be, so each result states the shortest cycle that it reaches.
  A character controller needs a wait after each byte, so there it is the shape of each strobe that is
  put to the test, and not how soon the next one follows.

  @id:LIM-01 @folded:checkerboard @glance:checkerboard @section:timing
  Scenario: Writes at the printed timing limits
    Given the bus runs at its printed limits
    And the module is started
    And the cycle time reached at the printed limits is recorded
    When the host draws an irregular pattern
    Then the glass shows an irregular pattern
    When for a glance, the host draws a checkerboard
    Then a glance shows a checkerboard, as "an even checkerboard, with no line or blot"

  @id:LIM-02 @for:parallel @section:timing
  Scenario: Reads at the printed timing limits
    Given the bus runs at its printed limits
    And the module is started
    And the cycle time reached at the printed limits is recorded
    Then DDRAM addresses "00-0F" hold both levels in every bit
