@for:parallel @section:instructions @defect:malfunction @aql:major
Feature: Cursor and shift
  What the WS0010 and the US2066 have in common. Lines and columns count from 1, and ∅ marks
  a cell that is not judged.

  Background:
    Given the module is started

  @id:CSR-01 @folded:text @incoming
  Scenario: Text lands on both lines
    When the host writes "Line 1"
    And the host sends "C0" (address 40, the start of line 2)
    And the host writes "Row two"
    Then the glass shows "Line 1" over "Row two"
    And the address counter is 47

  @id:CSR-02
  Scenario: Decrement mode writes from right to left
    When the host sends "04 85" (decrement, from address 05)
    And the host writes "ABC"
    Then the glass shows "   CBA"
    And the address counter is 02

  @id:CSR-03 @inferred:us2066
  Scenario: Entry mode example 1: increment, with shift
    The text moves left under a cursor that stands still.
    The example and the underline are the WS0010 modules'; a US2066 module prints neither.

    When the host writes "  1234"
    And the host sends "0E 07" (cursor on; I/D=1, S=1)
    Then the glass shows "  1234" with the cursor at line 1, column 7
    When the host writes "A"
    Then the glass shows " 1234A" with the cursor at line 1, column 7
    When the host writes "B"
    Then the glass shows "1234AB" with the cursor at line 1, column 7
    When the host writes "C"
    Then the glass shows "234ABC" with the cursor at line 1, column 7
    When the host writes "D"
    Then the glass shows "34ABCD" with the cursor at line 1, column 7

  @id:CSR-04 @inferred:us2066
  Scenario: Entry mode example 2: decrement, with shift
    The text moves right, and each character overwrites the one before the last.
    The example and the underline are the WS0010 modules'; a US2066 module prints neither.

    When the host writes "1234"
    And the host sends "0E 05" (cursor on; I/D=0, S=1)
    Then the glass shows "1234" with the cursor at line 1, column 5
    When the host writes "A"
    Then the glass shows " 1234A" with the cursor at line 1, column 5
    When the host writes "B"
    Then the glass shows "  123BA" with the cursor at line 1, column 5
    When the host writes "C"
    Then the glass shows "   12CBA" with the cursor at line 1, column 5
    When the host writes "D"
    Then the glass shows "    1DCBA" with the cursor at line 1, column 5

  @id:CSR-05 @inferred:us2066
  Scenario Outline: Shift instruction <code>: <effect>
    On a US2066, the underline and how it follows a shift come from the controller's specification.

    When the host sends "0E" (cursor on)
    And the host writes "12AB"
    And the host sends "C0" (address 40, the start of line 2)
    And the host writes "34cd"
    And the host sends "<code>" (<effect>)
    Then the glass shows "<line 1>" over "<line 2>" with the cursor at line 2, column <column>
    And the address counter is <address>

    Examples:
      | code | effect                            | line 1 | line 2 | column | address |
      | 10   | the cursor moves left             | 12AB   | 34cd   | 4      | 43      |
      | 14   | the cursor moves right            | 12AB   | 34cd   | 6      | 45      |
      | 18   | the display and cursor move left  | 2AB    | 4cd    | 4      | 44      |
      | 1C   | the display and cursor move right | ∅12AB  | ∅34cd  | 6      | 44      |

  @id:CSR-06 @inferred:us2066
  Scenario: Each line moves only sideways, however far it is shifted
    Address 26 is column 39, so 36 shifts bring the A to column 3. Nothing of line 1 reaches line 2.
    On a US2066, the length of a line comes from the controller's specification.

    When the host sends "A6" (address 26, near the end of line 1)
    And the host writes "AB"
    And the host sends "C0" (address 40, the start of line 2)
    And the host writes "cd"
    And the host sends "18*36" (shift left 36 times)
    Then the glass shows "  AB" over "    ∅∅"

  @id:CSR-07 @inferred:us2066
  Scenario: Return home undoes a shift and keeps the text
    On a US2066, the underline and the undoing of a shift come from the controller's specification.

    When the host writes "HOME"
    And the host sends "0E 18 18" (cursor on; shift left twice)
    Then the glass shows "ME" with the cursor at line 1, column 3
    When the host sends "02" (return home)
    Then the glass shows "HOME" with the cursor at line 1, column 1
    And the address counter is 00

  @id:CSR-08 @inferred:us2066
  Scenario: The cursor stands at the address counter: address 46 is line 2, column 7
    On a US2066, the address map and the underline come from the controller's specification.

    When the host sends "0E C6" (cursor on, at address 46)
    Then the glass shows "" with the cursor at line 2, column 7

  @id:CSR-09 @inferred
  Scenario: Entry shift does not apply to CGRAM writes
    No module's datasheet exempts CGRAM writes; the US2066's own specification does.

    When the host writes "AB"
    And the host sends "07 40 d:00 d:00 80" (entry shift on; write two CGRAM rows)
    Then the glass shows "AB"

  @id:CSR-10
  Scenario: The cursor moves left as far as the first address
    When the host sends "81 10" (address 01; cursor left)
    Then the address counter is 00
    When the host writes "A"
    Then the glass shows "A"
