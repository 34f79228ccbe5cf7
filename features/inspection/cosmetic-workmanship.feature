@standard @section:Inspection_specification
Feature: Bezel, board, soldering, pins and packaging
  Each item has the class that its own datasheet gives it.

  @id:COS-40
  Scenario Outline: Listed items: <findings>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings          | verdict    |
      | bezel-blemish     | minor 2.5  |
      | cob-contamination | minor 2.5  |
      | cob-through-hole  | minor 2.5  |
      | pcb-terminal      | minor 2.5  |
      | rough-solder      | minor 2.5  |
      | solder-paste      | minor 2.5  |
      | solder-joint      | minor 2.5  |
      | solder-residue    | minor 2.5  |
      | pin-blemish       | minor 2.5  |
      | product-residue   | minor 2.5  |
      | ic-damage         | minor 2.5  |
      | protective-strip  | minor 2.5  |
      | burnt-flux        | minor 2.5  |
      | bezel-wrong       | major 0.65 |
      | cob-height        | major 0.65 |
      | wrong-component   | major 0.65 |
      | wrong-jumper      | major 0.65 |
      | short-circuit     | major 0.65 |
      | pin-crack         | major 0.65 |
      | pin-type          | major 0.65 |
      | pin-missing       | major 0.65 |
      | packaging         | major 0.65 |
      | dimension         | major 0.65 |
      | missing-dot       | major 0.65 |
      | malfunction       | major 0.65 |
      | viewing-angle     | major 0.65 |
      | mixed-type        | major 0.65 |
      | contrast          | major 0.65 |
      | crack; packaging  | major 0.65 |

  @id:COS-41
  Scenario Outline: Measured items: <findings>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                        | verdict   |
      | cob-pinhole 0.2 x 0.2           | pass      |
      | cob-pinhole 0.2 x 0.202         | minor 2.5 |
      | 3 sealant-overflow length_mm=2  | pass      |
      | 4 sealant-overflow length_mm=2  | minor 2.5 |
      | sealant-overflow length_mm=2.01 | minor 2.5 |

  @id:COS-42
  Scenario Outline: Items of one datasheet: <findings>
    Given the datasheet of "MCOB200016AV-YP"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                 | verdict    |
      | copper-scrape 2.5 x 0.8  | pass       |
      | copper-scrape 2.5 x 0.81 | minor 2.5  |
      | soft-sealant             | major 0.65 |

  @id:COS-43
  Scenario Outline: Uncured sealant is minor on the others: <findings>
    Given the datasheets of "WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings     | verdict   |
      | soft-sealant | minor 2.5 |

  @id:COS-44
  Scenario Outline: Panel and film: <findings>
    Given the datasheets of "MI1602AO-WP, MCOT096016AV-WI"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings           | verdict   |
      | fingerprint        | minor 1.0 |
      | flow-mark          | minor 1.0 |
      | exposed-copper     | minor 1.0 |
      | trace-damage       | minor 1.0 |
      | pin-contamination  | minor 1.0 |
      | film-mark          | pass      |
      | probe-mark         | pass      |
      | ink-mark           | pass      |
      | fingerprint zone=B | pass      |

  @id:COS-45
  Scenario Outline: The board: <findings>
    Given the datasheet of "MI1602AO-WP"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings        | verdict    |
      | wrong-component | major 0.65 |
      | short-circuit   | major 0.65 |
      | pcb-terminal    | minor 1.0  |
      | rough-solder    | minor 1.0  |
      | solder-joint    | minor 1.0  |
      | solder-residue  | minor 1.0  |

  @id:COS-46
  Scenario Outline: Pattern faults seen by eye: <findings>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS, MI1602AO-WP, MCOT096016AV-WI"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings      | verdict    |
      | no-display    | major 0.65 |
      | missing-line  | major 0.65 |
      | pixel-short   | major 0.65 |
      | darker-pixel  | major 0.65 |
      | wrong-display | major 0.65 |
      | uneven        | major 0.65 |

  @id:COS-47
  Scenario Outline: No part borrows an item: <findings>
    Given the datasheet of "<part>"
    When the inspector finds "<findings>"
    Then the findings are refused with "unknown defect"

    Examples:
      | part                 | findings            |
      | WEH000802ALPP5N00000 | copper-scrape 1 x 1 |
      | MCOB200016AV-YP      | dent 1 x 1          |
      | MI1602AO-WP          | bezel-blemish       |
      | MCOT096016AV-WI      | solder-joint        |
