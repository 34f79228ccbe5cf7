// The pins that both jigs use alike. The manual's wiring picture is drawn from the PIN lines here
// and in relay/pins.h.
#pragma once

#include <avr/io.h>

// The address of each PORTx. DDRx lies just below it, and PINx below that.
enum { PORT_A = 0x22, PORT_B = 0x25, PORT_C = 0x28, PORT_E = 0x2E, PORT_F = 0x31, PORT_G = 0x34 };
enum { PORT_H = 0x102, PORT_K = 0x108, PORT_L = 0x10B };

#define PIN(name, port, bit) enum { name##_PORT = PORT_##port, name##_BIT = bit }
#define OUT(name) _SFR_MEM8(name##_PORT)
#define DDR(name) _SFR_MEM8(name##_PORT - 1)
#define IN(name) _SFR_MEM8(name##_PORT - 2)
#define MASK(name) _BV(name##_BIT)

// For pins that the code takes together.
#define FOLLOWS(name, before)                                                              \
  _Static_assert((int)name##_PORT == (int)before##_PORT && name##_BIT == before##_BIT + 1, \
                 #name " must follow " #before)

PIN(DB0, A, 0);
PIN(DB1, A, 1);
PIN(DB2, A, 2);
PIN(DB3, A, 3);
PIN(DB4, A, 4);
PIN(DB5, A, 5);
PIN(DB6, A, 6);
PIN(DB7, A, 7);

PIN(RS, C, 0);
PIN(RW, C, 1);
PIN(E, C, 2);
PIN(SDI, C, 3);
PIN(SCK, C, 4);
PIN(DC, C, 5);
PIN(CS, C, 6);
PIN(CS_G, C, 7);

PIN(RES, B, 1);
PIN(SCL, B, 2);
PIN(SDA, B, 3);

// These come back through a level shifter of their own: the Mega needs 3 V to read a high.
PIN(SDO_SENSE, F, 0);
PIN(RES_SENSE, F, 1);
PIN(SCL_SENSE, F, 2);
PIN(SDA_SENSE, F, 3);

PIN(SEATED, F, 4);

// The Mega's own light. The boot loader drives this pin too, so nothing is wired to it.
PIN(BUSY, B, 7);

#define DATA_OUT OUT(DB0)
#define DATA_DDR DDR(DB0)
#define CONTROL_OUT OUT(RS)
#define CONTROL_DDR DDR(RS)
#define SERIAL_OUT OUT(RES)
#define SERIAL_DDR DDR(RES)
#define SERIAL_IN IN(SDO_SENSE)

// The buses write whole ports, and operation 40 gives their bits in this order.
FOLLOWS(DB1, DB0);
FOLLOWS(DB2, DB1);
FOLLOWS(DB3, DB2);
FOLLOWS(DB4, DB3);
FOLLOWS(DB5, DB4);
FOLLOWS(DB6, DB5);
FOLLOWS(DB7, DB6);
FOLLOWS(RW, RS);
FOLLOWS(E, RW);
FOLLOWS(SDI, E);
FOLLOWS(SCK, SDI);
FOLLOWS(DC, SCK);
FOLLOWS(CS, DC);
FOLLOWS(CS_G, CS);
FOLLOWS(SCL, RES);
FOLLOWS(SDA, SCL);
FOLLOWS(RES_SENSE, SDO_SENSE);
FOLLOWS(SCL_SENSE, RES_SENSE);
FOLLOWS(SDA_SENSE, SCL_SENSE);
_Static_assert(RES_BIT == 1 && SDO_SENSE_BIT == 0, "a line is driven and sensed on the same bit");
