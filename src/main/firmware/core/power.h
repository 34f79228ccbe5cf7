// The order in which rails and signals come up and go down.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "core/protocol.h"

#define NO_TRIP 0xFF

status power_on(uint8_t channel, uint16_t millivolts, uint16_t limit_milliamps);
void power_off(uint8_t channel);
bool power_is_on(uint8_t channel);
void power_shut_down(void);

// Shuts down if a rail has been cut. True while an over-current waits to be reported.
bool power_watch(void);

// The guilty channel, once; or NO_TRIP.
uint8_t power_take_trip(void);
