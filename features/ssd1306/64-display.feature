@for:ssd1306 @section:commands @defect:malfunction @aql:major
Feature: SSD1306 display modes and drive

  Background:
    Given the module is started
    When the host draws a checkerboard

  @id:SSD-DSP-01
  Scenario Outline: <on> <effect>, and <off> brings the picture back
    When the host sends "<on>"
    Then the glass shows <picture>
    When the host sends "<off> wait:100ms"
    Then the glass shows a checkerboard

    Examples:
      | on | off | effect              | picture                  |
      | A5 | A4  | lights everything   | all dots                 |
      | A7 | A6  | inverts the picture | the inverse checkerboard |

    @incoming
    Examples:
      | on | off | effect                | picture |
      | AE | AF  | turns the display off | no dots |

  @id:SSD-DSP-02
  Scenario: The contrast byte sets the brightness
    When the host sends "81 60"
    And the luminance is noted
    And the host sends "81 30"
    Then the luminance has fallen
    When the host sends "81 90"
    Then the luminance has risen
    And the glass shows a checkerboard

  @id:SSD-DSP-03
  Scenario Outline: <command> leaves the picture alone
    Where it can be, the argument is one that would spoil the picture if taken as a command.
    AD is not in the SSD1306's manual, and is taken from MDOB128032HV-WS's start-up code.

    When the host sends "<bytes>"
    Then the glass shows a checkerboard

    Examples:
      | command            | bytes |
      | Clock (D5)         | D5 A5 |
      | Pre-charge (D9)    | D9 A7 |
      | VCOMH level (DB)   | DB 30 |

    @inferred:MCOT096016AV-WI
    Examples:
      | command            | bytes |
      | Internal IREF (AD) | AD 30 |

    Examples:
      | command            | bytes |
      | No operation (E3)  | E3    |

  @id:SSD-DSP-04 @disputed
  Scenario: Fade-out dims the picture, and turning it off restores it
    It is missing from early manuals.

    When the luminance is noted
    And the host sends "23 20 wait:3s"
    Then the luminance has fallen
    When the host sends "23 00"
    Then the luminance has not changed

  @id:SSD-DSP-05 @disputed
  Scenario: Everything-on wins over inverse
    The manual does not say.

    When the host sends "A7 A5"
    Then the glass shows all dots

  @id:SSD-DSP-06 @disputed
  Scenario: AD does not change the brightness
    The SSD1306 has no IREF of its own to choose. The SSD1306B and SSD1315 have.

    When the host sends "AD 30"
    And the luminance is noted
    And the host sends "AD 10"
    Then the luminance has not changed
