@for:parallel @section:fonts @defect:wrong-display @aql:major
Feature: Lettering
  No datasheet prints its glyphs dot for dot, so the unit shows its own here. The checks of the
  cursor, the shifts and the display that follow know each letter by that shape, and hold in any font.

  @id:CHR-01 @incoming
  Scenario: Every letter and digit is drawn
    A camera sees every code of the table that the start-up chooses.

    Given the module is started
    Then each letter, digit and common sign is drawn soundly
