// The light meter.
#pragma once

#include <stdbool.h>

typedef struct {
  float lux, x, y;
} light_reading;

// Takes 0.08 s, or up to 0.9 s in dim light. False means no answer, or a trip meanwhile.
bool opt4048_measure(light_reading *reading);
