@for:us2066 @section:instructions @defect:malfunction @aql:major
Feature: US2066 reads, latches and lines
  3A opens the extended command set (RE=1), and 38 closes it again.
  Addresses and codes are in hex. Status reads give the address and the part ID, 21, by turns, with 80
  added while the controller is busy. The first data read after an address is a dummy.

  Background:
    Given the module is started

  @id:US-BUS-01 @inferred
  Scenario: Status reads alternate the address and the part ID
    The ID's value, and what a third read gives, are not printed; they come from the controller's
    specification.

    Then sending "C5 S S S S" reads "45 21 45 21" (address 45; four status reads)

  @id:US-BUS-02 @inferred
  Scenario: One dummy read comes before the data
    The dummy read is not printed; it comes from the controller's specification.

    When the host writes "ABC"
    Then sending "80 R R R R" reads ".. 41 42 43" (address 00; a dummy read, then A, B and C)

  @id:US-BUS-03 @inferred
  Scenario: Clear writes 20, a space, and sets the address to 00
    The read-back needs a dummy read, which only the controller's specification gives.

    When the host sends "80 d:58*3 C5 d:58 01" (XXX at address 00; X at 45; clear)
    Then the address counter is 00
    And sending "80 R R R C5 R R" reads ".. 20 20 .. 20" (read addresses 00, 01 and 45, after their dummies)

  @id:US-BUS-04 @disputed
  Scenario: The busy flag is set while a clear runs, and the clear undoes a shift
    No execution times are published, and one report has a shift surviving a clear.

    Then sending "18 01! S S wait:10ms S S" reads "80 A1 00 21" (shift left; clear; status at once, and after 10 ms)
    When the host writes "AB"
    Then the glass shows "AB"

  @id:US-BSY-01 @incoming @disputed
  Scenario: Clear finishes within 2 ms
    No time is published. This is the longest that drivers allow.

    When the host sends "01! wait:2ms" (clear, and wait just 2 ms)
    Then the address counter is 00

  @id:US-BSY-02 @disputed
  Scenario: Any other instruction sets the busy flag, and finishes within 37 us
    No time is published. This is the shortest that drivers allow.

    Then sending "85! S S wait:1ms" reads "85 A1" (address 05; status at once, still busy)
    And sending "86! wait:37us S S wait:1ms" reads "06 21" (address 06; status after 37 us, no longer busy)

  @id:US-LAT-01
  Scenario: With RE set, 80 and above no longer set the address
    When the host sends "85 3A 80 38" (address 05; RE=1; 80, now a scroll of no dots; RE=0)
    Then the address counter is 05

  @id:US-LAT-02 @inferred @section:oled-set
  Scenario: With SD set, 81 takes an argument, until 78 clears SD
    The printed command table has no SD latch; it comes from the controller's specification.

    When the host sends "85" (address 05)
    And the host sends "3A 79 81 7F 78 38" (RE=1; SD=1; contrast 7F; SD=0; RE=0)
    Then the address counter is 05
    When the host sends "81" (the same byte, now address 01)
    Then the address counter is 01

  @id:US-LAT-03
  Scenario: Bit 4 of a function set is ignored: 2A and 28 do as 3A and 38
    When the host sends "85 2A 80 28 d:41" (address 05; RE=1; 80, now a scroll of no dots; RE=0; an A)
    Then the glass shows "     A"

  @id:US-LAT-04 @inferred @section:oled-set
  Scenario: 78 and 79 may be sent whether SD is set or not
    The printed command table has no SD latch; it comes from the controller's specification.

    When the host sends "85" (address 05)
    And the host sends "3A 78 79 79" (RE=1; SD=0, as it already is; SD=1, twice)
    And the host sends "81 7F 78 38" (contrast 7F, which leaves the address alone; SD=0; RE=0)
    Then the address counter is 05

  @id:US-LAT-05
  Scenario: With IS set, the entry mode and the DDRAM address are set as usual
    When the host sends "39 04 85 38" (IS=1; decrement; address 05; IS=0)
    And the host writes "AB"
    Then the glass shows "    BA"

  @id:US-LIN-01 @inferred @section:ddram
  Scenario: One line has 80 addresses in a ring, and leaves the second row dark
    A shift to the right brings the last address, 4F, round into column 1.
    No address map is printed; this one comes from the controller's specification.

    When the host sends "30" (one line: NW=0, N=0)
    Then DDRAM addresses "00-4F" hold both levels in every bit
    When the host sends "01 CF d:5A C0 d:42 80 d:41 1C" (clear; Z at 4F, B at 40, A at 00; shift right)
    Then the glass shows "ZA"

  @id:US-LIN-02 @inferred @section:ddram
  Scenario: Two lines have 40 addresses each, and the cursor steps from 27 to 40
    A shift to the right brings the last address of each line, 27 and 67, round into column 1.
    No address map is printed; this one comes from the controller's specification.

    When the host sends "E7 d:7A A7 d:5A d:61 80 d:41" (z at 67; Z at 27, then a; A at 00)
    And the host sends "1C" (shift right)
    Then the glass shows "ZA" over "za"

  @id:US-LIN-03 @inferred @section:ddram
  Scenario: Three lines start at 00, 20 and 40
    No address map is printed; this one comes from the controller's specification.

    When the host sends "3A 09 30" (three lines: NW=1, N=0)
    Then DDRAM addresses "00-13 20-33 40-53" hold both levels in every bit
    When the host sends "01 d:31 A0 d:32 C0 d:33" (clear; 1 at address 00, 2 at 20, and 3 at 40, below the glass)
    Then the glass shows "1" over "2"

  @id:US-LIN-04 @inferred @section:ddram
  Scenario: Four lines have 20 addresses each, and the cursor steps from one to the next
    The lines end at 13, 33, 53 and 73. A character written at the end of one leaves the address at
    the start of the next: 20, 40 or 60, each read here with the part ID, 21, after it. A shift to the
    right then brings the ends of lines 1 and 2 round into column 1.
    No address map is printed; this one comes from the controller's specification.

    When the host sends "3A 09 38" (four lines: NW=1, N=1)
    Then DDRAM addresses "00-13 20-33 40-53 60-73" hold both levels in every bit
    And sending "01 93 d:5A S S B3 d:7A S S D3 d:20 S S" reads "20 21 40 21 60 21" (clear; Z at 13, z at 33, a space at 53; status after each)
    When the host sends "1C" (shift right)
    Then the glass shows "Z" over "z"

  @id:US-LIN-05 @disputed @section:ddram
  Scenario Outline: The address steps from <from> to <to>
    The specification describes neither a wrap nor a step back over the end of a line.

    When the host sends "<trace>" (address <from>; <move>)
    Then the address counter is <to>

    Examples:
      | trace   | from | to | move          |
      | E7 d:20 | 67   | 00 | write a space |
      | 80 10   | 00   | 67 | cursor left   |
      | C0 10   | 40   | 27 | cursor left   |
