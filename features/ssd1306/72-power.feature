@for:ssd1306 @section:power @defect:malfunction @aql:major
Feature: SSD1306 start-up, power and sleep sequences

  @id:SSD-INI-01 @inferred @for:MDOB128032HV-WS @section:start-up
  Scenario: The printed start-up code gives an upright picture, in page mode
    The code is: display off; clock; 32 rows; no offset; start line 0; pump on; internal IREF; segment
    remap on; reversed scan; alternating pads; full contrast; pre-charge; VCOMH; show the RAM; normal
    picture; display on.
    The figure that maps RAM to glass is lost; the code's A1 with C8 is taken to be upright.

    Given the module has just been powered
    When the host sends "20 00 d:00*1024 20 02" (blank the RAM's noise, which the code does not; back to page mode)
    And the host sends "AE D5 71 A8 1F D3 00 40 8D 14 AD 30 A1 C8 DA 12 81 FF D9 22 DB 30 A4 A6 AF" (the printed code)
    And the host sends "wait:100ms B0 00 10 d:03" (page 0, column 0: its top two dots)
    And the host sends "B3 0F 17 d:80" (page 3, column 127: its bottom dot)
    Then the glass shows only "x 0, y 0-1; x 127, y 31"

  @id:SSD-PWR-01 @inferred @for:MCOT096016AV-WI
  Scenario: Power-up: VDD, display off, initialise, clear, VCC, 100 ms, display on
    The bytes that initialise are lost; these are another maker's, with the drive at its reset values.

    Given the module is unpowered
    When the host sends "on:VDD wait:1ms reset AE" (logic supply on; reset; display off)
    And the host sends "A8 0F DA 02 A1 C8 8D 10 20 00" (16 rows; sequential pads; upright; pump off; horizontal mode)
    And the host sends "d:00*1024 d:01" (blank the RAM; then a dot, which wraps to the top left)
    And the host sends "on:VCC wait:100ms" (panel supply on)
    Then the glass shows no dots
    When the host sends "AF wait:100ms" (display on)
    Then the glass shows only "x 0, y 0"

  @id:SSD-PWR-02 @for:MCOT096016AV-WI
  Scenario: Power-down: display off, VCC, 100 ms, VDD; the module starts again afterwards
    Given the module is started
    When the host draws all dots
    And the host sends "AE off:VCC wait:100ms" (display off; panel supply off)
    Then the glass shows no dots
    When the host sends "off:VDD wait:1s" (logic supply off)
    Given the module is started
    When the host draws a checkerboard
    Then the glass shows a checkerboard

  @id:SSD-PWR-03 @inferred @for:MCOT096016AV-WI @section:sleep
  Scenario: The picture survives sleep with VCC off
    The sleep sequence is lost; that the RAM keeps the picture is expected because VDD stays up.

    Given the module is started
    When the host draws an irregular pattern
    And the host sends "AE off:VCC wait:100ms" (display off; panel supply off)
    Then the glass shows no dots
    When the host sends "on:VCC wait:100ms AF wait:100ms" (panel supply on; display on)
    Then the glass shows an irregular pattern

  @id:SSD-PWR-06 @disputed
  Scenario: The glass does not light at once after AF
    The manual gives 100 ms, but not as a minimum.

    Given the module is started
    When the host draws a checkerboard
    And the host sends "AE wait:200ms AF" (display off; wait; display on)
    Then the glass shows no dots
    When the host sends "wait:100ms" (the time that the manual gives)
    Then the glass shows a checkerboard

  @for:pump
  Rule: With the charge pump

    @id:SSD-PWR-04 @inferred @section:sleep
    Scenario: The picture survives sleep with the pump off, and needs the pump to show
      Neither is printed; both are expected because the pump feeds the glass and not the RAM.

      Given the module is started by its "pump" start-up
      When the host draws an irregular pattern
      And the host sends "AE 8D 10 wait:100ms" (display off; pump off)
      And the host sends "AF wait:200ms" (display on, without the pump)
      Then the glass shows no dots
      When the host sends "AE 8D 14 AF wait:100ms" (display off; pump on; display on)
      Then the glass shows an irregular pattern

    @id:SSD-PWR-05 @for:pump-voltage @section:electrical
    Scenario Outline: The pump works with the supply at its <end>
      Given the supply is at its <end>
      And the module is started by its "pump" start-up
      When the host draws an irregular pattern
      Then the glass shows an irregular pattern

      Examples:
        | end     |
        | minimum |
        | maximum |
