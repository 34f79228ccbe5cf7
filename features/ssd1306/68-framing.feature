@for:ssd1306 @section:framing @defect:malfunction @aql:major
Feature: SPI and I2C framing

  Background:
    Given the module is started
    When the host sends "20 02 B0 00 10" (page mode; page 0, column 0)

  @id:FRM-01
  Scenario: D/C tells data from commands
    When the host sends "d:A7" (as data: 10100111, the dots of rows 0, 1, 2, 5 and 7)
    Then the glass shows only "x 0, y 0-2; x 0, y 5; x 0, y 7"
    When the host sends "A7" (as a command: inverse)
    Then the glass shows all but "x 0, y 0-2; x 0, y 5; x 0, y 7"

  @id:FRM-02 @inferred
  Scenario: Arguments may come in later transfers
    Neither the datasheets nor the manual say so; public drivers rely on it.

    When the host sends "20" (set the addressing mode, with its argument still to come)
    And the host sends "00 21" (that argument, horizontal; set the columns, with both arguments to come)
    And the host sends "05" (the first column, 5)
    And the host sends "06" (the last column, 6)
    And the host sends "d:01" (one top dot)
    Then the glass shows only "x 5, y 0"

  @id:FRM-03 @for:i2c
  Scenario: Control bytes 00 and 40 hold to the end of the transfer
    When the host makes the I2C transfer "00 B1 03 10" (commands follow: page 1, column 3)
    And the host makes the I2C transfer "40 80 40" (data follows, though it looks like control bytes: bit 7, then bit 6)
    Then the glass shows only "x 3, y 15; x 4, y 14"

  @id:FRM-04 @for:i2c
  Scenario: With Co set, one byte follows, and then another control byte
    The control byte 80 announces one command, C0 one data byte, and 40 data to the end. The three
    dots are bits 0, 1 and 2 of page 1.

    When the host makes the I2C transfer "80 B1 80 03 C0 01 80 08 40 02 04" (page 1; column 3; a dot; column 8; two dots)
    Then the glass shows only "x 3, y 8; x 8, y 9; x 9, y 10"

  @id:FRM-05 @for:i2c @disputed
  Scenario: Bit 6 of the status is set while the display is off
    The manual denies a status read on I2C, and reserves the other bits; drivers read it anyway.

    Then sending "S AE S" reads "0. 4." (status; display off; status)
