// The least times of a bus cycle, in nanoseconds.
#pragma once

#include <stdint.h>

typedef struct {
  uint16_t cycle, pulse, address_setup, data_setup, data_hold, access;
} bus_timing;
