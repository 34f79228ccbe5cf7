// The 6800 bus, one strobe at a time.
#pragma once

#include <stdbool.h>

#include "bus/timing.h"

void parallel_set_timing(const bus_timing *timing);
void parallel_write(bool rs, uint8_t lines);
uint8_t parallel_read(bool rs);
