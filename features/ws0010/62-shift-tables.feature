@for:ws0010 @section:functions @defect:malfunction @aql:major
Feature: WS0010 address maps and shift tables
  The worked examples, with a letter in each address: A is at 00, B at 01, and a at 40.
  A ∅ marks a cell that is not judged.

  Rule: Two lines

    Background:
      Given the module is started
      When the host writes "ABCDEFGHIJKLMNOPQRSTU"
      And the host sends "C0" (address 40, the start of line 2)
      And the host writes "abcdefghijklmnopqrstu"
      And the host sends "BF d:31 FF d:32" (a 1 at address 3F, and a 2 at 7F)

    @id:WS-MAP-01
    Scenario: Unshifted, the lines show 00 to 13 and 40 to 53
      Then the glass shows "ABCDEFGHIJKLMNOPQRST" over "abcdefghijklmnopqrst"

    @id:WS-MAP-02
    Scenario: Shifted left, they show 01 to 14 and 41 to 54
      When the host sends "18" (shift left)
      Then the glass shows "BCDEFGHIJKLMNOPQRSTU" over "bcdefghijklmnopqrstu"

    @id:WS-MAP-03
    Scenario: Shifted right, they show 00 to 12 and 40 to 52 from column 2
      When the host sends "1C" (shift right)
      Then the glass shows "∅ABCDEFGHIJKLMNOPQRS" over "∅abcdefghijklmnopqrs"

    @id:WS-MAP-04 @disputed
    Scenario: Shifted right, column 1 shows 3F and 7F
      This holds only if a line has 64 addresses; elsewhere the datasheet gives it 40.

      When the host sends "1C" (shift right)
      Then the glass shows "1ABCDEFGHIJKLMNOPQRS" over "2abcdefghijklmnopqrs"

    @id:WS-MAP-05
    Scenario: Columns 37 to 40 of the 40-column table are 24 to 27 and 64 to 67
      When the host sends "A4 d:57 d:58 d:59 d:5A E4 d:77 d:78 d:79 d:7A" (WXYZ from address 24, and wxyz from 64)
      And the host sends "18*36" (bring column 37 to the left edge)
      Then the glass shows "WXYZ∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅" over "wxyz∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅"

    @id:WS-MAP-06 @for:graphic-glass
    Scenario: Column 19 is address 12 or 52
      The cursor example misprints these as 09 and 49.

      When the host sends "01 0E 92" (clear; cursor on; address 12)
      Then the glass shows "" with the cursor at line 1, column 19
      When the host sends "D2" (address 52)
      Then the glass shows "" with the cursor at line 2, column 19

  Rule: One line

    Background:
      Given the module has just been powered
      When the host sends "30 08 01 02 06 17 0C" (start with one line, N=0)
      And the host writes "ABCDEFGHI"
      And the host sends "FF d:31" (a 1 at address 7F)

    @id:WS-MAP-07
    Scenario: One line shows 00 to 07; shifted left, 01 to 08; shifted right, 00 to 06 from column 2
      Then the glass shows "ABCDEFGHI"
      When the host sends "18" (shift left)
      Then the glass shows "BCDEFGHI"
      When the host sends "02 1C" (home, which undoes the shift; shift right)
      Then the glass shows "∅ABCDEFGHI"

    @id:WS-MAP-08 @disputed
    Scenario: One line shifted right shows 7F in column 1
      This holds only if the line has 128 addresses; elsewhere the datasheet gives it 80.

      When the host sends "1C" (shift right)
      Then the glass shows "1ABCDEFGHI"

    @id:WS-MAP-09
    Scenario: One line runs on from 3F to 40, and the second row of the glass stays dark
      When the host sends "01 BE" (clear; address 3E, far beyond the glass)
      And the host writes "WXYZ"
      Then the glass shows no dots
      When the host sends "18*62" (shift left 62 times, which brings address 3E to column 1)
      Then the glass shows "WXYZ"

    @id:WS-MAP-10 @for:graphic-glass
    Scenario: The cursor at address 0E stands in column 15
      When the host sends "01 0E 8E" (clear; cursor on; address 0E)
      Then the glass shows "" with the cursor at line 1, column 15

    @id:WS-MAP-11
    Scenario: The cursor at address 0E stands in column 8 after seven shifts, as 07 does before them
      The bits printed beside the example for 0E are those of 07.

      When the host sends "01 0E 87" (clear; cursor on; address 07)
      Then the glass shows "" with the cursor at line 1, column 8
      When the host sends "8E 18*7" (address 0E; shift left 7 times)
      Then the glass shows "" with the cursor at line 1, column 8

    @id:WS-MAP-12 @disputed
    Scenario: One line runs on from 4F to 50
      This holds only if the line has 128 addresses; elsewhere the datasheet gives it 80.

      When the host sends "CF d:20" (address 4F; write a space)
      Then the address counter is 50
