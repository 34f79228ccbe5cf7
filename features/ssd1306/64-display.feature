@for:ssd1306 @section:commands @defect:malfunction @aql:major
Feature: SSD1306 display modes and drive

  Background:
    Given the module is started
    When the host draws a checkerboard

  @id:SSD-DSP-01
  Scenario Outline: <on> <effect>, and <off> brings the picture back
    When the host sends "<on>" (<on> <effect>)
    Then the glass shows <picture>
    When the host sends "<off> wait:100ms" (<undoing>)
    Then the glass shows a checkerboard

    Examples:
      | on | off | effect              | picture                  | undoing        |
      | A5 | A4  | lights everything   | all dots                 | show the RAM   |
      | A7 | A6  | inverts the picture | the inverse checkerboard | normal picture |

    Examples:
      | on | off | effect                | picture | undoing    |
      | AE | AF  | turns the display off | no dots | display on |

  @id:SSD-DSP-02
  Scenario: The contrast byte sets the brightness
    When the host sends "81 60" (contrast 96 of 255)
    And the luminance is noted
    And the host sends "81 30" (contrast 48)
    Then the luminance has fallen
    When the host sends "81 90" (contrast 144)
    Then the luminance has risen
    And the glass shows a checkerboard

  @id:SSD-DSP-07 @inferred
  Scenario: Each of the contrast byte's upper bits counts
    The manual has the current go by the byte, so each of these steps halves it.

    When the host sends "81 FF" (contrast 255)
    And the luminance is noted
    And the host sends "81 7F" (contrast 127)
    Then the luminance has fallen
    When the luminance is noted
    And the host sends "81 3F" (contrast 63)
    Then the luminance has fallen
    When the luminance is noted
    And the host sends "81 1F" (contrast 31)
    Then the luminance has fallen
    When the luminance is noted
    And the host sends "81 0F" (contrast 15)
    Then the luminance has fallen
    When the luminance is noted
    And the host sends "81 07" (contrast 7)
    Then the luminance has fallen

  @id:SSD-DSP-03
  Scenario Outline: <command> leaves the picture alone
    Where it can be, the argument is one that would spoil the picture if taken as a command.
    AD is not in the SSD1306's manual, and is taken from MDOB128032HV-WS's start-up code.

    When the host sends "<bytes>" (<meaning>)
    Then the glass shows a checkerboard

    Examples:
      | command          | bytes | meaning                          |
      | Clock (D5)       | D5 A5 | oscillator step 10, divided by 6 |
      | Pre-charge (D9)  | D9 A7 | phases of 7 and 10 clocks        |
      | VCOMH level (DB) | DB 30 | VCOMH at 0.83 of VCC             |

    @inferred:MCOT096016AV-WI
    Examples:
      | command            | bytes | meaning              |
      | Internal IREF (AD) | AD 30 | internal IREF, 30 uA |

    Examples:
      | command           | bytes | meaning    |
      | No operation (E3) | E3    | do nothing |

  @id:SSD-DSP-04 @disputed
  Scenario: Fade-out dims the picture, and turning it off restores it
    It is missing from early manuals.

    When the luminance is noted
    And the host sends "23 20 wait:3s" (fade out, a step every 8 frames)
    Then the luminance has fallen
    When the host sends "23 00" (fade off)
    Then the luminance has not changed

  @id:SSD-DSP-05 @disputed
  Scenario: Everything-on wins over inverse
    The manual does not say.

    When the host sends "A7 A5" (inverse; light everything)
    Then the glass shows all dots

  @id:SSD-DSP-06 @disputed
  Scenario: AD does not change the brightness
    The SSD1306 has no IREF of its own to choose. The SSD1306B and SSD1315 have.

    When the host sends "AD 30" (internal IREF, 30 uA)
    And the luminance is noted
    And the host sends "AD 10" (internal IREF, 19 uA)
    Then the luminance has not changed
