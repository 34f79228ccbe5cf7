// Rails from a lab supply, which the host has set and switched on, and which limits their current.
#include "board/supply.h"

#include <stdlib.h>
#include <util/atomic.h>

#include "board/clock.h"
#include "board/trips.h"
#include "board/watchdog.h"
#include "core/power.h"
#include "relay/relays.h"
#include "relay/sense.h"

// The longest that each thing may take. Together they stay within the host's patience.
#define DISCHARGE_MICROS 250000UL
#define SUPPLY_MICROS 1000000UL
#define FALL_MICROS 2500000UL
#define INRUSH_MICROS 250000UL

#define DOWN_MILLIVOLTS 300
// A supply that moves more than this between two looks may be on its way to any voltage.
#define STEADY_MILLIVOLTS 50
#define BETWEEN_LOOKS_MICROS 3000
// A rail must have stood for this long, so that no bounce is still to come.
#define BOUNCE_MICROS 5000

static uint16_t asked[CHANNELS];

static uint16_t most(uint16_t millivolts) { return millivolts + SENSE_MARGIN(millivolts); }

static uint16_t least(uint16_t millivolts) { return millivolts - SENSE_MARGIN(millivolts); }

static bool closed(uint8_t channel) { return relays_closed() & 1 << channel; }

static bool within(uint32_t start, uint32_t micros) {
  return !trips_noted() && clock_micros() - start < micros;
}

// Cuts the rail if its supply is over the ceiling twice running.
static bool look_at_feed(uint8_t channel, uint16_t ceiling, uint16_t *feed) {
  for (uint8_t look = 0; look < 2; look++) {
    if (!sense_feed(channel, feed)) {
      return false;
    }
    if (*feed <= ceiling) {
      return true;
    }
  }
  relays_cut(channel);
  return false;
}

// A rail that stays up has no bleed resistor, or a relay that has stuck or works the other way.
static bool await_discharge(void) {
  uint32_t start = clock_micros();
  uint16_t pin;
  for (uint8_t channel = 0; channel < CHANNELS; channel += pin <= DOWN_MILLIVOLTS) {
    if (!sense_pin(channel, &pin) || !within(start, DISCHARGE_MICROS)) {
      return false;
    }
  }
  return true;
}

// A supply takes its time to rise. With no load it is slower to fall, so each fall earns more time.
static bool await_feed(uint8_t channel, uint16_t millivolts, uint32_t micros) {
  uint32_t start = clock_micros(), fell_at = start;
  uint16_t higher = millivolts > asked[channel] ? millivolts : asked[channel];
  uint16_t ceiling = closed(channel) ? most(higher) : UINT16_MAX;
  uint16_t feed = 0, fell_to = UINT16_MAX;
  while (within(fell_at, micros) && within(start, FALL_MICROS)) {
    uint16_t before = feed;
    if (!look_at_feed(channel, ceiling, &feed)) {
      return false;
    }
    if (feed >= least(millivolts) && feed <= most(millivolts) &&
        abs((int16_t)(feed - before)) <= STEADY_MILLIVOLTS) {
      return true;
    }
    if (feed > most(millivolts) && feed < fell_to - STEADY_MILLIVOLTS) {
      fell_to = feed;
      fell_at = clock_micros();
    }
    clock_wait(BETWEEN_LOOKS_MICROS);
  }
  if (feed > most(millivolts)) {
    relays_cut(channel);
  }
  return false;
}

// The module is blamed only if the supply comes back without it.
static void blame_load_if_supply_recovers(uint8_t channel, uint16_t millivolts) {
  power_shut_down();
  if (await_feed(channel, millivolts, INRUSH_MICROS)) {
    ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { trips_note(1 << channel); }
  }
}

// The supply sits at its limit while the module's capacitors charge. A multimeter between the relay
// and the module may take up to a fifth of the voltage.
static bool await_rail(uint8_t channel, uint16_t millivolts, bool closing) {
  uint32_t start = clock_micros(), last_down = start;
  uint16_t feed = millivolts, pin;
  while (within(start, INRUSH_MICROS)) {
    if (!look_at_feed(channel, most(millivolts), &feed) || !sense_pin(channel, &pin)) {
      return false;
    }
    if (feed < least(millivolts) || pin < millivolts - millivolts / 5) {
      last_down = clock_micros();
    } else if (!closing ||
               (!within(start, RELAY_CLOSING_MICROS) && !within(last_down, BOUNCE_MICROS))) {
      return !trips_noted();
    }
  }
  if (!trips_noted() && feed < least(millivolts)) {
    blame_load_if_supply_recovers(channel, millivolts);
  }
  return false;
}

void supply_init(void) {
  relays_init();
  sense_init();
}

bool supply_on(uint8_t channel, uint16_t millivolts, uint16_t limit_milliamps) {
  (void)limit_milliamps;
  bool closing = !closed(channel);
  if (closing && channel == CHANNEL_LOGIC && !await_discharge()) {
    return false;
  }
  // A live rail that stays low may be overloaded, which await_rail finds out.
  if ((!await_feed(channel, millivolts, SUPPLY_MICROS) && closing) || trips_noted()) {
    return false;
  }
  watchdog_feed();
  asked[channel] = millivolts;
  if (closing) {
    relays_let_float(true);
    relays_close(1 << channel);
  }
  return await_rail(channel, millivolts, closing);
}

void supply_off(uint8_t channels) {
  // A relay that was just cut is still on its way.
  bool moving = (relays_closed() | trips_noted()) & channels;
  relays_open(channels);
  if (channels & 1 << CHANNEL_LOGIC) {
    relays_let_float(false);
  }
  if (moving) {
    clock_wait(RELAY_OPENING_MICROS);
  }
}

// The level shifters hang on the logic's relay, and follow it by themselves.
bool supply_set_signal_level(uint16_t millivolts) {
  (void)millivolts;
  return true;
}

bool supply_millivolts(uint8_t channel, uint16_t *millivolts) {
  return sense_pin(channel, millivolts);
}

bool supply_take_over_voltage(uint8_t channel) { return relays_take_cut(channel); }
