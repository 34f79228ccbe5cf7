@for:i2c @aql:major
Feature: I2C address and acknowledge

  @id:I2C-01 @incoming @gate @section:pins @defect:no-display
  Scenario: Power comes up without a short, and the module answers at its address
    Given the module has just been powered
    Then no other rail is shorted
    And the module acknowledges its own I2C address and no other

  @id:I2C-02 @incoming @gate @section:identity @defect:mixed-type
  Scenario: The RAM does not read back, as an SH1106's would
    The host writes A5 and 5A at page 0, column 0, goes back there and reads three times. An SH1106
    gives a dummy byte and then those two; an SSD1306's RAM cannot be read over I2C.

    Given the module has just been powered
    Then the answer to "B0 00 10 d:A5 d:5A B0 00 10 R R R" names the ordered controller:
      | SH1106  | .. A5 5A |
      | SSD1306 | .. .. .. |
