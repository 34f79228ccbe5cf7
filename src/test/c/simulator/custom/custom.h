// The custom board's circuit.
#pragma once

#include "simulator.h"

// twi.c: the processor's TWI unit, and the chips on it.
typedef struct {
  uint8_t first_address, addresses;
  void (*write)(int index, uint8_t selector, uint16_t value);
  // Left-aligned, as the high byte goes first.
  uint32_t (*read)(int index, uint8_t selector);
} chip;
extern const chip MCP4728, INA228, OPT4048;
extern long twi_unplugged;
void twi_init(void);

// rails.c: the DAC, amplifiers, switches and shunts.
double rails_shunt_volts(int channel);
double rails_applied_volts(int channel);
double rails_pin_volts(int channel);

void ina228_init(void);
