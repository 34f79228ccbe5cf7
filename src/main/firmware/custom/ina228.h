// One shunt monitor for each channel. False means no answer, or a trip meanwhile.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define INA228_FULL_SCALE_MICROVOLTS 163840L

// Starts converting without end. ALERT goes low, and stays so, once the shunt is over its threshold
// or the module's pin over its ceiling.
bool ina228_watch(uint8_t channel, uint32_t threshold_microvolts, uint16_t ceiling_millivolts);

// Whether the pin has been over its ceiling since this was last asked. It lets ALERT go.
bool ina228_take_over_voltage(uint8_t channel);

// The mean over the next 18 ms.
bool ina228_shunt_nanovolts(uint8_t channel, int32_t *nanovolts);

// Over the next 8 ms, and the next 2.
bool ina228_bus_millivolts(uint8_t channel, uint16_t *millivolts);
bool ina228_glance_millivolts(uint8_t channel, uint16_t *millivolts);
