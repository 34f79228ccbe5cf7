#include "core/power.h"

#include "board/clock.h"
#include "board/trips.h"
#include "bus/signals.h"
#include "instruments/supply.h"

#define LOWEST_MILLIVOLTS 1500
#define HIGHEST_MILLIVOLTS 5500
#define HIGHEST_PANEL_MILLIVOLTS 9000
#define DISCHARGE_MICROS 100000UL
#define LOGIC (1 << CHANNEL_LOGIC)

// A rail that was cut stays in here until the shut-down, which must let it discharge too.
static uint8_t live;
static uint16_t logic_millivolts;
static uint8_t guilty = NO_TRIP;

bool power_is_on(uint8_t channel) { return live & 1 << channel; }

static void logic_off(void) {
  signals_low();
  supply_set_signal_level(0);
  supply_disconnect(CHANNEL_LOGIC);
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
  answered = answered && supply_set(channel, millivolts, limit_milliamps);
  if (answered && !power_is_on(channel)) {
    live |= 1 << channel;
    supply_connect(channel);
  }
  if (answered && logic && !trips_noted()) {
    answered = supply_set_signal_level(millivolts);
    logic_millivolts = millivolts;
    signals_idle();
  }
  if (!answered) {
    // A rail whose voltage or limit is unknown is not safe to leave on.
    power_shut_down();
    return STATUS_NO_INSTRUMENT;
  }
  return STATUS_DONE;
}

void power_off(uint8_t channel) {
  if (channel == CHANNEL_LOGIC) {
    power_shut_down();
  } else {
    supply_disconnect(channel);
    live &= ~(1 << channel);
  }
}

void power_shut_down(void) {
  if (!live) {
    return;
  }
  signals_hold_reset(true);
  if (live != LOGIC) {
    supply_disconnect(CHANNEL_PUMP);
    supply_disconnect(CHANNEL_PANEL);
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
    power_shut_down();
    trips_forget();
  }
  return guilty != NO_TRIP;
}

uint8_t power_take_trip(void) {
  power_watch();
  uint8_t channel = guilty;
  guilty = NO_TRIP;
  return channel;
}
