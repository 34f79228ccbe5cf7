@for:ws0010 @section:functions @defect:malfunction @aql:major
Feature: WS0010 graphic RAM

  @id:WS-GFX-01 @folded:blank @glance:blank,off @incoming
  Scenario: Every dot can be set and cleared in graphic mode
    Given the module is started
    Then every bit of the graphic RAM shows both levels
    And a glance answers "Do all the dots blink together, but for one short line at the top left?", while the host repeats:
      | 40 80 d:FF d:00*99 41 80 d:00*100 | only "x 0, y 0-7"    | dark |
      | 40 80 d:00 d:FF*99 41 80 d:FF*100 | all but "x 0, y 0-7" | lit  |
    And a glance answers "Does the whole glass go on and off?", while the host repeats:
      | 40 80 d:FF 08 | no dots  | off |
      | 0C            | all dots | on  |
