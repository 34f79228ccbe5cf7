@for:us2066 @section:oled-set @defect:malfunction @aql:major
Feature: US2066 OLED command set
  3A 79 opens it, and 78 38 closes it. The module's datasheet prints none of these commands; they come
  from the controller's specification.

  Background:
    Given the module is started
    When the host draws a checkerboard
    And the luminance is noted

  @id:US-OLD-01 @inferred
  Scenario Outline: Contrast <contrast> is <effect> than 7F
    When the host sends "3A 79 81 <contrast> 78 38" (contrast <contrast>)
    Then the luminance has <trend>
    And the glass shows a checkerboard

    Examples:
      | contrast | effect   | trend  |
      | 3F       | dimmer   | fallen |
      | BF       | brighter | risen  |

  @id:US-OLD-02 @inferred
  Scenario Outline: <command> takes one argument, and leaves the picture alone
    When the host sends "3A 79 <bytes> 78 38" (<meaning>)
    Then the glass shows a checkerboard
    And sending "85 S S" reads "05 21" (address 05; it reads back, with the part ID, so commands are in step)

    Examples:
      | command              | bytes | meaning                                 |
      | Clock (D5)           | D5 81 | oscillator step 8, divided by 2         |
      | Phase length (D9)    | D9 79 | phases of 20 and 7 clocks               |
      | VCOMH level (DB)     | DB 20 | VCOMH at 0.77 of VCC                    |
      | VSL and GPIO (DC)    | DC 00 | internal VSL; GPIO off                  |
      | Fade, when off, (23) | 23 01 | fade off, with an interval of 16 frames |
      | Shortest phases (D9) | D9 10 | phases of 2 clocks and 1                |

  @id:US-OLD-03 @inferred
  Scenario: Fade-out dims the picture, and turning it off restores it
    When the host sends "3A 79 23 20 78 38 wait:3s" (fade out, a step every 8 frames)
    Then the luminance has fallen
    When the host sends "3A 79 23 00 78 38" (fade off)
    Then the luminance has not changed

  @id:US-OLD-04 @disputed
  Scenario: Fading out and in makes the whole picture blink
    The number of steps, and so the period, is not published.

    When the host sends "3A 79 23 30 78 38" (fade out and in, a step every 8 frames)
    Then the glass blinks within "x all, y all" and nowhere else

  @id:US-OLD-05 @disputed
  Scenario Outline: Fade <fade> with clock <clock> and phases <phases> takes <step> a step
    A frame is 16 rows of (phase 1 + phase 2 + 126) divided clocks at 505 kHz, give or take 10 %.
    The size of a step is not published; three are taken to be enough to measure.

    When the host sends "3A 79 D5 <clock> D9 <phases> 23 <fade> 78 38" (<meaning>)
    And the host sends "wait:<before>" (less than one step)
    Then the luminance has not changed
    When the host sends "wait:<after>" (more than three steps in all)
    Then the luminance has fallen

    Examples: Out, every 128 frames; and out and in, every 64
      | fade | clock | phases | step  | before | after | meaning                                                 |
      | 2F   | 73    | FF     | 2.8 s | 2.3s   | 7s    | clock divided by 4; phases of 32 and 15; fade out       |
      | 37   | 77    | 78     | 2.4 s | 2s     | 6s    | clock divided by 8; phases of 18 and 7; fade out and in |

  @id:US-OLD-06 @disputed
  Scenario: The lowest oscillator step is no faster than step 7
    Only step 7 has a printed frequency. With it, this fade would take 2.8 s a step.

    When the host sends "3A 79 D5 03 D9 FF 23 2F 78 38 wait:2.3s" (oscillator step 0, divided by 4; longest phases; fade out every 128 frames)
    Then the luminance has not changed

  @id:US-OLD-07 @disputed
  Scenario: Contrast 01 is brighter than 00
    The current goes by the contrast plus 1, but so little may not light the glass.

    When the host sends "3A 79 81 00 78 38" (contrast 00)
    And the luminance is noted
    And the host sends "3A 79 81 01 78 38" (contrast 01)
    Then the luminance has risen
