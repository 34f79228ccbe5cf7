#include "bus/signals.h"

#include "board/clock.h"
#include "board/pins.h"
#include "bus/shifters.h"

#define SERIAL_DRIVEN (_BV(RES_BIT) | _BV(SCL_BIT) | _BV(SDA_BIT))
#define SERIAL_SENSED (SERIAL_DRIVEN | _BV(SDO_SENSE_BIT))
#define PINS 20
#define SDO_PIN ((uint32_t)_BV(SDO_SENSE_BIT) << 16)
#define SETTLE_MICROS 20

static bus_kind chosen = BUS_NONE;

void signals_init(void) {
  DATA_DDR = 0xFF;
  CONTROL_DDR = 0xFF;
  SERIAL_DDR |= SERIAL_DRIVEN;
  shifters_init();
}

void signals_choose(bus_kind bus, bool powered) {
  chosen = bus;
  if (powered) {
    signals_idle();
  }
}

bus_kind signals_bus(void) { return chosen; }

// SDA moves only while SCL is low, so that a module sees no START or STOP.
static void rest_i2c(bool high) {
  if (high) {
    SERIAL_OUT |= _BV(SDA_BIT);
    clock_wait(2);
    SERIAL_OUT |= _BV(SCL_BIT);
  } else {
    SERIAL_OUT &= ~_BV(SCL_BIT);
    clock_wait(2);
    SERIAL_OUT &= ~_BV(SDA_BIT);
  }
}

void signals_idle(void) {
  DATA_OUT = 0;
  CONTROL_OUT = chosen == BUS_SPI ? _BV(CS_BIT) | _BV(CS_G_BIT) : 0;
  rest_i2c(chosen == BUS_I2C);
  signals_hold_reset(chosen != BUS_SPI && chosen != BUS_I2C);
}

void signals_low(void) {
  signals_hold_reset(true);
  DATA_OUT = 0;
  CONTROL_OUT = 0;
  rest_i2c(false);
}

void signals_hold_reset(bool held) {
  if (held) {
    SERIAL_OUT &= ~_BV(RES_BIT);
  } else {
    SERIAL_OUT |= _BV(RES_BIT);
  }
}

static uint32_t pins_that_differ(uint32_t levels) {
  DATA_OUT = levels;
  CONTROL_OUT = levels >> 8;
  SERIAL_OUT = (SERIAL_OUT & ~SERIAL_DRIVEN) | ((levels >> 16) & SERIAL_DRIVEN);
  clock_wait(SETTLE_MICROS);
  uint32_t seen = (uint32_t)(SERIAL_IN & SERIAL_SENSED) << 16;
  seen |= shifters_read_back();
  // Nothing drives SDO, so its pull-up must win throughout.
  return seen ^ (levels | SDO_PIN);
}

// One pin high at a time shows a bridge whichever level wins. It also never raises E with R/W, so
// a module left in the socket does not fight the data lines.
uint32_t signals_test(void) {
  uint32_t faulty = 0;
  for (uint8_t pin = 0; pin < PINS; pin++) {
    faulty |= pins_that_differ(1UL << pin);
    faulty |= pins_that_differ(0);
  }
  signals_idle();
  return faulty;
}
