@for:ssd1306 @section:commands @defect:malfunction @aql:major
Feature: SSD1306 scrolling
  The clock is set to 107 frames a second, give or take 10 %, and 16 rows are scanned, which puts
  them at the bottom of any glass. Under A0, "right" is towards higher SEG pads and so to smaller x.
  No module's datasheet prints the oscillator's speed, or where 16 rows fall on taller glass; both are
  worked out from the manual.
  A step moves the picture one column. At a step every 2 frames, 20 steps take 375 ms and bring the
  dot from x 40 to x 60 if they go left, or to x 20 if they go right.

  Background:
    Given the module is started
    When the host sends "2E A8 0F D5 83 D9 22 A0 20 02" (stop scrolling; 16 rows; 107 frames a second; remap off; page mode)
    And the host sends "B1 07 15 d:80" (one dot, at x 40 of the last row)

  @id:SSD-SCR-01
  Scenario Outline: <what>: about 20 steps in <time>
    Twenty steps take the dot from x 40 to about x 20 going right, or x 60 going left.

    When the host sends "<bytes> 2F wait:<time>" (<set-up>; start scrolling)
    Then exactly 1 dot is lit, within "x <x>, y last 1"

    @inferred
    Examples: The same on every kind of SSD1306
      | what                  | bytes                      | time  | x     | set-up                                             |
      | Right, every 4 frames | 26 00 01 05 01 00 FF       | 750ms | 16-24 | page 1 right, every 4 frames                       |
      | Left, every 4 frames  | 27 00 01 05 01 00 FF       | 750ms | 56-64 | page 1 left, every 4 frames                        |
      | Left, every 3 frames  | 27 00 00 04 07 00 FF       | 560ms | 56-64 | pages 0-7 left, every 3 frames                     |
      | Left, every 2 frames  | 27 00 00 07 01 00 FF       | 375ms | 56-64 | pages 0-1 left, every 2 frames                     |
      | With the divider at 8 | D5 87 27 00 00 07 01 00 FF | 750ms | 56-64 | clock divided by 8; pages 0-1 left, every 2 frames |

    @disputed
    Examples: The SSD1306B and SSD1315 differ here
      | what                      | bytes                      | time    | x     | set-up                                              |
      | Every 5 frames            | 27 00 00 00 01 00 FF       | 935ms   | 57-63 | pages 0-1 left, every 5 frames                      |
      | Every 25 frames           | 27 00 00 06 01 00 FF       | 4670ms  | 56-64 | pages 0-1 left, every 25 frames                     |
      | Every 64 frames           | D5 80 27 00 00 01 01 00 FF | 2990ms  | 56-64 | clock undivided; pages 0-1 left, every 64 frames    |
      | Every 128 frames          | D5 80 27 00 00 02 01 00 FF | 5980ms  | 56-64 | clock undivided; pages 0-1 left, every 128 frames   |
      | Every 256 frames          | D5 80 27 00 00 03 01 00 FF | 11960ms | 56-64 | clock undivided; pages 0-1 left, every 256 frames   |
      | At the fastest oscillator | D5 F3 27 00 00 05 01 00 FF | 515ms   | 56-64 | oscillator step 15; pages 0-1 left, every 4 frames  |
      | With the longest phases   | D9 FF 27 00 00 05 01 00 FF | 1110ms  | 56-64 | phases of 15 clocks; pages 0-1 left, every 4 frames |

  @id:SSD-SCR-02 @inferred:MDOB128032HV-WS
  Scenario: Pages outside the range stay where they are
    When the host sends "27 00 00 07 00 00 FF 2F wait:375ms" (scroll page 0 alone to the left; the dot is on page 1)
    Then the glass shows only "x 40, y last 1"

  @id:SSD-SCR-03 @inferred:MDOB128032HV-WS
  Scenario: Nothing moves before 2F or after 2E, and the RAM can then be rewritten
    When the host sends "27 00 00 07 01 00 FF wait:200ms" (set up a scroll to the left, but do not start it)
    Then the glass shows only "x 40, y last 1"
    When the host sends "2F wait:200ms 2E" (start scrolling; wait; stop)
    Then the picture holds still for 300 ms
    When the host sends "20 00 21 00 7F 22 00 07 d:00*1024" (horizontal mode; blank the whole RAM)
    Then the glass shows no dots

  @id:SSD-SCR-04 @inferred
  Scenario: A scroll goes round all 128 columns
    When the host sends "26 00 00 07 01 00 FF 2F wait:2400ms" (scroll right for about 128 steps, a whole turn)
    Then exactly 1 dot is lit, within "x 22-58, y last 1"

  @id:SSD-SCR-05 @inferred
  Scenario Outline: <what>
    The dot starts at x 40 of row 15, the last. Each step, every 4 frames, takes it one column
    sideways and, if it is in the scroll area, up by the rows given.
    An SSD1315 takes two more arguments, 00 and 7F. The others take those as commands, which the
    40 then undoes. The clock is halved, so that a camera which is 0.1 s late sees the same.

    When the host sends "D5 87 A3 <area> <set-up> 00 7F 40 2F wait:<time>" (54 frames a second; scroll area of rows <rows>; <motion>)
    Then exactly 1 dot is lit, within "<place>"

    Examples:
      | what                                | area  | set-up            | time  | place                | rows | motion                             |
      | Up and right, one row a step        | 00 10 | 29 00 00 05 01 01 | 560ms | x 30-34, y last 7-11 | 0-15 | about 8 steps right, 1 row up each |
      | Up and left, two rows a step        | 00 10 | 2A 00 00 05 01 02 | 300ms | x 43-45, y last 7-11 | 0-15 | about 4 steps left, 2 rows up each |
      | No rows a step is a sideways scroll | 00 10 | 2A 00 00 05 01 00 | 560ms | x 46-50, y last 1    | 0-15 | about 8 steps left                 |
      | Rows wrap within the scroll area    | 08 08 | 2A 00 00 05 01 02 | 445ms | x 45-47, y last 3-7  | 8-15 | about 6 steps left, 2 rows up each |
      | Rows below the area do not move up  | 02 08 | 2A 00 00 05 01 01 | 300ms | x 43-45, y last 1    | 2-9  | about 4 steps left, 1 row up each  |

  @id:SSD-SCR-06 @inferred
  Scenario: A dot that leaves column 127 comes back at column 0
    Column 127 is at x 0. The first step takes the dot to column 0, at x 127, and the rest to about x
    68.

    When the host sends "B1 07 15 d:00 0F 17 d:80" (move the dot to x 0)
    And the host sends "26 00 00 07 01 00 FF 2F wait:1125ms" (scroll right for about 60 steps)
    Then exactly 1 dot is lit, within "x 60-76, y last 1"

  @id:SSD-SCR-07 @inferred
  Scenario: A scroll runs on after a whole turn, and keeps its pace
    A turn is 128 steps, so 150 leave the dot 22 columns on, at about x 62.

    When the host sends "27 00 00 07 01 00 FF 2F wait:2810ms" (scroll left for about 150 steps)
    Then exactly 1 dot is lit, within "x 42-80, y last 1"
    When the host sends "wait:150ms" (about 160 steps in all)
    Then exactly 1 dot is lit, within "x 50-90, y last 1"

  @id:SSD-SCR-08 @inferred
  Scenario: The scroll area begins and ends on just the rows that A3 gives
    Three dots start at x 40, on rows 2, 3 and 15 of the 16. A3 03 0C fixes 3 rows and scrolls the
    next 12, rows 3 to 14. Three to five steps take all three dots to x 43-45. Rows 2 and 15 are just
    outside the area, so their dots keep their rows: the 14th from the bottom, and the last. Row 3 is
    the top of the area, so its dot wraps to row 14 and climbs to row 12, 11 or 10: the 4th to 6th
    from the bottom. The bytes 00 7F 40 are there for an SSD1315, as in SSD-SCR-05.

    When the host sends "B0 07 15 d:0C" (two more dots at x 40, on rows 2 and 3)
    And the host sends "D5 87 A3 03 0C 2A 00 00 05 01 01 00 7F 40 2F wait:300ms" (54 frames a second; scroll area of rows 3-14; about 4 steps left, 1 row up each)
    Then exactly 3 dots are lit, within "x 43-45, y last 14-14; x 43-45, y last 4-6; x 43-45, y last 1"

  @id:SSD-SCR-09 @disputed
  Scenario: 2E leaves the picture where the scroll had brought it
    The manual says only that the RAM must then be rewritten.

    When the host sends "27 00 00 07 01 00 FF 2F wait:375ms 2E" (scroll left for about 20 steps; stop)
    Then exactly 1 dot is lit, within "x 56-64, y last 1"

  @id:SSD-SCR-10 @disputed
  Scenario: The segment remap does not turn a scroll round
    The manual does not say.

    When the host sends "A1 27 00 00 07 01 00 FF 2F wait:375ms" (segment remap on; scroll left for about 20 steps)
    Then exactly 1 dot is lit, within "x 56-64, y last 1"

  @id:SSD-SCR-11 @disputed
  Scenario: 29 takes five arguments
    A blank RAM lights every dot only if the A7 was obeyed as inverse.
    An SSD1315 takes seven, and so swallows the A7.

    When the host sends "29 00 00 00 01 00 A7 E3" (a scroll set-up that is never started; inverse; no operation)
    And the host sends "A8 3F 20 00 21 00 7F 22 00 07 d:00*1024" (every row scanned, and blank)
    Then the glass shows all dots
