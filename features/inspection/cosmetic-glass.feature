@standard @section:Inspection_specification
Feature: Chips and cracks
  In these examples t is 0.7 mm, k is 0.9 mm, a is 40 mm and L is 2.1 mm.

  @id:COS-30
  Scenario Outline: Surface and corners: defect <defect>, x <x>, y <y>, z <z>, seen <seen>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<defect> <x> x <y> depth_mm=<z> in_view=<seen> glass_mm=0.7 seal_mm=0.9 side_mm=40"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | defect        | x    | y    | z    | seen | verdict   |
      | chip          | 5    | 2    | 0.35 | no   | pass      |
      | chip          | 5.01 | 2    | 0.35 | no   | minor 2.5 |
      | chip          | 5    | 0.1  | 0.35 | yes  | minor 2.5 |
      | chip          | 5    | 2    | 0.36 | no   | minor 2.5 |
      | chip          | 5    | 0.3  | 1.4  | no   | pass      |
      | chip          | 5    | 0.31 | 1.4  | no   | minor 2.5 |
      | chip          | 5.01 | 0.3  | 1.4  | no   | minor 2.5 |
      | chip          | 5    | 0.3  | 1.41 | no   | minor 2.5 |
      | 2 chip        | 2.5  | 0.3  | 0.3  | no   | pass      |
      | 2 chip        | 2.51 | 0.3  | 0.3  | no   | minor 2.5 |
      | corner-chip   | 5    | 2    | 0.35 | no   | pass      |
      | corner-chip   | 5.01 | 2    | 0.35 | no   | minor 2.5 |
      | corner-chip   | 5    | 0.1  | 0.35 | yes  | minor 2.5 |
      | corner-chip   | 5    | 2    | 0.36 | no   | minor 2.5 |
      | corner-chip   | 5    | 0.3  | 1.4  | no   | pass      |
      | corner-chip   | 5    | 0.31 | 1.4  | no   | minor 2.5 |
      | corner-chip   | 5.01 | 0.3  | 1.4  | no   | minor 2.5 |
      | corner-chip   | 5    | 0.3  | 1.41 | no   | minor 2.5 |
      | 2 corner-chip | 2.5  | 0.3  | 0.3  | no   | pass      |
      | 2 corner-chip | 2.51 | 0.3  | 0.3  | no   | minor 2.5 |

  @id:COS-31
  Scenario Outline: The terminal ledge: defect <defect>, x <x>, y <y>, z <z>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<defect> <x> x <y> depth_mm=<z> glass_mm=0.7 side_mm=40 pad_mm=2.1"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | defect     | x     | y    | z    | verdict   |
      | pad-chip   | 5     | 0.5  | 0.7  | pass      |
      | pad-chip   | 5.01  | 0.5  | 0.7  | minor 2.5 |
      | pad-chip   | 5     | 0.51 | 0.7  | minor 2.5 |
      | pad-chip   | 5     | 0.5  | 0.71 | minor 2.5 |
      | ledge-chip | 5     | 2.1  | 0.7  | pass      |
      | ledge-chip | 5.01  | 2.1  | 0.7  | minor 2.5 |
      | ledge-chip | 5     | 2.11 | 0.7  | minor 2.5 |
      | ledge-chip | 5     | 2.1  | 0.71 | minor 2.5 |
      | protrusion | 40    | 0.7  | 0.1  | pass      |
      | protrusion | 40.01 | 0.7  | 0.1  | minor 2.5 |
      | protrusion | 40    | 0.71 | 0.1  | minor 2.5 |

  @id:COS-32
  Scenario Outline: A chip that touches the ITO: x <x>, y <y>, z <z>, left <left>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "ito-chip <x> x <y> depth_mm=<z> ito_left_percent=<left> glass_mm=0.7 side_mm=40"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | x    | y    | z    | left  | verdict   |
      | 5    | 0.5  | 0.7  | 66.67 | pass      |
      | 5    | 0.5  | 0.7  | 66.66 | minor 2.5 |
      | 5.01 | 0.5  | 0.7  | 90    | minor 2.5 |
      | 5    | 0.51 | 0.7  | 90    | minor 2.5 |
      | 5    | 0.5  | 0.71 | 90    | minor 2.5 |

  @id:COS-33
  Scenario Outline: Cracks and alignment marks: <findings>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                       | verdict   |
      | crack                          | minor 2.5 |
      | alignment-mark heat_sealed=yes | minor 2.5 |
      | alignment-mark heat_sealed=no  | pass      |

  @id:COS-34
  Scenario Outline: Fixed limits: <findings>
    Given the datasheets of "MI1602AO-WP, MCOT096016AV-WI"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings      | verdict   |
      | chip 6 x 1    | pass      |
      | chip 6.01 x 1 | minor 1.0 |
      | chip 6 x 1.01 | minor 1.0 |
      | crack         | minor 1.0 |

  @id:COS-35
  Scenario Outline: A missing dimension is no defect: <findings>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<findings>"
    Then the findings are refused with "<words>"

    Examples:
      | findings                                        | words              |
      | spot                                            | length_mm is empty |
      | scratch length_mm=2                             | width_mm is empty  |
      | chip 1 x 1                                      | depth_mm is empty  |
      | chip 1 x 1 depth_mm=0.1 glass_mm=0.7 side_mm=40 | in_view is empty   |
      | chip 1 x 1 depth_mm=0.5 glass_mm=0.7 side_mm=40 | seal_mm is empty   |
      | protrusion 1 x 1 side_mm=40                     | pad_mm is empty    |
