@section:inspection @aql:major
Feature: First light

  @id:PAT-01 @incoming @gate @defect:no-display
  Scenario: The module starts and its glass lights
    Given the module is started
    When the host draws all dots
    Then the glass lights

  @id:PAT-08 @folded:blank @incoming @gate @for:spi,i2c @defect:wrong-display
  Scenario: Data reaches the RAM
    A RAM that still holds its power-on noise lights the glass too.

    Given the module is started
    Then the glass follows the data
