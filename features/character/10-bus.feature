@for:parallel
Feature: Bus, controller and RAM
  These come first. Until the bus and the RAM are known to be sound, a wrong picture could have
  any cause.

  @id:BUS-01 @incoming @gate @section:pins @defect:no-display @aql:major
  Scenario: Power comes up without a short, and every bus line works
    Given the module has just been powered
    Then every data line carries both levels

  @id:BUS-02 @incoming @gate @section:identity @defect:mixed-type @aql:major
  Scenario: The controller is the one ordered
    The host sets address 05 and reads the status twice; then sets it again, sends 17 and reads twice
    more.
    A US2066 alternates the address with its part ID, 21. Only a WS0010 takes 17 as a mode
    instruction; the others move the cursor.

    Given the module is started
    Then the answer to "85 S S 85 17 S S" names the ordered controller:
      | WS0010  | 05 05 05 05 |
      | US2066  | 05 21 .. 21 |
      | HD44780 | 05 05 06 06 |

  @id:BUS-03 @incoming @gate @section:ddram @defect:malfunction @aql:major
  Scenario: Every bit of both display lines reads back
    Given the module is started
    Then DDRAM addresses "00-27 40-67" pass a march test

  @id:BUS-04 @incoming @gate @section:functions @defect:malfunction @aql:major
  Scenario: Every dot of the eight user-defined characters reads back
    Given the module is started
    Then CGRAM addresses "00-3F" pass a march test
