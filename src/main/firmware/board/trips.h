// Which rails have been cut for their current or voltage: a bit for each channel. The supply notes
// a trip here, so that the layers below it can heed one.
#pragma once

#include <stdint.h>

// Interrupts must be off.
void trips_note(uint8_t channels);

uint8_t trips_noted(void);
void trips_forget(void);
