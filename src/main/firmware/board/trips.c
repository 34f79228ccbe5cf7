#include "board/trips.h"

static volatile uint8_t tripped;

void trips_note(uint8_t channels) { tripped |= channels; }

uint8_t trips_noted(void) { return tripped; }

void trips_forget(void) { tripped = 0; }
