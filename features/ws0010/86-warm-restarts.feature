@for:ws0010 @incoming @aql:major
Feature: WS0010 restarts without a power cycle
  A function set is obeyed at any time if it changes the bus width. The full suite also tries each of
  these from a cold start.

  Background:
    Given the module is running, in any state
    When the host sends "08 28" (display off; 4 bits, two lines)
    And the host uses 4 data lines

  @id:WS-INI-08 @folded:restart @glance:restart @inferred @section:resync @defect:malfunction
  Scenario: Warm restart on 4 bits, halfway through a byte
    The host restarts while the module keeps its power. Five zero nibbles bring the two back in step,
    which only the controller's specification says.

    When the host sends "0C n:C" (display on; half of an address)
    And the host sends "n:0 n:0 n:0 n:0 n:0 n:2 28" (five zero nibbles; 4 bits, two lines)
    And the host sends "01 02 06" (clear; home; increment)
    And the host sends "d:55 d:50 C0 d:64 d:6F d:77 d:6E" (UP on line 1; down on line 2)
    And the suspect is "the 4-bit bus, or a restart on it,"
    Then the glass shows "UP" over "down"
    When for a glance, the host sends "82 d:B1 d:B7 d:A6 C4 0E" (three codes of the first font table; cursor on)
    Then a glance reads "UPｱｷｦ" over "down", with the cursor after it
    When for a glance, the host sends "0C" (cursor off)

  @id:WS-FNT-06 @sight:camera @section:fonts @defect:wrong-display
  Scenario Outline: FT=<FT> is the <name> table
    That the font follows such a function set is our reading of the rule.

    When the host sends "<function set>" (back to 8 bits, with font table FT=<FT>)
    And the host uses 8 data lines
    And the host sends "01 02 06 0C" (clear; home; increment; display on)
    And the host sends "d:B1 d:B7 d:A6 d:A3 d:E4" (five codes that tell the tables apart)
    Then the glass shows "<characters>"

    @inferred
    Examples:
      | FT | name                | function set | characters |
      | 01 | Western European I  | 39           | ±£Ñí⅔      |
      | 10 | English and Russian | 3A           | ЯзЙЖф      |

    @disputed
    Examples: The text calls this table N/A, yet a chart of it is printed
      | FT | name                | function set | characters |
      | 11 | Western European II | 3B           | ¨×¥úζ      |
