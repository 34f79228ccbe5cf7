package oledqa.part;

/** How the host reaches a module. */
public enum Bus {
  PARALLEL,
  SPI,
  I2C
}
