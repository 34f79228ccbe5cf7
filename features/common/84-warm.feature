@incoming @section:inspection @aql:major
Feature: The warm glass

  @id:PAT-09 @folded:last @defect:missing-line
  Scenario: Every dot still lights once the glass is warm
    The scenarios before this one have mostly kept it lit for that long already.

    Given the module is started
    When the host draws all dots
    And the glass has been lit for 4500 ms in all
    Then the glass shows all dots
    And no line has dropped out of any picture so far
    And the light and the current are as they were at first
