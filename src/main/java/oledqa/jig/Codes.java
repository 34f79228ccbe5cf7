package oledqa.jig;

import java.util.List;
import oledqa.part.Bus;
import oledqa.part.Rail;

/** What the small numbers in operations stand for: each list is in the order of its codes. */
final class Codes {
  static final List<Rail.Role> CHANNELS = List.of(Rail.Role.LOGIC, Rail.Role.PUMP, Rail.Role.PANEL);
  static final List<Bus> BUSES = List.of(Bus.PARALLEL, Bus.SPI, Bus.I2C);
  static final List<String> PINS =
      List.of(
          "DB0",
          "DB1",
          "DB2",
          "DB3",
          "DB4",
          "DB5",
          "DB6",
          "DB7",
          "RS",
          "R/W",
          "E",
          "SDI",
          "SCL of SPI",
          "DC",
          "CS",
          "CS_G",
          "SDO",
          "RES",
          "SCL of I2C",
          "SDA");

  private Codes() {}
}
