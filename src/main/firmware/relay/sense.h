// What the relay jig can measure with resistors alone. False means that the 3.3 V is not wired.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define NO_ADAPTOR UINT32_MAX

// How far a sound supply may seem to be from its setting: this jig's 3 % and 50 mV, and its own.
#define SENSE_MARGIN(millivolts) ((millivolts) / 20 + 100)

// From then on, an interrupt cuts any rail that goes beyond its channel's whole range.
void sense_init(void);

// Each takes 1 ms.
bool sense_pin(uint8_t channel, uint16_t *millivolts);
bool sense_feed(uint8_t channel, uint16_t *millivolts);

uint32_t sense_adaptor_ohms(void);
