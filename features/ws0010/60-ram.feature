@for:ws0010 @section:functions @defect:malfunction @aql:major
Feature: WS0010 RAM, address counter and busy flag
  Addresses and codes are in hex. A status read gives the address, with 80 added while the controller
  is busy.

  Background:
    Given the module is started

  @id:WS-RAM-01 @incoming @disputed
  Scenario: The rest of the 128 bytes read back
    The datasheet prints both 40 and 64 addresses to a line.

    Then DDRAM addresses "28-3F 68-7F" pass a march test

  @id:WS-RAM-02
  Scenario: Alternating bits read back, and each read steps the address
    When the host sends "90 d:55 d:AA d:00 d:FF" (write from address 10)
    Then sending "90 R R R R" reads "55 AA 00 FF" (address 10; four reads)
    And the address counter is 14

  @id:WS-RAM-03 @section:instructions
  Scenario: Reads follow decrement mode
    When the host sends "90 d:31 d:32 d:33 04" (123 at addresses 10 to 12; decrement)
    Then sending "92 R R R" reads "33 32 31" (address 12; three reads, going down)
    And the address counter is 0F

  @id:WS-RAM-04 @inferred @section:instructions
  Scenario: A read is valid at once after a cursor move
    The datasheet wants an address set first; the controller's specification allows a cursor move.

    When the host writes "AB"
    Then sending "10 10 R" reads "41" (cursor left twice, then read)

  @id:WS-RAM-05 @section:instructions
  Scenario: Clear writes 20, a space, and not 00
    When the host sends "80 d:58*3 E7 d:58 01" (XXX at address 00; X at 67; clear)
    Then sending "80 R R R E7 R" reads "20 20 20 20" (read addresses 00 to 02, and 67)

  @id:WS-RAM-06
  Scenario: The worked example of an address: 39
    Then sending "B9 S" reads "39" (address 39; status)

  @id:WS-RAM-07
  Scenario: DDRAM and CGRAM are separate, and the last address set chooses between them
    When the host sends "85 d:41 45 d:15" (an A at DDRAM address 05; a row of dots at CGRAM address 05)
    Then sending "85 R" reads "41" (DDRAM address 05 still holds the A)
    When the host sends "45" (CGRAM address 05)
    Then the address counter is 05

  @id:WS-RAM-08
  Scenario: Codes 08 to 0F repeat characters 00 to 07
    When the host sends "40 d:10 d:00*7 78 d:00*7 d:01" (a dot at the top left of character 00, and the bottom right of 07)
    And the host sends "80 d:00 d:08 d:07 d:0F" (show codes 00, 08, 07 and 0F in columns 1 to 4)
    Then the glass shows only "x 0, y 0; x 5, y 0; x 14, y 7; x 19, y 7"

  @id:WS-RAM-09
  Scenario: The top three bits of a CGRAM row make no dots
    When the host sends "40 d:E0*8 80 d:00 d:00" (character 00, with only the top three bits of each row set; show it twice)
    Then the glass shows no dots

  @id:WS-RAM-10 @disputed @section:instructions
  Scenario Outline: The address steps from <from> to <to>
    The text says that the cursor changes line after column 40; the address map has 64 to a line.

    When the host sends "<set> d:20" (address <from>; write a space)
    Then the address counter is <to>

    Examples:
      | set | from | to |
      | A7  | 27   | 28 |
      | BF  | 3F   | 40 |
      | FF  | 7F   | 00 |

  @id:WS-RAM-11 @disputed @section:instructions
  Scenario: Clear sets the address to 00
    The text says so, but real parts are known to leave it alone.

    When the host sends "85 01" (address 05; clear)
    Then the address counter is 00

  @id:WS-RAM-12 @section:instructions
  Scenario: Clear undoes a shift
    When the host sends "18 18 01 80" (shift left twice; clear; address 00)
    And the host writes "AB"
    Then the glass shows "AB"

  @id:WS-RAM-13 @disputed @section:instructions
  Scenario: A read does not shift the display
    The instruction table says that it does; the controller's own specification that it does not.

    When the host writes "AB"
    And the host sends "07 80 R" (entry shift on; read)
    Then the glass shows "AB"

  @id:WS-RAM-14 @disputed
  Scenario: The top three bits of a CGRAM row read back
    They make no dots, and a part may not store them.

    When the host sends "40 d:A0 d:5F" (two CGRAM rows that between them set the top three bits)
    Then sending "40 R R" reads "A0 5F" (CGRAM address 00; two reads)

  @id:WS-RAM-15 @disputed @section:instructions
  Scenario: The address steps back from 40 to 3F
    This holds only if a line has 64 addresses; elsewhere the datasheet gives it 40.

    When the host sends "C0 10" (address 40; cursor left)
    Then the address counter is 3F

  @id:WS-BSY-01 @incoming @inferred @section:instructions
  Scenario: Clear finishes within 8.2 ms
    The printed 6.2 ms holds at 250 kHz, and no tolerance is printed for the oscillator. One at
    190 kHz would take 8.2 ms; that allowance is a house figure.

    When the host sends "80 01! wait:8.2ms" (clear, and wait as for a slow oscillator)
    Then the address counter is 00

  @id:WS-BSY-04 @incoming @disputed @section:instructions
  Scenario: Clear finishes within 6.2 ms
    The printed time holds only at 250 kHz, so a good part with a slower oscillator takes longer.

    When the host sends "80 01! wait:6.2ms" (clear, and wait just the printed time)
    Then the address counter is 00

  @id:WS-BSY-02 @disputed @section:instructions
  Scenario: The busy flag is set while a clear runs
    Only the longest time is printed, so a quick part may have finished already.

    Then sending "80 01! wait:2.5ms S wait:10ms S" reads "80 00" (clear; busy after 2.5 ms, and ready 10 ms later)

  @id:WS-BSY-03 @inferred @section:instructions
  Scenario: Other instructions finish within 1 ms
    The datasheet prints 0 for them, so 1 ms is a house figure. One vendor quotes 0.6 ms.

    Then sending "85! wait:1ms S d:41! wait:1ms S" reads "05 06" (address 05, then an A; status 1 ms after each)
