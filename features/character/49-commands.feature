@for:parallel @incoming @section:instructions @defect:malfunction @aql:major
Feature: Instructions that drivers use
  Each has its effect seen once, on the address counter or on the glass. An instruction stays in force
  for the rest of its scenario, so the last picture is right only if all of them work.

  Background:
    Given the module is started

  @id:CMD-01 @folded:text @gate
  Scenario: Clear and return home
    Every later scenario starts from these.

    When the host sends "80 d:58*8 C0 d:58*8" (XXXXXXXX on both lines)
    And the host tries the "return home" command "02" (return home)
    Then the address counter is 00
    When the host tries the "clear" command "01" (clear)
    Then the glass shows no dots

  @id:CMD-02 @folded:text
  Scenario: The cursor moves, the address counts down, and the display shifts
    When the host sends "85" (address 05)
    And the host tries the "cursor move" command "14 14 10" (cursor right, right and left)
    Then the address counter is 06
    When the host tries the "entry mode" command "04" (decrement)
    And the host writes "CBA"
    Then the address counter is 03
    When the host tries the "display shift" command "18 18" (shift left twice)
    Then a camera reads "  ABC"
    When the host tries the "display shift" command "1C" (shift right)
    Then the glass shows "   ABC"

  @id:CMD-03 @folded:text @glance:text @inferred:us2066
  Scenario: The display follows the entry, and the cursor shows
    On a US2066, the entry shift and the underline come from the controller's specification.

    When the host writes "  12"
    And the host tries the "entry mode" command "07" (increment, with shift)
    And the host writes "A"
    Then a camera reads " 12A"
    When the host tries the "cursor" command "0E" (cursor on)
    Then the glass shows " 12A" with the cursor at line 1, column 5
    When for a glance, the host sends "06 80 d:58*8 C0 d:58*8 01 02" (fill both lines with X; clear; home)
    And for a glance, the host sends "85 14 14 10 04 d:43 d:42 d:41" (move the cursor; write CBA leftwards)
    And for a glance, the host sends "18 18 1C" (shift left, left, right)
    And for a glance, the host sends "06 C2 d:31 d:32 07 d:41" (on line 2, write 12; then A with a shift)
    Then a glance reads "  ABC" over "12A", with the cursor after it
