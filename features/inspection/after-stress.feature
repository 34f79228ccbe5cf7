@standard @section:Reliability
Feature: After a reliability test
  Luminance and current are percentages of the same unit's readings before the test.

  @id:STR-01
  Scenario Outline: Three criteria: function <function>, luminance <luminance> %, current <current> %
    Given the datasheets of "MCOB200016AV-YP, WEH000802ALPP5N00000, MDOB128032HV-WS"
    Then after stress, function "<function>" with <luminance> % luminance and <current> % current is a "<verdict>"

    Examples:
      | function    | luminance | current | verdict    |
      | pass        | 100       | 100     | pass       |
      | fail        | 100       | 100     | fail       |
      | not-checked | 100       | 100     | incomplete |
      | pass        | 50.01     | 100     | pass       |
      | pass        | 50        | 100     | fail       |
      | pass        | 100       | 50      | pass       |
      | pass        | 100       | 49.99   | fail       |
      | pass        | 100       | 150     | pass       |
      | pass        | 100       | 150.01  | fail       |

  @id:STR-02
  Scenario Outline: Function alone: function <function>, luminance <luminance> %, current <current> %
    Given the datasheets of "MI1602AO-WP, MCOT096016AV-WI"
    Then after stress, function "<function>" with <luminance> % luminance and <current> % current is a "<verdict>"

    Examples:
      | function | luminance | current | verdict |
      | pass     | 40        | 160     | pass    |
      | fail     | 100       | 100     | fail    |

  @id:STR-03
  Scenario Outline: <part> has its own <test> test
    Given the datasheet of "<part>"
    Then the stress test "<test>" is "<conditions>"

    Examples:
      | part                 | test        | conditions  |
      | MCOB200016AV-YP      | hot-storage | 80 C, 240 h |
      | WEH000802ALPP5N00000 | hot-storage | 80 C, 240 h |
      | MDOB128032HV-WS      | hot-storage | 85 C, 240 h |
      | MI1602AO-WP          | hot-storage | 90 C, 240 h |
      | MCOT096016AV-WI      | hot-storage | 80 C, 120 h |
