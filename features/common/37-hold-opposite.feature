@incoming @aql:major
Feature: Steadiness and retention, with every bit the other way
  The RAM is filled once, and keeps that while checks are made that write nothing to it.

  Background:
    Given the module is started
    When the host fills the RAM with the opposite

  @id:CMD-04 @for:parallel @inferred @section:instructions @defect:malfunction
  Scenario: Blinking, and the oscillator that times it
    Only WEH000802ALPP5N00000 prints a blink rate; the others are taken to blink about as fast.

    When the host tries the "blink" command "81 0D" (address 01; blink on)
    Then the place "x 5-9, y 0-7" blinks, about every 410 ms

  @id:STD-02 @for:parallel @section:electrical @defect:intermittent
  Scenario: The current has no spikes
    Then the current is steady for 300 ms

  @id:SSD-CMD-06 @for:ssd1306 @section:commands @defect:malfunction
  Scenario: Everything can be lit, whatever the RAM holds
    When the host tries the "entire display on" command "A5" (light everything)
    Then the glass shows all dots

  @id:STD-03 @for:ssd1306 @section:electrical @defect:intermittent
  Scenario: The current has no spikes
    When the host sends "A5" (light everything)
    Then the current is steady for 1100 ms

  @id:RET-02 @section:inspection @defect:malfunction
  Scenario: The RAM keeps the opposite
    Then every bit has kept its level after 1200 ms
