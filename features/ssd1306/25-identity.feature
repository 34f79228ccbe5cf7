@for:ssd1306 @incoming @section:identity @defect:mixed-type @aql:major
Feature: Controller type

  Background:
    Given the module is started

  @id:SSD-IDN-01 @folded:ram @gate
  Scenario: The controller is an SSD1306, not an SH1106
    An SH1106 has page mode only, so a whole frame sent in horizontal mode fills one page.

    When the host sends "20 02 B0 00 10 20 00" (page mode; page 0, column 0; horizontal mode)
    And the host sends "d:FF*1024" (a whole frame of lit dots)
    Then the glass names the ordered controller:
      | SSD1306 | all dots            |
      | SH1106  | only "x all, y 0-7" |
