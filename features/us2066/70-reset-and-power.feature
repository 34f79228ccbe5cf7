@for:us2066 @defect:malfunction @aql:major
Feature: US2066 reset state and power sequences

  @section:reset
  Rule: The eight items of the printed reset state
    3A 06 38 sets the scan direction, which comes from pins and is not among the eight.

    Background:
      Given the module has just been powered
      When the host sends "wait:100ms" (for the booster)

    @id:US-RST-01
    Scenario: 1. The display is off
      When the host sends "80 d:41 wait:300ms" (an A at address 00, with no display on)
      Then the glass shows no dots

    @id:US-RST-02 @inferred
    Scenario: 2. Characters are 5x8
      The picture also rests on the glass's wiring and the number of lines at power-on, which are not
      printed and are taken from the controller's usual values.

      When the host sends "3A 06 38 40 d:1F*8" (upright scan; define character 00 as a full cell)
      And the host sends "01 d:00 d:20 d:00" (clear; a full cell, a space and a full cell)
      And the host sends "0C wait:200ms" (display on)
      Then the glass shows only "x 0-4, y 0-7; x 10-14, y 0-7"

    @id:US-RST-03 @inferred
    Scenario: 3. The display starts at RAM address 0
      The picture also rests on the glass's wiring and the number of lines at power-on, which are not
      printed and are taken from the controller's usual values.

      When the host sends "3A 06 38" (upright scan)
      And the host sends "d:41 d:20*79" (an A and 79 spaces, with no address, clear or home)
      And the host sends "0C wait:200ms" (display on)
      Then the glass shows "A"

    @id:US-RST-04
    Scenario: 4. The address counter is 0
      Then the address counter is 00

    @id:US-RST-05
    Scenario: 5. The cursor is off
      There are two cursors. The command that turns the display on also turns the underline on or off,
      so the underline's reset value can never be seen. The inverting cursor has a command of its own,
      which is not sent here: had the reset left it on, it would light the first cell of the cleared
      display.

      When the host sends "01 0C wait:200ms" (clear; display on, with the underline and blink off)
      Then the glass shows no dots

    @id:US-RST-06 @inferred
    Scenario: 6. Blink is off
      Turning the display on also sets the cursor's blink, so only the CGRAM blink can show
      its reset value.
      The picture also rests on the strapped scan direction, which is not printed and is taken to be
      upright.

      When the host sends "40 d:9F*8" (define character 00 as a full cell, marked to blink)
      And the host sends "01 d:00*20 0C wait:200ms" (clear; a line of them; display on)
      Then the glass shows only "x all, y 0-7"
      And the picture holds still for 1000 ms

    @id:US-RST-07 @inferred
    Scenario: 7. The contrast is 7F
      The contrast command that it is compared with comes only from the controller's specification.

      When the host sends "40 d:1F*8" (define character 00 as a full cell)
      And the host sends "01 d:00*20 0C wait:200ms" (clear; a line of them; display on)
      And the luminance is noted
      And the host sends "3A 79 81 7F 78 38" (contrast 7F, which changes nothing if it was 7F already)
      Then the luminance has not changed

    @id:US-RST-08
    Scenario: 8. The OLED command set is closed
      When the host sends "81" (address 01; in the OLED set it would be the contrast command)
      Then the address counter is 01

    @id:US-RST-09 @disputed
    Scenario: Beyond the eight items, the display RAM holds spaces
      The specification does not say what it holds.

      Then sending "80 R R R" reads ".. 20 20" (address 00; a dummy read, then two spaces)

  @section:power
  Rule: The printed sequences work

    @id:US-PWR-01 @inferred
    Scenario: Power-up: VDD, display off, 100 ms, initialise, clear, display on
      The bytes that initialise are lost; these take the scan direction from the usual sequence, and
      leave the SEG wiring and the drive at their reset values.

      Given the module is unpowered
      When the host sends "on:VDD wait:20ms 08 wait:100ms" (supply on; display off)
      And the host sends "3A 08 06 38 06 01 02" (two lines of 5-dot cells; upright scan; increment; clear; home)
      Then the glass shows no dots
      When the host sends "0C wait:200ms d:55 d:50" (display on; write UP)
      Then the glass shows "UP"

    @id:US-PWR-02
    Scenario: Power-down: display off, then VDD; the module starts again afterwards
      Given the module is started
      When the host draws all dots
      And the host sends "08" (display off)
      Then the glass shows no dots
      When the host sends "off:VDD wait:1s" (supply off)
      Given the module is started
      When the host writes "AGAIN"
      Then the glass shows "AGAIN"

    @id:US-PWR-04 @inferred @section:sleep
    Scenario: The module wakes from standby
      The standby bytes are lost; these are worked out from the controller's specification.

      Given the module is started
      When the host sends "08 3A 71 d:00 38 wait:100ms" (standby: display off; regulator off)
      And the host sends "3A 71 d:5C 38 0C wait:200ms" (regulator on; display on)
      And the host draws an irregular pattern
      Then the glass shows an irregular pattern

    @id:US-PWR-05 @disputed @section:sleep
    Scenario Outline: <what> survives standby
      The specification does not say.

      Given the module is started
      When the host sends "<write>" (<written>)
      And the host sends "08 3A 71 d:00 38 wait:100ms 3A 71 d:5C 38 0C wait:200ms" (standby, and back)
      Then sending "<read>" reads "<bytes>" (go back there; a dummy read, then both bytes)

      Examples:
        | what             | write        | read     | bytes    | written                          |
        | Text             | 80 d:41 d:42 | 80 R R R | .. 41 42 | AB at address 00                 |
        | A user character | 40 d:15 d:0A | 40 R R R | .. 15 0A | the top two rows of character 00 |

    @id:US-PWR-06 @disputed @section:sleep
    Scenario: With the display off, turning the regulator off saves more current
      The controller's share falls from 60 uA to 10, but the module's own is not printed.

      Given the module is started
      When the host sends "08 wait:100ms" (display off)
      And the current is noted
      And the host sends "3A 71 d:00 38 wait:100ms" (regulator off)
      Then the current has fallen

    @id:US-PWR-07 @disputed
    Scenario: The glass does not light at once after display on
      The specification gives 200 ms, but not as a minimum.

      Given the module is started
      When the host writes "LATE"
      And the host sends "08 wait:300ms 0C" (display off; wait; display on)
      Then the glass shows no dots
      When the host sends "wait:200ms" (the time that the specification gives)
      Then the glass shows "LATE"
