@for:ws0010 @defect:malfunction @aql:major
Feature: WS0010 reset state and start-up
  There is no reset pin and no reset instruction: only a power cycle restores these values.

  @section:reset
  Rule: The state after power-on
    The datasheets print only the default font table; the rest is from the controller's specification.

    Background:
      Given the module has just been powered

    @id:WS-RST-01 @inferred
    Scenario: The controller is ready, on 8 bits, at address 00
      Then the address counter is 00
      And sending "A5 S" reads "25" (address 25; the status gives it back in one 8-bit read)

    @id:WS-RST-02 @inferred
    Scenario: The display is off
      When the host sends "17 80 d:41" (converter on; write an A)
      Then the glass shows no dots

    @id:WS-RST-03 @inferred
    Scenario: The display RAM is cleared
      Then sending "06 80 R R R A7 R C0 R" reads "20 20 20 20 20" (increment; addresses 00 to 02, 27 and 40 hold spaces)
      When the host sends "17 0C wait:100ms" (converter on; display on)
      Then the glass shows no dots

    @id:WS-RST-04 @inferred
    Scenario: One line of characters from the English and Japanese table, with no entry shift
      With one line, address 40 is beyond the glass, so the B does not show.

      When the host sends "17 0C C0 d:42 81 d:B1 80 d:41" (converter and display on; B at address 40; code B1 at 01; A at 00)
      Then the glass shows "Aｱ"

    @id:WS-RST-05 @disputed
    Scenario: The address counts up
      The specification says down; drivers' notes say up.

      When the host sends "85 d:41" (address 05; write an A)
      Then the address counter is 06

    @id:WS-RST-06 @disputed
    Scenario: The DC-DC converter is on
      The specification lists both values.

      When the host sends "0C 80 d:FF" (display on; a full cell)
      And the luminance is noted
      And the host sends "17" (converter on, which changes nothing if it was on already)
      Then the luminance has not changed

    @id:WS-RST-07 @disputed
    Scenario: The graphic RAM is blank
      The specification says that the display is cleared, and a clear is specified only for DDRAM.

      When the host sends "1F 0C wait:100ms" (graphic mode; display on)
      Then the glass shows no dots

  @section:start-up
  Rule: The printed start-up charts work
    Each instruction is followed by a look at the busy flag. Return home and 17 are added, since
    real parts can need them.

    @id:WS-INI-01 @inferred
    Scenario: Start-up on 8 bits
      The first reads expect address 00 at power-on, which only the controller's specification gives.

      Given the module has just been powered
      Then sending "38 S 0C S 01 S 02 S 06 S 17 S" reads "00 00 00 00 00 00" (8 bits, two lines; display on; clear; home; increment; character mode)
      When the host sends "80 d:38 C0 d:62 d:69 d:74" (8 on line 1; bit on line 2)
      Then the glass shows "8" over "bit"

    @id:WS-INI-02 @inferred
    Scenario: Start-up on 4 bits
      The first reads expect address 00 at power-on, which only the controller's specification gives.

      Given the module has just been powered
      And the host uses 4 data lines
      Then sending "n:2 28 S 0C S 01 S 02 S 06 S 17 S" reads "00 00 00 00 00 00" (4 bits, two lines; display on; clear; home; increment; character mode)
      When the host sends "80 d:34 C0 d:62 d:69 d:74" (4 on line 1; bit on line 2)
      Then the glass shows "4" over "bit"

    @id:WS-INI-03 @inferred
    Scenario: On 4 bits, the address and the RAM read back in two halves
      The 4-bit start-up opens with five zero nibbles, which only the controller's specification gives.

      Given the module is started by its "4-bit" start-up
      When the host sends "E1 d:5A d:C3" (two bytes from address 61)
      Then the address counter is 63
      And sending "E1 R R" reads "5A C3" (address 61; two reads)

    @id:WS-INI-04 @inferred @section:resync
    Scenario Outline: Warm restart on 4 bits, <moment>
      The host restarts while the module keeps its power. Five zero nibbles bring the two back in step.
      No module's datasheet prints this; it comes from the controller's specification.

      Given the module is started by its "<start-up>" start-up
      When the host writes "OLD TEXT"
      And the host sends "<last>" (the last thing before the restart: <sent>)
      And the host uses 4 data lines
      And the host sends "n:0 n:0 n:0 n:0 n:0" (five zero nibbles)
      And the host sends "n:2 28" (4 bits, two lines)
      And the host sends "08 01 02 06 17 0C" (display off; clear; home; increment; character mode; display on)
      And the host sends "d:55 d:50 C0 d:64 d:6F d:77 d:6E" (UP on line 1; down on line 2)
      Then the glass shows "UP" over "down"

      Examples:
        | moment                 | start-up | last | sent               |
        | halfway through a byte | 4-bit    | n:C  | half of an address |

      Examples:
        | moment                  | start-up | last | sent       |
        | between two bytes       | 4-bit    | C1   | address 41 |
        | after running on 8 bits | standard | C1   | address 41 |

    @id:WS-INI-05 @inferred @section:instructions
    Scenario: A function set that changes the bus width is obeyed at any time
      The 4-bit start-up opens with five zero nibbles, which only the controller's specification gives.

      Given the module is started by its "4-bit" start-up
      When the host sends "08 38" (back to 8 bits)
      And the host uses 8 data lines
      Then sending "A5 S" reads "25" (address 25; the status gives it back in one 8-bit read)

    @id:WS-INI-06 @disputed @section:resync
    Scenario: On 4 bits, a run of zero data keeps the nibbles in step
      Some units are reported to take it for the five zero nibbles of a restart.

      Given the module is started by its "4-bit" start-up
      When the host sends "40 d:00 d:00 80 d:41" (two blank rows of a user character, then an A)
      Then the glass shows "A"

    @id:WS-INI-07 @inferred @section:fonts @defect:wrong-display
    Scenario: FT=10 can be chosen on 4 bits, where only 01 and 11 are forbidden
      The printed 4-bit chart leaves the FT bits open; the rule is from the controller's specification.

      Given the module has just been powered
      And the host uses 4 data lines
      When the host sends "n:2 2A" (4 bits, two lines, and the Russian table, FT=10)
      And the host sends "08 01 02 06 17 0C" (display off; clear; home; increment; character mode; display on)
      And the host sends "d:B1" (code B1, which is Я in that table alone)
      Then the glass shows "Я"
