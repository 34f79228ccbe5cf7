// Rails from a DAC and amplifiers, each trimmed and watched by its own monitor.
#include "board/supply.h"

#include <avr/interrupt.h>
#include <stdlib.h>
#include <util/atomic.h>

#include "board/clock.h"
#include "board/trips.h"
#include "core/protocol.h"
#include "custom/ina228.h"
#include "custom/mcp4728.h"
#include "custom/pins.h"
#include "custom/shunts.h"
#include "custom/twi.h"

#define SIGNAL_OUTPUT 3
// The switches are photo-MOS relays.
#define CLOSING_MICROS 5000
#define OPENING_MICROS 500
#define AMPLIFIER_MICROS 100
// While the module's capacitors charge, only the amplifier limits the current.
#define INRUSH_MICROS 4000
// Just under the monitor's full scale, so that a reading off the scale is over the limit too.
#define HIGHEST_LIMIT_MILLIAMPS 320
#define NO_LIMIT INA228_FULL_SCALE_MICROVOLTS
#define TRIMMED_MILLIVOLTS 3
#define MOST_TRIMS 4

// Of the amplifier behind each output of the DAC.
static const uint8_t GAIN[] = {2, 2, 3, 2};

typedef struct {
  uint16_t asked, setting;  // in millivolts
  uint32_t limit;           // in microvolts across the shunt
} rail;

static rail rails[CHANNELS];

// Interrupts must be off.
static void cut_alerted_rails(void) {
  uint8_t guilty = (~IN(ALERT) >> ALERT_BIT) & (OUT(SWITCH) >> SWITCH_BIT) & ALL_CHANNELS;
  OUT(SWITCH) &= ~(guilty << SWITCH_BIT);
  trips_note(guilty);
}

ISR(PCINT0_vect) { cut_alerted_rails(); }

static bool set_output(uint8_t output, uint16_t millivolts) {
  bool answered = mcp4728_set(output, (millivolts + GAIN[output] / 2) / GAIN[output]);
  clock_wait(AMPLIFIER_MICROS);
  return answered;
}

void supply_init(void) {
  twi_init();
  DDR(SWITCH) |= ALL_CHANNELS << SWITCH_BIT;
  OUT(BYPASS) |= ALL_CHANNELS << BYPASS_BIT;
  DDR(BYPASS) |= ALL_CHANNELS << BYPASS_BIT;
  PCMSK0 = ALL_CHANNELS << ALERT_BIT;
  PCICR = _BV(PCIE0);
  // The DAC keeps its outputs through a reset of the processor.
  for (uint8_t output = 0; output < sizeof GAIN; output++) {
    set_output(output, 0);
  }
  clock_wait(CLOSING_MICROS);
}

static bool set_ceiling_over(uint8_t channel, uint16_t millivolts) {
  return ina228_set_ceiling(channel, millivolts + millivolts / 50 + 100);
}

// The DAC and its amplifier are good to 2 %, so a rail is approached from 3 % below. One that is on
// keeps its trim on the way down, and does not dip on the way up.
static uint16_t first_setting(const rail *r, uint16_t millivolts, bool on) {
  uint16_t below = millivolts - millivolts / 33;
  if (on && millivolts <= r->asked) {
    return (uint32_t)r->setting * millivolts / r->asked;
  }
  return on && r->setting > below ? r->setting : below;
}

static bool trim(uint8_t channel) {
  rail *r = &rails[channel];
  for (uint8_t left = MOST_TRIMS; left > 0; left--) {
    uint16_t found;
    if (!ina228_glance_millivolts(channel, &found)) {
      return false;
    }
    int16_t error = r->asked - found;
    if (abs(error) <= TRIMMED_MILLIVOLTS) {
      break;
    }
    r->setting += error;
    // Beyond 4 % the monitor or the amplifier is broken, and to follow it could do harm.
    if (abs((int16_t)(r->setting - r->asked)) > r->asked / 25 + 50 ||
        !set_output(channel, r->setting)) {
      return false;
    }
  }
  return true;
}

static void close_switch(uint8_t channel) {
  ina228_take_over_voltage(channel);
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { OUT(SWITCH) |= 1 << (SWITCH_BIT + channel); }
  clock_wait_unless_tripped(CLOSING_MICROS);
  // An ALERT that was low all along has made no edge.
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { cut_alerted_rails(); }
}

bool supply_on(uint8_t channel, uint16_t millivolts, uint16_t limit_milliamps) {
  rail *r = &rails[channel];
  bool on = OUT(SWITCH) & 1 << (SWITCH_BIT + channel);
  bool charging = !on || millivolts != r->asked;
  uint16_t before = r->asked;
  if (!on && !(ina228_start(channel) && ina228_glance_millivolts(channel, &before))) {
    return false;
  }
  if (limit_milliamps > HIGHEST_LIMIT_MILLIAMPS) {
    limit_milliamps = HIGHEST_LIMIT_MILLIAMPS;
  }
  r->limit = (uint32_t)limit_milliamps * SHUNT_MILLIOHMS;
  if (charging) {
    r->setting = first_setting(r, millivolts, on);
    r->asked = millivolts;
    // The pin may still be charged, or held up by the module's own pump.
    if (!set_ceiling_over(channel, before > millivolts ? before : millivolts) ||
        !ina228_watch(channel, NO_LIMIT) || !set_output(channel, r->setting) || trips_noted()) {
      return false;
    }
    if (!on) {
      close_switch(channel);
    }
    if (!clock_wait_unless_tripped(INRUSH_MICROS) || !set_ceiling_over(channel, millivolts)) {
      return false;
    }
  }
  return ina228_watch(channel, r->limit) && trim(channel);
}

void supply_off(uint8_t channels) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { OUT(SWITCH) &= ~(channels << SWITCH_BIT); }
  clock_wait(OPENING_MICROS);
}

bool supply_set_signal_level(uint16_t millivolts) { return set_output(SIGNAL_OUTPUT, millivolts); }

bool supply_millivolts(uint8_t channel, uint16_t *millivolts) {
  return ina228_bus_millivolts(channel, millivolts);
}

bool supply_take_over_voltage(uint8_t channel) { return ina228_take_over_voltage(channel); }

// A healthy current across the large shunt would look like a short, so the limit is lifted for as
// long as that shunt is in. Its 100 ohms hold back a real short meanwhile.
bool shunts_use_fine(uint8_t channel, bool fine) {
  uint8_t bypass = 1 << (BYPASS_BIT + channel);
  if (!fine) {
    OUT(BYPASS) |= bypass;
    clock_wait_unless_tripped(CLOSING_MICROS);
    return ina228_watch(channel, rails[channel].limit);
  }
  if (!ina228_watch(channel, NO_LIMIT)) {
    return false;
  }
  OUT(BYPASS) &= ~bypass;
  // The amplifier then has to make up for the shunt's drop.
  return clock_wait_unless_tripped(4 * OPENING_MICROS);
}
