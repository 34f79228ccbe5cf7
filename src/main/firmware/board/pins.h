// Where everything is wired. docs/jig-hardware.md gives the Arduino's names for these pins.
#pragma once

#include <avr/io.h>

// The level shifters work one way, so each signal is driven on one pin and sensed on another.
#define DATA_OUT PORTA
#define DATA_DDR DDRA
#define DATA_IN PINL
#define DATA_RELEASE_OUT PORTG
#define DATA_RELEASE_DDR DDRG
#define DATA_RELEASE _BV(0)

#define CONTROL_OUT PORTC
#define CONTROL_DDR DDRC
#define CONTROL_IN PINK
enum { RS_BIT, RW_BIT, E_BIT, SDI_BIT, SCK_BIT, DC_BIT, CS_BIT, CS_G_BIT };

// SDO is only sensed. SCL and SDA are open-drain at the socket.
#define SERIAL_OUT PORTB
#define SERIAL_DDR DDRB
#define SERIAL_IN PINF
enum { SDO_BIT, RES_BIT, SCL_BIT, SDA_BIT };

#define SEATED_OUT PORTF
#define SEATED_IN PINF
#define SEATED _BV(4)

#define BUSY_OUT PORTB
#define BUSY_DDR DDRB
#define BUSY _BV(7)

// Each of these is three pins in a row, for channels 0 to 2.
#define SWITCH_OUT PORTH
#define SWITCH_DDR DDRH
#define SWITCH_SHIFT 3
#define BYPASS_OUT PORTE
#define BYPASS_DDR DDRE
#define BYPASS_SHIFT 3
#define ALERT_IN PINB
#define ALERT_SHIFT 4
#define ALL_CHANNELS 0x07
