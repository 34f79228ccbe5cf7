@standard @section:Inspection_specification
Feature: Spots, lines and bubbles
  A finding is written as a count, a defect, and length x width in mm. A round size is the mean of
  length and width. The upper end of each band belongs to it.

  @id:COS-01
  Scenario Outline: Round spots: <findings>
    WEH000802ALPP5N00000 has lost this table, and its profile holds a stand-in.

    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                                   | verdict   |
      | none                                       | pass      |
      | 9 spot 0.10 x 0.10                         | pass      |
      | 9 spot 0.07 x 0.13                         | pass      |
      | 3 spot 0.10 x 0.102                        | minor 2.5 |
      | 2 spot 0.20 x 0.20                         | pass      |
      | 2 spot 0.28 x 0.12                         | pass      |
      | 3 spot 0.20 x 0.20                         | minor 2.5 |
      | 2 spot 0.20 x 0.202                        | minor 2.5 |
      | spot 0.25 x 0.25                           | pass      |
      | spot 0.25 x 0.252                          | minor 2.5 |
      | 2 spot 0.15 x 0.15; spot 0.25 x 0.25       | pass      |
      | 2 spot 0.15 x 0.15; white-spot 0.15 x 0.15 | minor 2.5 |

  @id:COS-02
  Scenario Outline: Spots with the display on: <findings>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                                   | verdict   |
      | 3 display-spot 0.25 x 0.25                 | pass      |
      | 4 display-spot 0.05 x 0.05                 | minor 2.5 |
      | display-spot 0.25 x 0.252                  | minor 2.5 |
      | 3 display-spot 0.2 x 0.2; 2 spot 0.2 x 0.2 | pass      |

  @id:COS-03
  Scenario Outline: Lines and scratches: <findings>
    The two middle bands share one count. A line wider than 0.05 mm counts among the round spots.

    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                               | verdict   |
      | 9 scratch 20 x 0.02                    | pass      |
      | scratch 20 x 0.021                     | minor 2.5 |
      | 2 scratch 3.0 x 0.03                   | pass      |
      | 3 scratch 3.0 x 0.03                   | minor 2.5 |
      | scratch 3.01 x 0.03                    | minor 2.5 |
      | scratch 3.0 x 0.031                    | minor 2.5 |
      | 2 scratch 2.5 x 0.05                   | pass      |
      | scratch 2.51 x 0.05                    | minor 2.5 |
      | scratch 2.5 x 0.051                    | minor 2.5 |
      | scratch 3 x 0.03; scratch 2.5 x 0.05   | pass      |
      | 2 scratch 3 x 0.03; scratch 2.5 x 0.05 | minor 2.5 |
      | scratch 0.44 x 0.06                    | pass      |
      | scratch 0.45 x 0.06                    | minor 2.5 |
      | scratch 0.44 x 0.06; spot 0.22 x 0.22  | minor 2.5 |
      | 2 scratch 3 x 0.03; scratch 0.2 x 0.06 | pass      |
      | display-line 3.0 x 0.03                | pass      |
      | display-line 3.01 x 0.03               | minor 2.5 |

  @id:COS-04
  Scenario Outline: Bubbles: <findings>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                                             | verdict   |
      | 9 bubble 0.20 x 0.20                                 | pass      |
      | 4 bubble 0.20 x 0.202                                | minor 2.5 |
      | 3 bubble 0.50 x 0.50                                 | pass      |
      | 3 bubble 0.50 x 0.502                                | minor 2.5 |
      | 2 bubble 1.00 x 1.00                                 | pass      |
      | bubble 1.00 x 1.002                                  | minor 2.5 |
      | bubble 0.3 x 0.3; 2 bubble 1 x 1; 5 bubble 0.1 x 0.1 | pass      |
      | 2 bubble 0.3 x 0.3; 2 bubble 1 x 1                   | minor 2.5 |

  @id:COS-05
  Scenario Outline: Zones and dents: <findings>
    Given the datasheet of "MDOB128032HV-WS"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                                | verdict   |
      | spot 1 x 1 zone=B                       | minor 2.5 |
      | spot 1 x 1 zone=C                       | pass      |
      | scratch 9 x 0.04 zone=B                 | minor 2.5 |
      | scratch 9 x 0.04 zone=C                 | pass      |
      | 2 spot 0.2 x 0.2; spot 0.2 x 0.2 zone=B | minor 2.5 |
      | 2 spot 0.2 x 0.2; spot 0.2 x 0.2 zone=C | pass      |
      | dent 1 x 1                              | pass      |
      | dent 1 x 1.002                          | minor 2.5 |
      | 2 dent 1 x 1; bubble 1 x 1              | minor 2.5 |
      | bubble 2 x 2 zone=C                     | pass      |
      | crack zone=C                            | minor 2.5 |

  @id:COS-06
  Scenario Outline: No zone is exempt where none is printed: <findings>
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                | verdict   |
      | spot 0.25 x 0.25 zone=C | pass      |
      | spot 0.26 x 0.26 zone=C | minor 2.5 |

  @id:COS-07
  Scenario Outline: Spots in the active area: <findings>
    Given the datasheets of "MI1602AO-WP, MCOT096016AV-WI"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings           | verdict   |
      | none               | pass      |
      | 9 spot 0.1 x 0.1   | pass      |
      | 2 spot 0.1 x 0.102 | minor 1.0 |
      | spot 0.25 x 0.25   | pass      |
      | 2 spot 0.15 x 0.15 | minor 1.0 |
      | spot 0.25 x 0.252  | minor 1.0 |
      | spot 1 x 1 zone=B  | pass      |

  @id:COS-08
  Scenario Outline: Lines in the active area: <findings>
    Given the datasheets of "MI1602AO-WP, MCOT096016AV-WI"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                         | verdict   |
      | 9 scratch 20 x 0.1               | pass      |
      | scratch 20 x 0.101               | minor 1.0 |
      | scratch 2 x 0.5                  | pass      |
      | scratch 2.01 x 0.5               | minor 1.0 |
      | scratch 1 x 0.11; fibre 1 x 0.11 | minor 1.0 |
      | scratch 20 x 0.5 zone=B          | pass      |

  @id:COS-09
  Scenario Outline: Clear spots in the active area: <findings>
    Given the datasheets of "MI1602AO-WP, MCOT096016AV-WI"
    When the inspector finds "<findings>"
    Then the cosmetic verdict is "<verdict>"

    Examples:
      | findings                             | verdict   |
      | 9 bubble 0.5 x 0.5                   | pass      |
      | bubble 0.5 x 0.502                   | minor 1.0 |
      | bubble 0.2 x 0.2 affects_display=yes | minor 1.0 |
      | dent 0.5 x 0.5                       | pass      |
      | dent 0.5 x 0.502                     | minor 1.0 |
      | white-spot 0.5 x 0.5                 | pass      |
      | bubble 2 x 2 zone=C                  | pass      |
