// The relay board. Each relay rests with its rail on a bleed resistor. Channels are given as bits.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// The most that the common 5 V relays take, with their bounce.
#define RELAY_CLOSING_MICROS 15000
#define RELAY_OPENING_MICROS 10000

void relays_init(void);
uint8_t relays_closed(void);
void relays_close(uint8_t channels);
void relays_open(uint8_t channels);

// Opens a rail's relay, and notes a trip for over-voltage.
void relays_cut(uint8_t channel);
bool relays_take_cut(uint8_t channel);

// The pump's and the panel's rails must float, while off, for as long as the logic has power.
void relays_let_float(bool floating);
