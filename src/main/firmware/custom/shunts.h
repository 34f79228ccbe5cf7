// The two current ranges of a rail.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define SHUNT_MILLIOHMS 500
#define FINE_SHUNT_MILLIOHMS 100500L

// Puts the large shunt in the rail's way, or takes it out again. False means no answer.
bool shunts_use_fine(uint8_t channel, bool fine);
