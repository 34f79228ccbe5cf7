// The relay jig's own pins.
#pragma once

#include "board/pins.h"

// High turns a level shifter towards the module. A resistor holds each low in reset.
PIN(DATA_DIR, G, 0);
PIN(CONTROL_DIR, G, 1);

// Low closes a relay, and a pin that floats does not. The custom board's firmware only reads this
// port, so flashing the wrong file closes none.
PIN(LOGIC_RELAY, L, 0);
PIN(PUMP_RELAY, L, 1);
PIN(PANEL_RELAY, L, 2);
// Lifts the panel's bleed resistor off ground.
PIN(FLOAT_RELAY, L, 3);
// The pump's rail stays under 5.5 V, so a pin can hold its bleed resistor low or let it float.
PIN(PUMP_BLEED, L, 4);

// Through dividers: each rail at the module, and at the supply.
PIN(LOGIC_VOLTS, K, 0);
PIN(PUMP_VOLTS, K, 1);
PIN(PANEL_VOLTS, K, 2);
PIN(LOGIC_FEED, K, 3);
PIN(PUMP_FEED, K, 4);
PIN(PANEL_FEED, K, 5);
PIN(ADAPTOR, K, 6);
// The Mega's 3.3 V. Its 5 V and the processor's own references are too loose to measure against.
PIN(REFERENCE, K, 7);

#define DIVIDER_TOP_KILOHMS 1000
#define DIVIDER_BOTTOM_KILOHMS 470
#define ADAPTOR_PULL_UP_OHMS 10000

FOLLOWS(CONTROL_DIR, DATA_DIR);
FOLLOWS(PUMP_RELAY, LOGIC_RELAY);
FOLLOWS(PANEL_RELAY, PUMP_RELAY);
FOLLOWS(FLOAT_RELAY, PANEL_RELAY);
FOLLOWS(PUMP_VOLTS, LOGIC_VOLTS);
FOLLOWS(PANEL_VOLTS, PUMP_VOLTS);
FOLLOWS(PUMP_FEED, LOGIC_FEED);
FOLLOWS(PANEL_FEED, PUMP_FEED);
