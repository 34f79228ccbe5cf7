// The four-channel DAC that sets the rails.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// Up to 4,095 mV. False means no answer.
bool mcp4728_set(uint8_t output, uint16_t millivolts);
