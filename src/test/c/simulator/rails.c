// Ideal amplifiers and switches: they take no time, and drop and leak nothing.
#include <stdlib.h>

#include "simulator.h"

#define SIGNAL_OUTPUT 3
#define SHUNT_OHMS 0.5
#define BYPASSED_OHMS 100.0
// A module also changes by itself, as when its panel lights 100 ms after the command.
#define LOAD_KNOWN_MICROS 20000

static const double GAIN[] = {2, 2, 3, 2};
static double amplifier[4], applied[CHANNELS], amps[CHANNELS];
static avr_cycle_count_t known_until[CHANNELS];

static bool closed(int port, int channel) { return driven_high(port) >> (3 + channel) & 1; }

bool rails_logic_on(void) { return applied[0] > 0; }

double rails_signal_volts(void) { return amplifier[SIGNAL_OUTPUT]; }

void rails_load_may_have_changed(void) {
  for (int channel = 0; channel < CHANNELS; channel++) {
    known_until[channel] = 0;
  }
}

static void update(void) {
  for (int channel = 0; channel < CHANNELS; channel++) {
    double volts = closed(PORT_H, channel) ? amplifier[channel] : 0;
    if (volts != applied[channel]) {
      applied[channel] = volts;
      tell("rail %d %.3f", channel, volts);
      rails_load_may_have_changed();
    }
  }
  if (!rails_logic_on()) {
    module_loses_power();
  }
  socket_update();
}

double rails_shunt_volts(int channel) {
  if (applied[channel] == 0 || !socket.seated) {
    return 0;
  }
  if (avr->cycle >= known_until[channel]) {
    amps[channel] = atof(ask("milliamps %d", channel)) / 1000;
    known_until[channel] = avr->cycle + LOAD_KNOWN_MICROS * CYCLES_A_MICROSECOND;
  }
  return amps[channel] * (SHUNT_OHMS + (closed(PORT_E, channel) ? 0 : BYPASSED_OHMS));
}

double rails_pin_volts(int channel) {
  return applied[channel] > 0 || !socket.seated ? applied[channel] : atof(ask("volts %d", channel));
}

static void switched(avr_t *unused, avr_io_addr_t address, uint8_t value, void *nothing) {
  (void)unused;
  (void)nothing;
  avr->data[address] = value;
  update();
}

void rails_init(void) {
  hook(PORT_H, NULL, switched);
  hook(PORT_H - 1, NULL, switched);
}

// 0 1 0 0 0 DAC1 DAC0 UDAC, then VREF PD1 PD0 GAIN and twelve bits.
static void dac_write(int index, uint8_t command, uint16_t value) {
  (void)index;
  if ((command & 0xF9) != 0x40) {
    tell("complain the MCP4728 was sent command %02X", command);
    return;
  }
  int output = command >> 1 & 3;
  double reference = !(value & 0x8000) ? 5.0 : value & 0x1000 ? 4.096 : 2.048;
  amplifier[output] = value & 0x6000 ? 0 : GAIN[output] * reference * (value & 0xFFF) / 4096;
  if (output == SIGNAL_OUTPUT) {
    tell("signal-level %.3f", amplifier[output]);
  }
  if (rails_signal_volts() > (closed(PORT_H, 0) ? amplifier[0] : 0)) {
    tell("complain the signals' level was set above the module's supply");
  }
  update();
}

static uint32_t dac_read(int index, uint8_t selector) {
  (void)index;
  (void)selector;
  return 0;
}

const chip MCP4728 = {0x60, 1, dac_write, dac_read};
