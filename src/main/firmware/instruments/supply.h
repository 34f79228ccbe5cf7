// The three rails, and the level of the signals. False means that a chip did not answer.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define SHUNT_MILLIOHMS 500
#define FINE_SHUNT_MILLIOHMS 100500L

void supply_init(void);
bool supply_set(uint8_t channel, uint16_t millivolts, uint16_t limit_milliamps);
bool supply_set_signal_level(uint16_t millivolts);

// Returns once the switch has closed.
void supply_connect(uint8_t channel);

void supply_disconnect(uint8_t channel);

// Puts the large shunt in the rail's way, or takes it out again.
bool supply_use_fine_shunt(uint8_t channel, bool fine);
