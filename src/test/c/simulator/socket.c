#include "simulator.h"

#define SEATED_SWITCH 0x10

socket_state socket = {.seated = true};
static uint32_t lines;

static bool data_released(void) { return driven_high(PORT_G) & 1; }

// What the jig drives high or leaves to a pull-up. With no signal level, all is low.
static uint32_t from_jig(void) {
  if (rails_signal_volts() == 0) {
    return 0;
  }
  return (data_released() ? DB : driven_high(PORT_A)) | driven_high(PORT_C) << 8 | SDO |
         (driven_high(PORT_B) << 16 & (RES | SCL | SDA));
}

static uint32_t resolve(void) {
  return (from_jig() & ~module_pulls_low & ~socket.stuck_low) | socket.stuck_high;
}

void socket_update(void) {
  uint32_t before = lines;
  lines = resolve();
  if (lines != before && socket.seated && rails_logic_on()) {
    module_sees(before, lines);
    lines = resolve();
  }
  if (socket.seated && (lines & (RW | E)) == (RW | E) && !data_released()) {
    tell("complain the jig drove the data lines during a read");
  }
  if (socket.recording && lines != before) {
    tell("lines %u", lines);
  }
}

static void written(avr_t *unused, avr_io_addr_t address, uint8_t value, void *nothing) {
  (void)unused;
  (void)nothing;
  avr->data[address] = value;
  socket_update();
}

static uint8_t sampled(avr_t *unused, avr_io_addr_t address, void *nothing) {
  (void)unused;
  (void)nothing;
  lines = resolve();
  switch (address + 2) {
    case PORT_L:
      if (socket.recording) {
        tell("sampled");
      }
      return lines;
    case PORT_K:
      return lines >> 8;
    default:
      // An open switch reads high only through the pin's own pull-up.
      return lines >> 16 | (socket.seated ? 0 : avr->data[PORT_F] & SEATED_SWITCH);
  }
}

void socket_init(void) {
  static const int OUTPUTS[] = {PORT_A, PORT_B, PORT_C, PORT_G};
  static const int INPUTS[] = {PORT_F, PORT_K, PORT_L};
  for (int i = 0; i < 4; i++) {
    hook(OUTPUTS[i], NULL, written);
    hook(OUTPUTS[i] - 1, NULL, written);
  }
  for (int i = 0; i < 3; i++) {
    hook(INPUTS[i] - 2, sampled, NULL);
  }
}
