// The jig's circuit around a simulated ATmega2560. It shares no header with the firmware, so a
// mistake in a pin or a register there shows here.
#pragma once

#include <sim_avr.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define HERTZ 16000000
#define CYCLES_A_MICROSECOND 16
#define CHANNELS 3

// The processor's output registers. DDRx lies just below PORTx, and PINx below that.
enum { PORT_A = 0x22, PORT_B = 0x25, PORT_C = 0x28, PORT_E = 0x2E, PORT_F = 0x31, PORT_G = 0x34 };
enum { PORT_H = 0x102, PORT_K = 0x108, PORT_L = 0x10B };

// The socket's lines, in the order of operation 40.
enum {
  DB = 0xFF,
  RS = 1 << 8,
  RW = 1 << 9,
  E = 1 << 10,
  SDI = 1 << 11,
  SCK = 1 << 12,
  DC = 1 << 13,
  CS = 1 << 14,
  CS_G = 1 << 15,
  SDO = 1 << 16,
  RES = 1 << 17,
  SCL = 1 << 18,
  SDA = 1 << 19,
};

extern avr_t *avr;

static inline uint8_t driven_high(int port) { return avr->data[port] & avr->data[port - 1]; }

// Replaces simavr's own handling of a register; NULL makes it plain memory.
static inline void hook(int address, avr_io_read_t read, avr_io_write_t write) {
  avr->io[AVR_DATA_TO_IO(address)].r.c = read;
  avr->io[AVR_DATA_TO_IO(address)].w.c = write;
}

// link.c: lines of text to and from the test, which holds the emulated module. Each starts with the
// cycle count.
void link_init(void);
void tell(const char *format, ...) __attribute__((format(printf, 1, 2)));
const char *ask(const char *format, ...) __attribute__((format(printf, 1, 2)));
const char *next_line(void);
void link_flush(void);
const char *hex(const uint8_t *bytes, size_t count);

// serial.c: the processor's UART on a pseudo-terminal.
int serial_init(void);
bool serial_drained(void);
void serial_deliver(void);
void serial_take_input(void);
void serial_take_garbled(int count);

// boot.c: the Mega's boot loader, from the opening of the port until it starts the firmware.
void boot(const char *hex_file, int terminal);

// socket.c: level shifters, pull-ups and the seated switch.
typedef struct {
  bool seated, recording;
  uint32_t stuck_low, stuck_high;
} socket_state;
extern socket_state socket;
void socket_init(void);
void socket_update(void);

// module.c: edges into transfers. A module pulls lines low, and leaves the rest alone.
extern uint32_t module_pulls_low;
void module_choose(const char *bus);
void module_sees(uint32_t before, uint32_t now);
void module_loses_power(void);

// twi.c: the processor's TWI unit, and the chips on it.
typedef struct {
  uint8_t first_address, addresses;
  void (*write)(int index, uint8_t selector, uint16_t value);
  // Left-aligned, as the high byte goes first.
  uint32_t (*read)(int index, uint8_t selector);
} chip;
extern const chip MCP4728, INA228, OPT4048;
extern int twi_unplugged;
void twi_init(void);

// rails.c: the DAC, amplifiers, switches and shunts.
void rails_init(void);
bool rails_logic_on(void);
double rails_signal_volts(void);
double rails_shunt_volts(int channel);
double rails_pin_volts(int channel);
// Asking for the module's current is slow, so the answer is kept for a while, or until this.
void rails_load_may_have_changed(void);

void ina228_init(void);
