// What tells the two jigs apart to a host. The Makefile sets RELAY_JIG.
#pragma once

#if RELAY_JIG
#define MODEL_NAME "oledqa Mega 2560 relay jig"
// The three buses, relays, and the adaptor's resistor.
#define MODEL_CAPABILITIES 0x0187
// The Mega's USB bridge is reported to lose bytes above this.
#define MODEL_BAUD 500000UL
#else
#define MODEL_NAME "oledqa Mega 2560 jig"
// The three buses and a light meter.
#define MODEL_CAPABILITIES 0x000F
#define MODEL_BAUD 1000000UL
#endif
