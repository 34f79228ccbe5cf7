@incoming @for:ssd1306 @jira-QA-17
Feature: Our product's progress bar

  @id:OWN-01 @defect:wrong-display
  Scenario: The bar shows, within our battery's budget
    Given the module is started
    When our firmware shows a bar at 40 %
    Then the bar is on the glass
    And the first rail draws at most 12.0 mA
