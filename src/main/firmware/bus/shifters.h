// How the data and control lines are let go of and read back, which differs between the jigs.
#pragma once

#include <stdint.h>

#include "bus/spin.h"

#if RELAY_JIG
#include "relay/pins.h"

#define DIRECTIONS (MASK(DATA_DIR) | MASK(CONTROL_DIR))
// Some four time constants of a pin's own pull-up.
#define PULL_UP_NANOS 4000

// One shifter carries eight lines both ways, so the processor lets go before it is turned round.
static inline void shifters_init(void) {
  OUT(DATA_DIR) |= DIRECTIONS;
  DDR(DATA_DIR) |= DIRECTIONS;
}

static inline void shifters_release_data(void) {
  DATA_DDR = 0;
  OUT(DATA_DIR) &= ~MASK(DATA_DIR);
}

static inline uint8_t shifters_data(void) { return IN(DB0); }

static inline void shifters_drive_data(void) {
  OUT(DATA_DIR) |= MASK(DATA_DIR);
  DATA_DDR = 0xFF;
}

// A sound line keeps its charge for the moment that this takes, and a stuck or bridged one does
// not. The pull-ups show a pin that no shifter drives.
static inline uint16_t shifters_read_back(void) {
  uint8_t data = DATA_OUT, control = CONTROL_OUT;
  DATA_DDR = 0;
  CONTROL_DDR = 0;
  OUT(DATA_DIR) &= ~DIRECTIONS;
  DATA_OUT = 0xFF;
  CONTROL_OUT = 0xFF;
  spin(turns_for(cycles_in(PULL_UP_NANOS)));
  uint16_t seen = IN(DB0) | (uint16_t)IN(RS) << 8;
  DATA_OUT = data;
  CONTROL_OUT = control;
  OUT(DATA_DIR) |= DIRECTIONS;
  DATA_DDR = 0xFF;
  CONTROL_DDR = 0xFF;
  return seen;
}

#else
#include "custom/pins.h"

static inline void shifters_init(void) { DDR(DATA_RELEASE) |= MASK(DATA_RELEASE); }

static inline void shifters_release_data(void) { OUT(DATA_RELEASE) |= MASK(DATA_RELEASE); }

static inline uint8_t shifters_data(void) { return IN(DATA_SENSE); }

static inline void shifters_drive_data(void) { OUT(DATA_RELEASE) &= ~MASK(DATA_RELEASE); }

static inline uint16_t shifters_read_back(void) {
  return IN(DATA_SENSE) | (uint16_t)IN(CONTROL_SENSE) << 8;
}
#endif
