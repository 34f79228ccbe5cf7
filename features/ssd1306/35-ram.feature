@for:ssd1306 @incoming @section:commands @defect:malfunction @aql:major
Feature: SSD1306 RAM
  It cannot be read over SPI or I2C, so it is judged by sight.

  Background:
    Given the module is started

  @id:SSD-CMD-01 @folded:block @gate
  Scenario: The window, vertical mode and the start line
    The RAM's own test relies on these.

    When the host sends "20 00" (horizontal mode)
    And the host tries the "window" command "21 08 0F 22 01 02" (columns 8 to 15, pages 1 and 2)
    And the host sends "d:FF*8" (a block of 8 by 8 dots)
    Then a camera sees only "x 8-15, y 8-15"
    When the host tries the "vertical addressing" command "20 01 21 10 17 22 01 02" (vertical mode; columns 16 to 23, pages 1 and 2)
    And the host sends "d:FF d:00 d:FF d:00 d:FF d:00 d:FF d:00" (four columns, each lit on page 1 and dark on page 2)
    Then a camera sees only "x 8-19, y 8-15"
    When the host tries the "start line" command "48" (start line 8, which moves the picture up)
    Then the glass shows only "x 8-19, y 0-7"

  @id:SSD-RAM-01 @folded:ram @glance:ram,blank @gate
  Scenario: Every bit in the columns behind the glass holds both levels
    Then every bit of the graphic RAM shows both levels
    When for a glance, the host sends "20 00 21 00 7F 22 00 07 d:FF*1024" (set every bit)
    Then a glance answers "Does every dot stay lit?", while the host repeats:
      | 50 | all dots | all dots, the whole time |
      | 60 | all dots | all dots, the whole time |
      | 70 | all dots | all dots, the whole time |
      | 40 | all dots | all dots, the whole time |
    When for a glance, the host sends "d:00*1024" (clear every bit)
    Then a glance answers "Does every dot stay dark?", while the host repeats:
      | 50 | no dots | no dots, the whole time |
      | 60 | no dots | no dots, the whole time |
      | 70 | no dots | no dots, the whole time |
      | 40 | no dots | no dots, the whole time |

  @id:SSD-RAM-02 @sight:camera @disputed @for:MCOT096016AV-WI
  Scenario Outline: The 32 columns beside the glass hold <level>
    The glass shows 16 of the 64 rows at a time, so the start line brings each quarter into view.
    They show only as they scroll past, which follows from the manual but is not stated in it.

    When the host sends "20 00 21 00 7F 22 00 07 d:<byte>*1024" (horizontal mode; the whole RAM; every bit <level>)
    And the host sends "26 00 00 07 07 00 FF 2F wait:220ms" (scroll every page, at 2 frames a step)
    Then a camera sees <picture>
    When the host sends "50" (start line 16)
    Then a camera sees <picture>
    When the host sends "60" (start line 32)
    Then a camera sees <picture>
    When the host sends "70" (start line 48)
    Then the glass shows <picture>

    Examples:
      | level | byte | picture  |
      | 0     | 00   | no dots  |
      | 1     | FF   | all dots |
