// Amplifiers and switches that take no time, and drop and leak nothing. Their gain may be wrong.
#include <stdlib.h>

#include "custom/custom.h"

#define SIGNAL_OUTPUT 3
#define TRIM_VOLTS 0.01
#define SHUNT_OHMS 0.5
#define BYPASSED_OHMS 100.0
// A module also changes by itself, as when its panel lights 100 ms after the command.
#define LOAD_KNOWN_MICROS 20000
#define AMPLIFIER_AMPS 0.5

static const double GAIN[] = {2, 2, 3, 2};
static double amplifier[4], applied[CHANNELS], amps[CHANNELS];
static avr_cycle_count_t known_until[CHANNELS], inrush_until[CHANNELS];
static unsigned changes_known[CHANNELS];
static long gain_permille = 1000, inrush_micros;

static bool closed(int port, int channel) { return driven_high(port) >> (3 + channel) & 1; }

static bool logic_on(void) { return applied[0] > 0; }

static bool signals_powered(void) { return amplifier[SIGNAL_OUTPUT] > 0; }

// Their level is checked as it is set.
static void check_signals(uint32_t driven) { (void)driven; }

static void update(void) {
  for (int channel = 0; channel < CHANNELS; channel++) {
    double volts = closed(PORT_H, channel) ? amplifier[channel] * gain_permille / 1000 : 0;
    if (volts != applied[channel]) {
      if (applied[channel] == 0) {
        inrush_until[channel] = avr->cycle + inrush_micros * CYCLES_A_MICROSECOND;
      }
      applied[channel] = volts;
      tell("rail %d %.3f", channel, volts);
      module_changes++;
    }
  }
  if (!logic_on()) {
    module_loses_power();
  }
  socket_update();
}

double rails_shunt_volts(int channel) {
  if (applied[channel] == 0 || !socket.seated) {
    return 0;
  }
  if (avr->cycle < inrush_until[channel]) {
    return AMPLIFIER_AMPS * SHUNT_OHMS;
  }
  if (avr->cycle >= known_until[channel] || changes_known[channel] != module_changes) {
    changes_known[channel] = module_changes;
    amps[channel] = atof(ask("milliamps %d", channel)) / 1000;
    known_until[channel] = avr->cycle + LOAD_KNOWN_MICROS * CYCLES_A_MICROSECOND;
  }
  return amps[channel] * (SHUNT_OHMS + (closed(PORT_E, channel) ? 0 : BYPASSED_OHMS));
}

double rails_applied_volts(int channel) { return applied[channel]; }

double rails_pin_volts(int channel) {
  return applied[channel] > 0 || !socket.seated ? applied[channel] : atof(ask("volts %d", channel));
}

static void switched(avr_t *unused, avr_io_addr_t address, uint8_t value, void *nothing) {
  (void)unused;
  (void)nothing;
  avr->data[address] = value;
  update();
}

static void init(void) {
  hook(PORT_H, NULL, switched);
  hook(PORT_H - 1, NULL, switched);
  twi_init();
  ina228_init();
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
  update();
  if (amplifier[SIGNAL_OUTPUT] > applied[0] + TRIM_VOLTS) {
    tell("complain the signals' level was set above the module's supply");
  }
}

static uint32_t dac_read(int index, uint8_t selector) {
  (void)index;
  (void)selector;
  return 0;
}

const chip MCP4728 = {0x60, 1, dac_write, dac_read};

static const setting SETTINGS[] = {
    {"unplug", &twi_unplugged},
    {"gain-permille", &gain_permille},
    {"inrush-micros", &inrush_micros},
    {NULL, NULL},
};

const circuit CUSTOM_JIG = {.name = "custom",
                            .baud = 1000000,
                            .settings = SETTINGS,
                            .init = init,
                            .reset = update,
                            .changed = update,
                            .logic_on = logic_on,
                            .signals_powered = signals_powered,
                            .check_signals = check_signals};
