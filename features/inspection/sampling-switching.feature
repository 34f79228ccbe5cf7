@standard @section:MIL-STD-105E_4.7_and_4.8
Feature: Switching rules
  Lots of 1000 at AQL 0.65 take 80 units and are rejected with 2 defectives on normal inspection;
  125 units and 2 on tightened; and 32 units, with Ac 0 and Re 2, on reduced.

  @id:SWI-01
  Scenario Outline: From <from>, <history>: <to>
    Given lots of 1000 at level II, under <from> inspection
    When at AQL 0.65 the next lots have "<defectives>" defectives
    Then inspection is then <to>

    Examples:
      | from      | defectives        | history                                 | to           |
      | normal    | 2                 | one rejection                           | normal       |
      | normal    | 2 2               | two in a row, without waiting for five  | tightened    |
      | normal    | 2 0 0 0 2         | two within five lots                    | tightened    |
      | normal    | 2 0 0 0 0 2       | two within six lots                     | normal       |
      | normal    | 2 r2              | a resubmitted lot rejected again        | normal       |
      | normal    | 2 r0 r0 0 0 0 2   | resubmitted lots between two rejections | tightened    |
      | normal    | 0*30              | any number accepted, with no approval   | normal       |
      | tightened | 0*4               | four accepted                           | tightened    |
      | tightened | 1*5               | five accepted                           | normal       |
      | tightened | 0*4 2 0*4         | a rejection restarts the five           | tightened    |
      | tightened | 0*4 r0            | a resubmitted lot is not the fifth      | tightened    |
      | tightened | 2 0 2 0 2 0 2     | four rejections                         | tightened    |
      | tightened | 2 0 2 0 2 0 2 0 2 | five rejections, though not in a row    | discontinued |
      | tightened | 2*4 0*5 2 2 2     | rejections in two spells are not added  | tightened    |
      | reduced   | 0 0 0             | accepted outright                       | reduced      |
      | reduced   | 1                 | accepted between Ac and Re              | normal       |
      | reduced   | 2                 | a rejection                             | normal       |
      | reduced   | 2 2               | the count starts afresh at each switch  | normal       |

  @id:SWI-02
  Scenario Outline: Reduced inspection is <answer> after <history>
    Ten lots of 80 are 800 units, for which the limit number at AQL 0.65 is 2. Lots of 200 take
    only 20 units, and the table has no number below 320.

    Given lots of <lot> at level II, under normal inspection
    When at AQL 0.65 the next lots have "<defectives>" defectives
    Then approve-reduced would be <answer>

    Examples:
      | lot  | defectives | history                                 | answer  |
      | 1000 | 0*9        | nine accepted lots                      | refused |
      | 1000 | 0*10       | ten                                     | allowed |
      | 1000 | 1 1 0*8    | ten with defectives at the limit number | allowed |
      | 1000 | 1 1 1 0*7  | ten with one more                       | refused |
      | 1000 | 1 1 1 0*8  | the oldest of those has dropped out     | allowed |
      | 1000 | 0*10 2 0*9 | a rejection among the last ten          | refused |
      | 1000 | 0*9 r0     | nine and a resubmitted lot              | refused |
      | 200  | 0*15       | fifteen small lots                      | refused |
      | 200  | 0*16       | sixteen                                 | allowed |

  @id:SWI-03
  Scenario: Reduced inspection begins with a person's approval, and a person can end it
    Given lots of 1000 at level II, under normal inspection
    When at AQL 0.65 the next lots have "0*10" defectives
    And a person records approve-reduced
    Then inspection is then reduced
    When a person records restore-normal
    Then inspection is then normal
    And approve-reduced would be refused

  @id:SWI-04
  Scenario: Discontinued inspection resumes only after corrective action, and then tightened
    Given lots of 1000 at level II, under tightened inspection
    When at AQL 0.65 the next lots have "2*5 0*5" defectives
    Then inspection is then discontinued
    And restore-normal would be refused
    When a person records resume
    Then inspection is then tightened
