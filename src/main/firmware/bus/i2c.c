#include "bus/i2c.h"

#include "board/pins.h"
#include "bus/spin.h"

// The fast-mode table, in ns. A line may take RISE to come up, which shortens what follows.
#define LEAST_CYCLE 2500
#define LEAST_LOW 1300
#define LEAST_HIGH 600
#define LEAST_SETUP 100
#define LEAST_IDLE 1300
#define RISE 300

// The instruction that ends a phase takes this long itself.
#define EDGE_CYCLES 2

static uint16_t hold_turns, setup_turns, high_turns;

static int16_t phase_cycles(uint16_t turns) { return CYCLES_A_TURN * turns + EDGE_CYCLES; }

static int16_t at_least(uint16_t asked, uint16_t least) {
  return cycles_in(asked > least ? asked : least);
}

void i2c_set_timing(const bus_timing *timing) {
  int16_t cycle = at_least(timing->cycle, LEAST_CYCLE);
  int16_t low = larger(larger(cycles_in(LEAST_LOW), cycles_in(timing->access)), cycle / 2);
  hold_turns = turns_for(cycles_in(timing->data_hold) - EDGE_CYCLES);
  int16_t setup = larger(at_least(timing->data_setup, LEAST_SETUP) + cycles_in(RISE),
                         low - phase_cycles(hold_turns));
  setup_turns = turns_for(setup - EDGE_CYCLES);
  int16_t high = larger(at_least(timing->pulse, LEAST_HIGH) + cycles_in(RISE),
                        cycle - phase_cycles(hold_turns) - phase_cycles(setup_turns));
  high_turns = turns_for(high - EDGE_CYCLES);
}

// Clocks out nine bits from the top of the word, and returns the nine seen on SDA at its bottom.
static uint16_t exchange(uint16_t bits) {
  uint16_t hold = hold_turns, setup = setup_turns, high = high_turns;
  for (uint8_t left = 9; left > 0; left--) {
    spin(hold);
    if (bits & 0x8000) {
      SERIAL_OUT |= _BV(SDA_BIT);
    } else {
      SERIAL_OUT &= ~_BV(SDA_BIT);
    }
    spin(setup);
    SERIAL_OUT |= _BV(SCL_BIT);
    spin(high);
    bits <<= 1;
    if (SERIAL_IN & _BV(SDA_SENSE_BIT)) {
      bits |= 1;
    }
    SERIAL_OUT &= ~_BV(SCL_BIT);
  }
  return bits;
}

void i2c_start(void) {
  spin(turns_for(cycles_in(LEAST_IDLE + RISE)));
  SERIAL_OUT &= ~_BV(SDA_BIT);
  spin(high_turns);
  SERIAL_OUT &= ~_BV(SCL_BIT);
}

// The ninth bit is sent high, which leaves SDA to the module.
bool i2c_send(uint8_t byte) { return !(exchange((uint16_t)byte << 8 | 0x80) & 1); }

uint8_t i2c_receive_last(void) { return exchange(0xFF80) >> 1; }

void i2c_stop(void) {
  spin(hold_turns);
  SERIAL_OUT &= ~_BV(SDA_BIT);
  spin(setup_turns);
  SERIAL_OUT |= _BV(SCL_BIT);
  spin(high_turns);
  SERIAL_OUT |= _BV(SDA_BIT);
}
