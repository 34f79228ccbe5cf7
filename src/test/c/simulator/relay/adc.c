// Stands in for simavr's converter, which cannot ask for its input. It has no noise or offset.
#include <math.h>
#include <sim_cycle_timers.h>

#include "relay/relay.h"

enum { ADCL = 0x78, ADCH, ADCSRA, ADCSRB, ADMUX };
enum { ADEN = 0x80, ADSC = 0x40, PRESCALER = 0x07, MUX5 = 0x08, AVCC = 0x40 };
enum { FEEDS = 3, ADAPTOR = 6, REFERENCE };

#define DIVIDER (470.0 / 1470.0)
#define PULL_UP_OHMS 10000.0
// Each coil that is energised pulls the Mega's 5 V down.
#define SAG_VOLTS 0.06
// The dividers are slow: a conversion that starts sooner than this after a change of input sees
// part of the last one.
#define SETTLING_MICROS 90

static int sample;
static double held;
static avr_cycle_count_t selected_at;

static double input_volts(int input, double five_volts) {
  if (input == REFERENCE) {
    return relay.reference_millivolts / 1000.0;
  }
  if (input == ADAPTOR) {
    double ohms = relay.adaptor_ohms;
    return five_volts * (ohms < 0 ? 1 : ohms / (ohms + PULL_UP_OHMS));
  }
  return DIVIDER * (input < FEEDS ? relays_pin_volts(input) : relays_feed_volts(input - FEEDS));
}

static avr_cycle_count_t converted(avr_t *unused, avr_cycle_count_t when, void *nothing) {
  (void)unused;
  (void)when;
  (void)nothing;
  avr->data[ADCL] = sample;
  avr->data[ADCH] = sample >> 8;
  avr->data[ADCSRA] &= ~ADSC;
  return 0;
}

static void controlled(avr_t *unused, avr_io_addr_t address, uint8_t value, void *nothing) {
  (void)unused;
  (void)nothing;
  bool starting = (value & ADEN) && (value & ~avr->data[address] & ADSC);
  avr->data[address] = value;
  if (!starting) {
    return;
  }
  if ((avr->data[ADMUX] & ~7) != AVCC || avr->data[ADCSRB] != MUX5 ||
      (value & PRESCALER) != PRESCALER) {
    tell("complain the converter is not on port K, against 5 V, at 125 kHz");
  }
  int coils = __builtin_popcount(~avr->data[PORT_L] & avr->data[PORT_L - 1] & 0x0F);
  double five_volts = relay.usb_millivolts / 1000.0 - SAG_VOLTS * coils;
  double volts = input_volts(avr->data[ADMUX] & 7, five_volts);
  bool settled = avr->cycle - selected_at >= SETTLING_MICROS * CYCLES_A_MICROSECOND;
  held = settled ? volts : (volts + held) / 2;
  sample = fmin(1023, floor(1024 * held / five_volts));
  avr_cycle_timer_register(avr, 13 * 128, converted, NULL);
}

static void selected(avr_t *unused, avr_io_addr_t address, uint8_t value, void *nothing) {
  (void)unused;
  (void)nothing;
  if (value != avr->data[address]) {
    selected_at = avr->cycle;
  }
  avr->data[address] = value;
}

void adc_init(void) {
  hook(ADCL, NULL, NULL);
  hook(ADCH, NULL, NULL);
  hook(ADCSRB, NULL, NULL);
  hook(ADCSRA, NULL, controlled);
  hook(ADMUX, NULL, selected);
}
