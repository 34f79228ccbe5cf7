@golden @for:golden-glyphs @section:fonts @defect:wrong-display @aql:major
Feature: The golden unit's glyphs
  Every code of every font table, named or not, against the unit that was approved. These run only once
  its glyphs have been captured.

  @id:GLD-03 @for:ws0010
  Scenario Outline: The glyphs of FT=<FT> are the golden unit's
    Given the module has just been powered
    When the host sends "<function set> 08 01 02 06 17 0C" (start with font table FT=<FT>)
    Then codes 10 to FF show what the golden unit's ws0010-ft<FT> does

    Examples:
      | FT | function set |
      | 00 | 38           |
      | 01 | 39           |
      | 10 | 3A           |

    @disputed
    Examples: The text calls this table N/A
      | FT | function set |
      | 11 | 3B           |

  @id:GLD-04 @for:us2066
  Scenario Outline: The glyphs of ROM <ROM> are the golden unit's
    Given the module is started
    When the host sends "08 3A 72 d:<selection> 38" (display off; ROM <ROM>)
    And the host sends "40 d:00*64 01 0C wait:200ms" (blank the user characters; clear; display on)
    Then codes <first> to FF show what the golden unit's <table> does

    Examples:
      | ROM | selection | first | table        |
      | B   | 05        | 10    | us2066-rom-b |

    @disputed
    Examples: Pins may fix the ROM
      | ROM | selection | first | table        |
      | A   | 03        | 10    | us2066-rom-a |
      | C   | 0B        | 00    | us2066-rom-c |
