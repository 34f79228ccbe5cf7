@incoming @golden @aql:major
Feature: Beside the golden unit
  A unit may keep to every printed limit and still be unlike the one that was approved. That calls for
  review, but is no ground to reject. These run only once a golden unit has been captured, or while it is.

  Background:
    Given the module is started
    When the host draws a checkerboard

  @id:GLD-01 @for:golden @section:electrical @defect:current
  Scenario: The currents are like the golden unit's
    Then each rail's current is near the golden unit's

  @id:GLD-02 @for:golden-luminance @section:optical @defect:luminance
  Scenario: The brightness is like the golden unit's
    Then the luminance is near the golden unit's

  @id:GLD-05 @for:first-article @for:stand-in @for:us2066,ssd1306 @for:luminance @section:optical @defect:luminance
  Scenario: The contrast setting for the typical luminance is found
    The supplier's start-up bytes are lost. This is the contrast byte that they are likely to hold.
    Then the contrast setting for the typical luminance is recorded
