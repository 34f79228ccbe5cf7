// The three rails, and the level of the signals. custom/ and relay/ each have a supply.c for this.
#pragma once

#include <stdbool.h>
#include <stdint.h>

void supply_init(void);

// Switches a rail on, or changes its voltage, and returns once it stands there. False means that it
// does not, and must be shut down: a trip has been noted, or else the jig is at fault.
bool supply_on(uint8_t channel, uint16_t millivolts, uint16_t limit_milliamps);

// Takes a bit for each channel, and returns once their switches are open.
void supply_off(uint8_t channels);

// False means no answer, here and below.
bool supply_set_signal_level(uint16_t millivolts);

// At the module's pin.
bool supply_millivolts(uint8_t channel, uint16_t *millivolts);

// Of a rail whose trip has been noted: whether its voltage was the cause, and not its current.
bool supply_take_over_voltage(uint8_t channel);
