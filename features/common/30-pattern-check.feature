@incoming @section:inspection @aql:major
Feature: Pattern check
  The display-on defects of the inspection specification. A dot is reported once, under the first
  defect that explains it.

  Background:
    Given the module is started

  @id:PAT-02 @defect:missing-line
  Scenario: No line is missing
    When the host draws all dots
    Then no row or column of the picture is missing

  @id:PAT-03 @defect:missing-dot
  Scenario: No dot is missing
    When the host draws all dots
    Then the glass shows all dots

  @id:PAT-04 @folded:blank,checkerboard @defect:pixel-short
  Scenario: No dot is stuck on or shorted to its neighbour
    When the host draws no dots
    Then no dot outside the picture lights
    When the host draws a checkerboard
    Then no dot outside the picture lights
    When the host draws the inverse checkerboard
    Then no dot outside the picture lights

  @id:PAT-05 @folded:code,checkerboard @gate @defect:wrong-display
  Scenario: The display is not wrong
    When the host draws an irregular pattern
    Then the glass shows an irregular pattern
