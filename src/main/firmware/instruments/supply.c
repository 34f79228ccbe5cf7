#include "instruments/supply.h"

#include <avr/interrupt.h>
#include <util/atomic.h>

#include "board/clock.h"
#include "board/pins.h"
#include "board/trips.h"
#include "core/protocol.h"
#include "instruments/ina228.h"
#include "instruments/mcp4728.h"

#define SIGNAL_OUTPUT 3
// The switches are photo-MOS relays.
#define CLOSING_MICROS 5000
#define OPENING_MICROS 500
#define AMPLIFIER_MICROS 100
// Just under the monitor's full scale, so that a reading off the scale is over the limit too.
#define HIGHEST_LIMIT_MILLIAMPS 320

// Of the amplifier behind each output of the DAC.
static const uint8_t GAIN[] = {2, 2, 3, 2};

static uint32_t threshold_microvolts[CHANNELS];

// Interrupts must be off.
static void cut_alerted_rails(void) {
  uint8_t guilty = (~ALERT_IN >> ALERT_SHIFT) & (SWITCH_OUT >> SWITCH_SHIFT) & ALL_CHANNELS;
  SWITCH_OUT &= ~(guilty << SWITCH_SHIFT);
  trips_note(guilty);
}

ISR(PCINT0_vect) { cut_alerted_rails(); }

static bool set_output(uint8_t output, uint16_t millivolts) {
  bool answered = mcp4728_set(output, (millivolts + GAIN[output] / 2) / GAIN[output]);
  clock_wait(AMPLIFIER_MICROS);
  return answered;
}

void supply_init(void) {
  SWITCH_DDR |= ALL_CHANNELS << SWITCH_SHIFT;
  BYPASS_OUT |= ALL_CHANNELS << BYPASS_SHIFT;
  BYPASS_DDR |= ALL_CHANNELS << BYPASS_SHIFT;
  PCMSK0 = ALL_CHANNELS << ALERT_SHIFT;
  PCICR = _BV(PCIE0);
  // The DAC keeps its outputs through a reset of the processor.
  for (uint8_t output = 0; output < sizeof GAIN; output++) {
    set_output(output, 0);
  }
  clock_wait(CLOSING_MICROS);
}

bool supply_set(uint8_t channel, uint16_t millivolts, uint16_t limit_milliamps) {
  uint16_t limit =
      limit_milliamps < HIGHEST_LIMIT_MILLIAMPS ? limit_milliamps : HIGHEST_LIMIT_MILLIAMPS;
  threshold_microvolts[channel] = (uint32_t)limit * SHUNT_MILLIOHMS;
  return ina228_watch(channel, threshold_microvolts[channel]) && set_output(channel, millivolts);
}

bool supply_set_signal_level(uint16_t millivolts) { return set_output(SIGNAL_OUTPUT, millivolts); }

void supply_connect(uint8_t channel) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { SWITCH_OUT |= 1 << (SWITCH_SHIFT + channel); }
  clock_wait_unless_tripped(CLOSING_MICROS);
  // An ALERT that was low all along has made no edge.
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { cut_alerted_rails(); }
}

void supply_disconnect(uint8_t channel) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { SWITCH_OUT &= ~(1 << (SWITCH_SHIFT + channel)); }
  clock_wait(OPENING_MICROS);
}

// A healthy current across the large shunt would look like a short, so the limit is lifted for as
// long as that shunt is in. Its 100 ohms hold back a real short meanwhile.
bool supply_use_fine_shunt(uint8_t channel, bool fine) {
  uint8_t bypass = 1 << (BYPASS_SHIFT + channel);
  if (!fine) {
    BYPASS_OUT |= bypass;
    clock_wait_unless_tripped(CLOSING_MICROS);
    return ina228_watch(channel, threshold_microvolts[channel]);
  }
  if (!ina228_watch(channel, INA228_FULL_SCALE_MICROVOLTS)) {
    return false;
  }
  BYPASS_OUT &= ~bypass;
  // The amplifier then has to make up for the shunt's drop.
  return clock_wait_unless_tripped(4 * OPENING_MICROS);
}
