@standard @section:Inspection_specification
Feature: Conditions of inspection
  Temperature is in degrees Celsius, humidity in percent, light in lux and distance in cm.

  @id:COS-50
  Scenario Outline: A 30 W lamp: <condition> <value>
    These datasheets ask for 18 to 28 degrees, 40 to 70 % humidity, a 30 W lamp and an eye at least 30
    cm from the panel. An inspection made outside them is void; the limits themselves are inside.
    Light recorded in lux cannot be held to a lamp's watts, so it voids nothing.

    Given the datasheets of "MI1602AO-WP, MCOT096016AV-WI"
    Then an inspection at a <condition> of "<value>" is "<result>"

    Examples:
      | condition   | value | result | because                              |
      | temperature | 17.9  | void   | below 18 degrees                     |
      | temperature | 18    | valid  | the lowest allowed                   |
      | temperature | 28    | valid  | the highest allowed                  |
      | temperature | 28.1  | void   | above 28 degrees                     |
      | humidity    | 39.9  | void   | below 40 %                           |
      | humidity    | 40    | valid  | the lowest allowed                   |
      | humidity    | 70    | valid  | the highest allowed                  |
      | humidity    | 70.1  | void   | above 70 %                           |
      | distance    | 29.9  | void   | nearer than 30 cm                    |
      | distance    | 30    | valid  | the nearest allowed                  |
      | light       | 30 W  | valid  | the printed lamp                     |
      | light       | 20 W  | void   | another lamp                         |
      | light       | 100   | valid  | 100 lux cannot be compared with 30 W |

  @id:COS-51
  Scenario Outline: A lit bench: <condition> <value>
    This datasheet asks for 20 to 30 degrees, 750 to 1500 lux and about 30 cm, and sets no humidity.
    The distance is printed without a tolerance, and is held to 50 % either way.

    Given the datasheet of "MDOB128032HV-WS"
    Then an inspection at a <condition> of "<value>" is "<result>"

    Examples:
      | condition   | value | result |
      | temperature | 19.9  | void   |
      | temperature | 20    | valid  |
      | temperature | 30    | valid  |
      | temperature | 30.1  | void   |
      | light       | 749   | void   |
      | light       | 750   | valid  |
      | light       | 1500  | valid  |
      | light       | 1501  | void   |
      | distance    | 14.9  | void   |
      | distance    | 15    | valid  |
      | distance    | 45    | valid  |
      | distance    | 45.1  | void   |
      | humidity    | 95    | valid  |

  @id:COS-52
  Scenario Outline: None printed: <condition> <value>
    These datasheets print no conditions, so none can void an inspection.

    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000"
    Then an inspection at a <condition> of "<value>" is "<result>"

    Examples:
      | condition   | value | result |
      | temperature | 35    | valid  |
      | light       | 100   | valid  |
