@for:font-rom @incoming @section:font-rom @defect:malfunction @aql:major
Feature: Font ROM at the lowest supply

  @id:ROM-07
  Scenario: The font ROM reads the same twice
    03 is READ, and 0081C0 is the first ideograph.

    Given the supply is at its minimum
    And the module is started
    When the suspect is "the font ROM, at the lowest supply,"
    Then the font ROM gives the same 1024 bytes to "03 00 81 C0" and to "03 00 81 C0"
