// The socket's signal pins as a whole.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "core/protocol.h"

void signals_init(void);
void signals_choose(bus_kind bus, bool powered);
bus_kind signals_bus(void);

// The chosen bus goes to its idle levels, and the other pins low.
void signals_idle(void);

void signals_low(void);
void signals_hold_reset(bool held);

// A bit for each pin that is stuck or bridged, in the order of operation 40.
uint32_t signals_test(void);
