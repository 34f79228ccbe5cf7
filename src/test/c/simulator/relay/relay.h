// The relay jig's circuit.
#pragma once

#include "simulator.h"

typedef struct {
  long operate_micros, bounce_micros, release_micros;
  // On each rail of a seated module.
  long microfarads;
  long usb_millivolts, reference_millivolts;
  // Negative for none.
  long adaptor_ohms;
  // A bit for each channel whose contacts have stuck, and for each with a break after its relay.
  long welded, broken;
} relay_parts;
extern relay_parts relay;

// relays.c
double relays_feed_volts(int channel);
double relays_pin_volts(int channel);

// adc.c: the processor's converter, and the resistors in front of it.
void adc_init(void);
