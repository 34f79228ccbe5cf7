@standard @section:Inspection_specification
Feature: Marks that crowd together
  Three marks are dense if each is within 3 mm of both others. Two lie at (0.1, 0) and (1.1, 0).

  @id:COS-20
  Scenario Outline: Display on: defect <defect>, x <x>, y <y>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<defect> 0.05 x 0.01 x_mm=0.1 y_mm=0; <defect> 0.05 x 0.01 x_mm=1.1 y_mm=0; <defect> 0.05 x 0.01 x_mm=<x> y_mm=<y>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | defect       | x    | y    | verdict   |
      | display-spot | 3.1  | 0    | minor 2.5 |
      | display-spot | 3.11 | 0    | pass      |
      | display-spot | 1.9  | 2.4  | minor 2.5 |
      | display-spot | 1.9  | 2.41 | pass      |
      | display-line | 3.1  | 0    | minor 2.5 |
      | display-line | 3.11 | 0    | pass      |

  @id:COS-21
  Scenario Outline: Small marks must not be dense: defect <defect>, x <x>, y <y>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000"
    When the inspector finds "<defect> 0.05 x 0.01 x_mm=0.1 y_mm=0; <defect> 0.05 x 0.01 x_mm=1.1 y_mm=0; <defect> 0.05 x 0.01 x_mm=<x> y_mm=<y>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | defect  | x    | y | verdict   |
      | spot    | 3.1  | 0 | minor 2.5 |
      | spot    | 3.11 | 0 | pass      |
      | scratch | 3.1  | 0 | minor 2.5 |
      | scratch | 3.11 | 0 | pass      |
      | bubble  | 3.1  | 0 | minor 2.5 |
      | bubble  | 3.11 | 0 | pass      |

  @id:COS-22
  Scenario Outline: Small marks are ignored: defect <defect>, x <x>, y <y>
    Given the datasheets of "MDOB128032HV-WS, MI1602AO-WP, MCOT096016AV-WI"
    When the inspector finds "<defect> 0.05 x 0.01 x_mm=0.1 y_mm=0; <defect> 0.05 x 0.01 x_mm=1.1 y_mm=0; <defect> 0.05 x 0.01 x_mm=<x> y_mm=<y>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | defect  | x   | y | verdict |
      | spot    | 0.5 | 0 | pass    |
      | scratch | 0.5 | 0 | pass    |
      | bubble  | 0.5 | 0 | pass    |
