@for:ssd1306 @incoming @section:electrical @defect:current @aql:major
Feature: Logic current

  @id:SSD-CUR-01 @for:logic-current
  Scenario: Logic current
    Given the module is started
    When the host draws all dots
    Then the current is within the limit "logic-current"
