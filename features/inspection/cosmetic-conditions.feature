@standard @section:Inspection_specification
Feature: Conditions of inspection
  Temperature is in degrees Celsius, humidity in percent, light in lux and distance in cm.

  @id:COS-50
  Scenario Outline: A 30 W lamp: <condition> <value>
    Given the datasheets of "MI1602AO-WP, MCOT096016AV-WI"
    Then an inspection at a <condition> of "<value>" is "<result>"

    Examples:
      | condition   | value | result |
      | temperature | 17.9  | void   |
      | temperature | 18    | valid  |
      | temperature | 28    | valid  |
      | temperature | 28.1  | void   |
      | humidity    | 39.9  | void   |
      | humidity    | 40    | valid  |
      | humidity    | 70    | valid  |
      | humidity    | 70.1  | void   |
      | distance    | 29.9  | void   |
      | distance    | 30    | valid  |
      | light       | 30 W  | valid  |
      | light       | 20 W  | void   |
      | light       | 100   | valid  |

  @id:COS-51
  Scenario Outline: A lit bench: <condition> <value>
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
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000"
    Then an inspection at a <condition> of "<value>" is "<result>"

    Examples:
      | condition   | value | result |
      | temperature | 35    | valid  |
      | light       | 100   | valid  |
