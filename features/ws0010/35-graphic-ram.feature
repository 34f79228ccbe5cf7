@for:ws0010 @section:functions @defect:malfunction @aql:major
Feature: WS0010 graphic RAM

  @id:WS-GFX-01 @incoming
  Scenario: Every dot can be set and cleared in graphic mode
    Given the module is started
    Then every bit of the graphic RAM shows both levels
