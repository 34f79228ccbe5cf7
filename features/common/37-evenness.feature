@incoming @section:inspection @aql:major
Feature: Evenness
  The rest of the pattern check. One look at all dots serves both scenarios.

  Background:
    Given the module is started

  @id:PAT-06 @defect:darker-pixel
  Scenario: No pixel is darker than the rest
    When the host draws all dots
    Then no single dot is darker than the limit "uniformity"

  @id:PAT-07 @defect:uneven
  Scenario: The light is uniform
    A is a normal dot, B the dimmest and C the brightest. B/A and A/C must each reach 70 %.

    When the host draws all dots
    Then the light is even within the limit "uniformity"
