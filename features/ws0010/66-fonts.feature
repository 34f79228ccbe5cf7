@for:ws0010 @section:fonts @defect:wrong-display @aql:major
Feature: WS0010 fonts
  A font table is chosen in the first instruction after power-on, on 8 bits, as the datasheet asks.
  The rest of each start is display off, clear, home, increment, character mode and display on.

  @id:WS-FNT-00 @folded:restart @incoming
  Scenario: FT=00, which the standard start-up sets, is the English and Japanese table
    Given the module is started
    When the host sends "d:B1 d:B7 d:A6 d:A3 d:E4" (five codes that tell the tables apart)
    And the host sends "C0 d:41 d:7A d:30 d:39" (Az09 on line 2, the same in every table)
    Then the glass shows "ｱｷｦ｣μ" over "Az09"

  @id:WS-FNT-01
  Scenario Outline: FT=<FT> is the <name> table
    Given the module has just been powered
    When the host sends "<function set> 08 01 02 06 17 0C" (start with font table FT=<FT>)
    And the host sends "d:B1 d:B7 d:A6 d:A3 d:E4" (five codes that tell the tables apart)
    And the host sends "C0 d:41 d:7A d:30 d:39" (Az09 on line 2, the same in every table)
    Then the glass shows "<characters>" over "Az09"

    Examples:
      | FT | name                | function set | characters |
      | 01 | Western European I  | 39           | ±£Ñí⅔      |
      | 10 | English and Russian | 3A           | ЯзЙЖф      |

    @disputed
    Examples: The text calls this table N/A, yet a chart of it is printed
      | FT | name                | function set | characters |
      | 11 | Western European II | 3B           | ¨×¥úζ      |

  @id:WS-FNT-02 @disputed @section:instructions
  Scenario: A later function set changes the font of text on the glass
    The datasheet says that it is ignored; real parts have been seen to obey it.

    Given the module is started
    When the host sends "d:B1 08 3A 0C" (code B1, a katakana so far; display off; the Russian table, FT=10; display on)
    Then the glass shows "Я"

  @section:functions
  Rule: The 5x10 font has one line, four user characters of 11 rows, and its cursor on row 11

    Background:
      Given the module has just been powered
      When the host sends "34 08 01 02 06 17 0C" (start with one line of 5x10: N=0, F=1)

    @id:WS-FNT-03 @defect:malfunction
    Scenario: In 5x10 mode the RAM holds text and four characters
      Then DDRAM addresses "00-4F" hold both levels in every bit
      And CGRAM addresses "00-0A 10-1A 20-2A 30-3A" hold both levels in every bit

    @id:WS-FNT-04 @disputed @for:graphic-glass
    Scenario: Codes 02, 03, 0A and 0B all show the second tall character
      The datasheet does not say where 11 rows fall on this glass.

      When the host sends "50 d:10 d:00*8 d:01 d:00" (the second character: a left dot on row 1, a right dot on row 10)
      And the host sends "80 d:02 d:03 d:0A d:0B" (show the four codes from address 00)
      Then the glass shows these dots at its top left:
        """
        #....#....#....#....
        ....................
        ....................
        ....................
        ....................
        ....................
        ....................
        ....................
        ....................
        ....#....#....#....#
        """

    @id:WS-FNT-05 @disputed @for:graphic-glass
    Scenario: The tall cursor is on the eleventh row
      The datasheet does not say where 11 rows fall on this glass.

      When the host sends "0E 81" (cursor on, at address 01)
      Then the glass shows only "x 5-9, y 10"
