@for:us2066 @section:fonts @defect:wrong-display @aql:major
Feature: US2066 default character ROM
  It needs a cold start, and shares the one at the lowest supply, which comes next.

  @id:US-FNT-01 @incoming @inferred
  Scenario: ROM B is the default
    The default is printed, but not the scan direction and SEG wiring that the picture needs; those are
    the controller's usual values.

    Given the supply is at its minimum
    And the module has just been powered
    When the host sends "wait:100ms 3A 08 06 38 01 02 0C wait:200ms" (two lines; upright scan; clear; home; display on; no ROM is chosen)
    And the host sends "d:5B d:24 d:C0 d:E2 d:86" (five codes that tell the ROMs apart)
    And the host sends "C0 d:41 d:7A d:30 d:39" (Az09 on line 2, the same in every ROM)
    Then the glass shows "[$ÀâЖ" over "Az09"
