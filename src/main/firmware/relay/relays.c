#include "relay/relays.h"

#include <util/atomic.h>

#include "board/trips.h"
#include "core/protocol.h"
#include "relay/pins.h"

#define COILS (ALL_CHANNELS << LOGIC_RELAY_BIT | MASK(FLOAT_RELAY))

static volatile uint8_t cut;

void relays_init(void) {
  // High first, or every relay would be told to close.
  OUT(LOGIC_RELAY) |= COILS;
  DDR(LOGIC_RELAY) |= COILS;
  relays_let_float(false);
}

uint8_t relays_closed(void) { return (~OUT(LOGIC_RELAY) >> LOGIC_RELAY_BIT) & ALL_CHANNELS; }

void relays_close(uint8_t channels) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { OUT(LOGIC_RELAY) &= ~(channels << LOGIC_RELAY_BIT); }
}

void relays_open(uint8_t channels) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { OUT(LOGIC_RELAY) |= channels << LOGIC_RELAY_BIT; }
}

void relays_cut(uint8_t channel) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    relays_open(1 << channel);
    cut |= 1 << channel;
    trips_note(1 << channel);
  }
}

bool relays_take_cut(uint8_t channel) {
  bool was = cut & 1 << channel;
  cut = 0;
  return was;
}

void relays_let_float(bool floating) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    if (floating) {
      OUT(FLOAT_RELAY) &= ~MASK(FLOAT_RELAY);
      DDR(PUMP_BLEED) &= ~MASK(PUMP_BLEED);
    } else {
      OUT(FLOAT_RELAY) |= MASK(FLOAT_RELAY);
      DDR(PUMP_BLEED) |= MASK(PUMP_BLEED);
    }
  }
}
