@for:us2066 @incoming @section:inspection @aql:major
Feature: Shorts across the glass
  Other controllers show these in their graphic RAM, which holds a picture that never repeats.

  @id:PAT-11 @folded:off @defect:pixel-short
  Scenario: No column is shorted to one on the other side
    The irregular pattern repeats after 35 columns, and the checkerboard after 2.

    Given the module is started
    When the host draws only "x 0-34, y all"
    Then no dot outside the picture lights
