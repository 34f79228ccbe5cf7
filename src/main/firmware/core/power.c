#include "core/power.h"

#include "board/clock.h"
#include "board/supply.h"
#include "board/trips.h"
#include "bus/signals.h"

#define DISCHARGE_MICROS 100000UL
#define LOGIC (1 << CHANNEL_LOGIC)

// A rail that was cut stays in here until the shut-down, which must let it discharge too.
static uint8_t live;
static uint16_t logic_millivolts;
static status trip;
static uint8_t guilty;

bool power_is_on(uint8_t channel) { return live & 1 << channel; }

static void logic_off(void) {
  signals_low();
  supply_set_signal_level(0);
  supply_off(LOGIC);
  logic_millivolts = 0;
  live = 0;
}

status power_on(uint8_t channel, uint16_t millivolts, uint16_t limit_milliamps) {
  uint16_t highest = channel == CHANNEL_PANEL ? HIGHEST_PANEL_MILLIVOLTS : HIGHEST_MILLIVOLTS;
  if (channel >= CHANNELS || millivolts < LOWEST_MILLIVOLTS || millivolts > highest) {
    return STATUS_MALFORMED;
  }
  bool logic = channel == CHANNEL_LOGIC;
  if (!logic && !power_is_on(CHANNEL_LOGIC)) {
    return STATUS_UNPOWERED;
  }
  // A signal must never stand above the supply: its level falls first and rises last.
  bool answered = !logic || millivolts >= logic_millivolts || supply_set_signal_level(millivolts);
  live |= 1 << channel;
  answered = answered && supply_on(channel, millivolts, limit_milliamps);
  if (answered && logic && !trips_noted()) {
    answered = supply_set_signal_level(millivolts);
    logic_millivolts = millivolts;
    signals_idle();
  }
  if (!answered) {
    // A rail whose voltage or limit is unknown is not safe to leave on. A trip's cause is read
    // first.
    power_watch();
    power_shut_down();
    return STATUS_NO_INSTRUMENT;
  }
  return STATUS_DONE;
}

void power_off(uint8_t channel) {
  if (channel == CHANNEL_LOGIC) {
    power_shut_down();
  } else {
    supply_off(1 << channel);
    live &= ~(1 << channel);
  }
}

void power_shut_down(void) {
  if (!live) {
    return;
  }
  signals_hold_reset(true);
  if (live != LOGIC) {
    if (trips_noted() & LOGIC) {
      signals_low();
    }
    supply_off(ALL_CHANNELS & ~LOGIC);
    // In slices, as the signals must not wait if the logic's rail is cut meanwhile.
    for (uint8_t slice = 0; slice < 100; slice++) {
      if (trips_noted() & LOGIC) {
        signals_low();
      }
      clock_wait(DISCHARGE_MICROS / 100);
    }
  }
  logic_off();
}

bool power_watch(void) {
  uint8_t cut = trips_noted();
  if (cut) {
    guilty = cut & LOGIC ? CHANNEL_LOGIC : cut & 1 << CHANNEL_PUMP ? CHANNEL_PUMP : CHANNEL_PANEL;
    trip = supply_take_over_voltage(guilty) ? STATUS_OVER_VOLTAGE : STATUS_OVER_CURRENT;
    power_shut_down();
    trips_forget();
  }
  return trip != STATUS_DONE;
}

status power_take_trip(uint8_t *channel) {
  if (power_watch()) {
    *channel = guilty;
  }
  status taken = trip;
  trip = STATUS_DONE;
  return taken;
}
