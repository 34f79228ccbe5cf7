// One shunt monitor for each channel. False means no answer, or a trip meanwhile.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define INA228_FULL_SCALE_MICROVOLTS 163840L

// From then on ALERT goes low, and stays so, once a threshold or a ceiling is passed.
bool ina228_start(uint8_t channel);

// For the module's pin.
bool ina228_set_ceiling(uint8_t channel, uint16_t millivolts);

// Converts without end, with this threshold for the shunt.
bool ina228_watch(uint8_t channel, uint32_t threshold_microvolts);

// Whether the pin has been over its ceiling since this was last asked. It lets ALERT go.
bool ina228_take_over_voltage(uint8_t channel);

// The mean over the next 18 ms.
bool ina228_shunt_nanovolts(uint8_t channel, int32_t *nanovolts);

// Over the next 5 ms, and the next 1.3.
bool ina228_bus_millivolts(uint8_t channel, uint16_t *millivolts);
bool ina228_glance_millivolts(uint8_t channel, uint16_t *millivolts);
