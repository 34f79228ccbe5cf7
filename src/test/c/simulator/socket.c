#include "simulator.h"

#define SEATED_SWITCH 0x10
#define CONTROL 0xFF00
// A line that nothing drives keeps its charge for about this long.
#define CHARGE_MICROS 200

socket_state socket = {.seated = true};
static uint32_t lines;
static avr_cycle_count_t driven_at;

// The lines whose shifter does not drive the socket.
static uint32_t released(void) {
  uint8_t high = driven_high(PORT_G);
  if (jig->turns_shifters) {
    return (high & 1 ? 0 : DB) | (high & 2 ? 0 : CONTROL);
  }
  return high & 1 ? DB : 0;
}

// What the jig drives high, or leaves high. With no supply on the shifters, all is low.
static uint32_t from_jig(void) {
  if (!jig->signals_powered()) {
    return 0;
  }
  // A pin's own pull-up is enough for a shifter's input, and one with neither keeps its level.
  uint32_t pins = avr->data[PORT_A] | avr->data[PORT_C] << 8;
  uint32_t left = jig->turns_shifters ? lines : DB;
  return (pins & ~released()) | (left & released()) | SDO |
         (driven_high(PORT_B) << 16 & (RES | SCL | SDA));
}

static uint32_t resolve(void) {
  uint32_t high = (from_jig() & ~module_pulls_low & ~socket.stuck_low) | socket.stuck_high;
  return ~high & socket.bridged ? high & ~socket.bridged : high;
}

void socket_update(void) {
  uint32_t before = lines;
  lines = resolve();
  if (lines != before && socket.seated && jig->logic_on()) {
    module_sees(before, lines);
    lines = resolve();
  }
  if (socket.seated) {
    jig->check_signals(from_jig());
  }
  if (socket.seated && (lines & (RW | E)) == (RW | E) && !(released() & DB)) {
    tell("complain the jig drove the data lines during a read");
  }
  uint32_t outputs = avr->data[PORT_A - 1] | avr->data[PORT_C - 1] << 8;
  if (jig->turns_shifters && jig->signals_powered() && (outputs & released())) {
    tell("complain a shifter was turned against the processor's outputs");
  }
  if (socket.recording && lines != before) {
    tell("lines %u", lines);
  }
}

static void written(avr_t *unused, avr_io_addr_t address, uint8_t value, void *nothing) {
  (void)unused;
  (void)nothing;
  if (!released()) {
    driven_at = avr->cycle;
  }
  avr->data[address] = value;
  socket_update();
}

// What comes back to a port that also drives. A pin that nothing drives follows its pull-up.
static uint8_t turned(int port, int shift) {
  if (released() >> shift & 1 && avr->cycle - driven_at > CHARGE_MICROS * CYCLES_A_MICROSECOND) {
    tell("complain lines were read long after they were let go");
  }
  uint8_t sensed = (released() & ~socket.unwired) >> shift;
  return (lines >> shift & sensed) | (avr->data[port] & ~sensed);
}

static uint8_t sampled(avr_t *unused, avr_io_addr_t address, void *nothing) {
  (void)unused;
  (void)nothing;
  int port = address + 2;
  lines = resolve();
  if (socket.recording && (port == PORT_A || port == PORT_L)) {
    tell("sampled");
  }
  switch (port) {
    case PORT_A:
      return turned(port, 0);
    case PORT_C:
      return turned(port, 8);
    case PORT_L:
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
  for (int i = 0; i < 4; i++) {
    hook(OUTPUTS[i], NULL, written);
    hook(OUTPUTS[i] - 1, NULL, written);
  }
  hook(PORT_F - 2, sampled, NULL);
  hook((jig->turns_shifters ? PORT_A : PORT_L) - 2, sampled, NULL);
  hook((jig->turns_shifters ? PORT_C : PORT_K) - 2, sampled, NULL);
}
