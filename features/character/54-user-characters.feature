@for:parallel @section:functions @defect:malfunction @aql:major
Feature: User-defined characters

  Background:
    Given the module is started

  @id:CGR-01 @inferred:us2066
  Scenario: Bit 4 is the left dot, and the first byte the top row
    On a US2066, the order of bits and rows comes from the controller's specification.

    When the host sends "40 d:10 d:18 d:1C d:1E d:03 d:04 d:08 d:00" (define character 00)
    And the host sends "80 d:00" (show it at address 00)
    Then the glass shows these dots at its top left:
      """
      #....
      ##...
      ###..
      ####.
      ...##
      ..#..
      .#...
      """

  @id:CGR-02
  Scenario: Codes 00 to 07 are eight separate characters
    When the host sends "40 d:1F d:00*8 d:1F d:00*8 d:1F d:00*8 d:1F d:00*8" (characters 00 to 03: character n has a bar on row n)
    And the host sends "d:1F d:00*8 d:1F d:00*8 d:1F d:00*8 d:1F" (the same for characters 04 to 07)
    And the host sends "80 d:00 d:01 d:02 d:03 d:04 d:05 d:06 d:07" (show all eight from address 00)
    Then the glass shows these dots at its top left:
      """
      #####...................................
      .....#####..............................
      ..........#####.........................
      ...............#####....................
      ....................#####...............
      .........................#####..........
      ..............................#####.....
      ...................................#####
      """

  @id:CGR-03 @inferred:us2066
  Scenario: A character on the glass changes as soon as it is redefined
    That row is CGRAM address 0A, so the counter moves on to 0B.
    On a US2066, how CGRAM makes dots comes from the controller's specification.

    When the host sends "48 d:00*8 80 d:01" (show a blank character 01)
    And the host sends "4A d:11" (change its third row to a dot at each end)
    Then the glass shows only "x 0, y 2; x 4, y 2"
    And the address counter is 0B

  @id:CGR-04 @inferred:us2066
  Scenario: The eighth row shows with or without the cursor
    The WS0010 modules print how the cursor joins this row; a US2066 is taken to do the same.

    When the host sends "40 d:00*7 d:11 80 d:00 80" (two dots on row 8; the cursor's place)
    Then the glass shows only "x 0, y 7; x 4, y 7"
    When the host sends "0E" (cursor on)
    Then the glass shows only "x 0-4, y 7"

  @id:CGR-05 @section:instructions
  Scenario: Clear leaves the user-defined characters alone
    When the host sends "40 d:1F d:00*7 01 02 d:00" (define character 00; clear; show it)
    Then the glass shows only "x 0-4, y 0"
