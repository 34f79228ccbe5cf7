@for:parallel @section:instructions @defect:malfunction @aql:major
Feature: Clear and display control

  Background:
    Given the module is started

  @id:DSP-01
  Scenario: Clear blanks both lines, beyond the glass too
    When the host sends "80 d:58*40 C0 d:58*40" (fill both lines with X)
    And the host sends "01 02" (clear, home)
    Then the glass shows no dots
    When the host sends "18*30" (shift the rest of each line into view)
    Then the glass shows no dots

  @id:DSP-02 @inferred:us2066
  Scenario: Clear sets increment mode
    On a US2066, only the controller's specification says so.

    When the host sends "04 01 85" (decrement; clear; address 05)
    And the host writes "AB"
    Then the glass shows "     AB"

  @id:DSP-03 @inferred:us2066
  Scenario: Clear leaves entry shift on
    The WS0010 modules print this; a US2066 module does not, and is taken to do the same.

    When the host sends "07 01 85" (entry shift on; clear; address 05)
    And the host writes "AB"
    Then the glass shows "   AB"

  @id:DSP-04 @folded:off @incoming
  Scenario: Display off keeps the text
    When the host writes "KEPT"
    And the host sends "08" (display off)
    Then the glass shows no dots
    When the host sends "0C" (display on)
    Then the glass shows "KEPT"

  @id:DSP-05 @inferred:us2066
  Scenario: The cursor is five dots on the eighth row, and can be turned off
    On a US2066, the cursor's shape comes from the controller's specification.

    When the host sends "0E 81" (cursor on, at address 01)
    Then the glass shows only "x 5-9, y 7"
    And the picture holds still for 1000 ms
    When the host sends "0C" (cursor off)
    Then the glass shows no dots

  @id:DSP-06 @inferred:MCOB200016AV-YP,us2066
  Scenario: The character at the cursor blinks, and can be stopped
    Only WEH000802ALPP5N00000 prints a blink rate; the others are taken to blink about as fast.

    When the host writes "ABC"
    And the host sends "81 0D" (address 01; blink on)
    Then the glass blinks within "x 5-9, y 0-7" and nowhere else
    When the host sends "0C" (blink off)
    Then the picture holds still for 1000 ms
    And the glass shows "ABC"

  @id:DSP-07 @inferred:MCOB200016AV-YP,us2066
  Scenario: Cursor and blink can be on together
    Only WEH000802ALPP5N00000 prints a blink rate; the others are taken to blink about as fast.

    When the host sends "C2 d:41 C2 0F" (an A at address 42; cursor and blink on)
    Then the glass blinks within "x 10-14, y 8-15" and nowhere else

  @id:DSP-08 @disputed
  Scenario: A blink lights the whole cell, so a space blinks too
    The WS0010's datasheets can be read as saying that the cell goes dark instead.

    When the host sends "81 0D" (address 01; blink on)
    Then the glass blinks within "x 5-9, y 0-7" and nowhere else
