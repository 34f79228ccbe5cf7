@section:optical @aql:major
Feature: Brightness, colour and contrast
  Each scenario is for the parts whose profile has its limit.

  @id:OPT-01 @incoming @for:luminance @defect:luminance
  Scenario: Brightness on a checkerboard
    Given the module is started
    When the host draws a checkerboard
    Then the luminance is within the limit "luminance"

  @id:OPT-02 @incoming @for:x @for:y @section:colour @defect:colour
  Scenario: Colour coordinates
    Given the module is started
    When the host draws a checkerboard
    Then the x coordinate is within the limit "x"
    And the y coordinate is within the limit "y"

  @id:OPT-03 @incoming @for:contrast @defect:contrast
  Scenario: Contrast ratio in the dark
    Given the module is started
    Then the contrast ratio is within the limit "contrast"

  @id:OPT-04 @for:luminance-low-supply @defect:luminance
  Scenario: Brightness at the lowest supply voltage
    Given the supply is at its minimum
    And the module is started
    When the host draws a checkerboard
    Then the luminance is within the limit "luminance-low-supply"
