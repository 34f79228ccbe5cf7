@standard @section:MIL-STD-105E_tables_I_and_II
Feature: Sampling plans
  Single sampling to MIL-STD-105E. A sample is accepted with up to Ac defective units, and rejected
  with Re or more.

  @id:SMP-01
  Scenario Outline: A lot of <lot> at level <level> has code letter <letter>
    Each range of lot sizes includes both its ends.

    Given lots of <lot> at level <level>, under normal inspection
    Then the code letter is <letter>

    Examples:
      | lot    | level | letter |
      | 2      | II    | A      |
      | 8      | II    | A      |
      | 9      | II    | B      |
      | 1200   | II    | J      |
      | 1201   | II    | K      |
      | 500000 | II    | P      |
      | 500001 | II    | Q      |
      | 1485   | S-1   | C      |
      | 1485   | S-2   | D      |
      | 1485   | S-3   | E      |
      | 1485   | S-4   | G      |
      | 1485   | I     | H      |
      | 1485   | III   | L      |

  @id:SMP-02
  Scenario Outline: <severity>, lot of <lot>, AQL <aql>: <point>
    Given lots of <lot> at level II, under <severity> inspection
    Then AQL <aql> takes <n> units, with Ac <ac> and Re <re>

    Examples:
      | severity  | lot    | aql   | n    | ac | re | point                             |
      | normal    | 1485   | 0.65  | 125  | 2  | 3  | a full box, major defects         |
      | normal    | 1485   | 1.0   | 125  | 3  | 4  | a full box, minor defects         |
      | normal    | 1485   | 2.5   | 125  | 7  | 8  | the other minor AQL               |
      | normal    | 400    | 0.65  | 80   | 1  | 2  | an arrow down enlarges the sample |
      | normal    | 400    | 2.5   | 50   | 3  | 4  | but not the other class's         |
      | normal    | 200    | 0.65  | 20   | 0  | 1  | an arrow up shrinks the sample    |
      | normal    | 20000  | 0.010 | 1250 | 0  | 1  | an arrow can cross several rows   |
      | normal    | 21     | 0.65  | 20   | 0  | 1  | one unit is left out              |
      | normal    | 20     | 0.65  | 20   | 0  | 1  | every unit is inspected           |
      | normal    | 12     | 0.65  | 12   | 0  | 1  | no more than the lot holds        |
      | normal    | 12     | 2.5   | 5    | 0  | 1  | while the other class is sampled  |
      | normal    | 8      | 1000  | 2    | 30 | 31 | defects in a hundred units        |
      | tightened | 1485   | 0.65  | 125  | 1  | 2  | the same sample, a lower Ac       |
      | tightened | 60     | 2.5   | 32   | 1  | 2  | an arrow over two rows            |
      | tightened | 600000 | 0.025 | 3150 | 1  | 2  | the extra row S                   |
      | reduced   | 1000   | 2.5   | 32   | 2  | 5  | a smaller sample, and a gap       |
      | reduced   | 1485   | 0.65  | 50   | 1  | 3  | a full box                        |

  @id:SMP-03
  Scenario Outline: <defectives> defectives under <severity> inspection give <decision>
    Under reduced inspection, a count between Ac and Re accepts the lot but ends the reduction.

    Given lots of 1000 at level II, under <severity> inspection
    Then at AQL 2.5, <defectives> defectives give <decision>

    Examples:
      | severity | defectives | decision      |
      | normal   | 5          | accept        |
      | normal   | 6          | reject        |
      | reduced  | 2          | accept        |
      | reduced  | 3          | accept-in-gap |
      | reduced  | 4          | accept-in-gap |
      | reduced  | 5          | reject        |

  @id:SMP-04
  Scenario: Defects with one AQL form one class, and a unit counts once, in its worst class
    Given lots of 1485 at level II, under normal inspection
    Then these units count as "2 1" defectives at AQLs "0.65 2.5":
      | 1 | 0.65 0.65 0.65 |
      | 2 | 2.5 0.65       |
      | 3 | 2.5 2.5        |

  @id:SMP-05
  Scenario: The class with the smaller sample counts only the first units drawn
    A lot of 400 takes 80 units at AQL 0.65, and 50 at 2.5.

    Given lots of 400 at level II, under normal inspection
    Then these units count as "1 1" defectives at AQLs "0.65 2.5":
      | 50 | 2.5  |
      | 51 | 2.5  |
      | 80 | 0.65 |

  @id:SMP-06
  Scenario: Past the major sample, a unit with both kinds of defect still counts as a minor defective
    A lot of 200 takes 20 units at AQL 0.65, and 32 at 2.5.

    Given lots of 200 at level II, under normal inspection
    Then these units count as "0 1" defectives at AQLs "0.65 2.5":
      | 21 | 0.65     |
      | 22 | 0.65 2.5 |

  @id:SMP-07
  Scenario Outline: A lot of <lot> at AQL <aql>: <percent> % of lots that are <quality> % defective pass
    Given lots of <lot> at level II, under normal inspection
    Then AQL <aql> accepts <percent> % of lots that are <quality> % defective

    Examples:
      | lot    | aql  | quality | percent |
      | 1000   | 1.5  | 8.16    | 10      |
      | 105000 | 1.5  | 4.0     | 10      |
      | 200    | 0.65 | 0.65    | 88      |
      | 1000   | 0.65 | 0.446   | 95      |

  @id:SMP-08
  Scenario Outline: The terms for <part>
    The two WS0010 datasheets name no plan, so they get the level that the other three print.

    Then <part> is sampled at level II for AQLs "<AQLs>", "<footing>"

    Examples:
      | part                 | AQLs     | footing    |
      | MCOB200016AV-YP      | 0.65 2.5 | by default |
      | WEH000802ALPP5N00000 | 0.65 2.5 | by default |
      | MI1602AO-WP          | 0.65 1.0 | as printed |
      | MDOB128032HV-WS      | 0.65 2.5 | as printed |
      | MCOT096016AV-WI      | 0.65 1.0 | as printed |
