// One shunt monitor for each channel. False means no answer, or an over-current meanwhile.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define INA228_FULL_SCALE_MICROVOLTS 163840L

// Starts converting the shunt without end, with ALERT low whenever it is over the threshold.
bool ina228_watch(uint8_t channel, uint32_t threshold_microvolts);

// The mean over the next 17 ms.
bool ina228_shunt_nanovolts(uint8_t channel, int32_t *nanovolts);

bool ina228_bus_millivolts(uint8_t channel, uint16_t *millivolts);
