@incoming @aql:major
Feature: The last look
  These share the start at the highest supply, which comes just before them.

  Background:
    Given the supply is at its maximum
    And the module is started

  @id:PAT-10 @folded:last @glance:last @section:inspection @defect:missing-line
  Scenario: Every dot still lights at the end
    When the host draws all dots
    Then the glass shows all dots
    And no line has dropped out of any picture so far
    And a glance shows all dots, as "all dots, with no flicker"

  @id:SSD-IDN-02 @sight:camera @for:ssd1306 @disputed @section:identity @defect:mixed-type
  Scenario: An SSD1306B or SSD1315 is recorded, not rejected
    Parts sold as the SSD1306 are often one of these, and one module's own start-up code needs it.

    Then the kind of SSD1306 is recorded
