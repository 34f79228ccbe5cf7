@section:inspection @aql:major
Feature: First light

  @id:PAT-01 @incoming @gate @defect:no-display
  Scenario: The module starts and its glass lights
    Given the module is started
    When the host draws all dots
    Then the glass lights
