// Either jig's circuit around a simulated ATmega2560. It shares no header with the firmware, so a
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

// A number that the test may set.
typedef struct {
  const char *verb;
  long *value;
} setting;

// What lies between the processor and the socket's supply pins.
typedef struct {
  const char *name;
  int baud;
  // Whether the data and control lines come back through the shifters that drive them.
  bool turns_shifters;
  const setting *settings;
  void (*init)(void);
  // The processor has let go of its pins.
  void (*reset)(void);
  // The test has set something.
  void (*changed)(void);
  bool (*logic_on)(void);
  bool (*signals_powered)(void);
  // Complains of lines that should not be high just now.
  void (*check_signals)(uint32_t driven);
} circuit;
extern const circuit CUSTOM_JIG, RELAY_JIG;
extern const circuit *jig;

// main.c: does what a line from the test says.
void obey(const char *line);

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
void serial_take_for_loader(int count);

// terminal.c: the speed that the host has set.
int terminal_baud(int terminal);

// boot.c: the Mega's boot loader, from the opening of the port until it starts the firmware.
void boot(const char *hex_file, int terminal);

// socket.c: level shifters, pull-ups and the seated switch.
typedef struct {
  long seated, recording, stuck_low, stuck_high;
  // Lines joined to each other, where low wins; and lines whose wire to the processor is off.
  long bridged, unwired;
} socket_state;
extern socket_state socket;
void socket_init(void);
void socket_update(void);

// module.c: edges into transfers. A module pulls lines low, and leaves the rest alone.
extern uint32_t module_pulls_low;
void module_choose(const char *bus);
void module_sees(uint32_t before, uint32_t now);
void module_loses_power(void);

// Counts what may change the module's current. Asking for that is slow, so an answer can be kept.
extern unsigned module_changes;
