// Time in microseconds.
#pragma once

#include <stdbool.h>
#include <stdint.h>

void clock_init(void);
uint32_t clock_micros(void);
void clock_wait(uint32_t micros);

// Ends early, and returns false, if a rail has been cut.
bool clock_wait_unless_tripped(uint32_t micros);
