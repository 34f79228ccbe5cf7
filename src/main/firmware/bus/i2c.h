// The module's I2C bus. No supported controller stretches the clock, so nothing waits for it.
#pragma once

#include <stdbool.h>

#include "bus/timing.h"

void i2c_set_timing(const bus_timing *timing);
void i2c_start(void);

// Whether the byte was acknowledged.
bool i2c_send(uint8_t byte);

// Reads a byte, and does not acknowledge it.
uint8_t i2c_receive_last(void);

void i2c_stop(void);
