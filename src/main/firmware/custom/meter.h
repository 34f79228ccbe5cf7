// The current on a rail. False means that the monitor did not answer.
#pragma once

#include <stdbool.h>
#include <stdint.h>

bool meter_nanoamps(uint8_t channel, int32_t *nanoamps);
