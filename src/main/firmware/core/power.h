// The order in which rails and signals come up and go down.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "core/protocol.h"

status power_on(uint8_t channel, uint16_t millivolts, uint16_t limit_milliamps);
void power_off(uint8_t channel);
bool power_is_on(uint8_t channel);
void power_shut_down(void);

// Shuts down if a rail has been cut. True while a trip waits to be reported.
bool power_watch(void);

// Once for each trip, its status, with the guilty channel. Otherwise STATUS_DONE.
status power_take_trip(uint8_t *channel);
