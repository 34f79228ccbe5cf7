// A lab supply, a board of change-over relays that a low pin closes, and the module's capacitors.
// Each relay's common contact feeds a rail, and rests on that rail's bleed resistor.
#include <math.h>
#include <sim_cycle_timers.h>
#include <stdio.h>
#include <stdlib.h>

#include "relay/relay.h"

#define FLOAT_RELAY 3
#define PUMP_BLEED 0x10
#define DIVIDER_OHMS 1.47e6
#define SHORT_OHMS 0.3
// The contacts touch twice before they stay.
#define BOUNCES 5

static const double BLEED_OHMS[] = {100, 1000, 1000};

relay_parts relay = {.operate_micros = 10000,
                     .bounce_micros = 4000,
                     .release_micros = 8000,
                     .microfarads = 10,
                     .adaptor_ohms = -1,
                     .usb_millivolts = 5000,
                     .reference_millivolts = 3300};

typedef struct {
  int index, bounces_left;
  bool energised, resting, touching, settled;
  // At the module's pin, as of a moment; and what the supply was giving then.
  double volts, supply_volts, limit_amps;
  bool shorted;
  avr_cycle_count_t as_of;
} contact;

static contact contacts[] = {{.index = 0, .resting = true},
                             {.index = 1, .resting = true},
                             {.index = 2, .resting = true},
                             {.index = FLOAT_RELAY, .resting = true}};
static bool pump_bleeds;

static bool bleeding(int channel) {
  return contacts[channel].resting &&
         (channel == 0 || (channel == 1 ? pump_bleeds : contacts[FLOAT_RELAY].resting));
}

static bool feeding(const contact *c) {
  return (c->touching || (relay.welded >> c->index & 1)) && !(relay.broken >> c->index & 1);
}

// Brings a rail up to the present. The supply charges it at its limit, and resistors drain it.
static contact *advance(int channel) {
  contact *c = &contacts[channel];
  double seconds = (double)(avr->cycle - c->as_of) / HERTZ;
  double farads = socket.seated ? relay.microfarads * 1e-6 : 1e-10;
  double milliamps;
  int shorted;
  if (sscanf(ask("feed %d", channel), "%lf %lf %d", &c->supply_volts, &milliamps, &shorted) != 3) {
    abort();
  }
  c->limit_amps = milliamps / 1000;
  c->shorted = shorted && socket.seated;
  c->as_of = avr->cycle;
  if (!feeding(c)) {
    c->volts *= exp(-seconds / (farads * (bleeding(channel) ? BLEED_OHMS[channel] : DIVIDER_OHMS)));
  } else if (c->shorted) {
    c->volts = c->limit_amps * SHORT_OHMS;
  } else {
    c->volts = fmin(c->supply_volts, c->volts + c->limit_amps * seconds / farads);
  }
  return c;
}

static void advance_all(void) {
  for (int channel = 0; channel < CHANNELS; channel++) {
    advance(channel);
  }
}

double relays_feed_volts(int channel) {
  contact *c = advance(channel);
  return feeding(c) ? c->volts : c->supply_volts;
}

double relays_pin_volts(int channel) {
  contact *c = advance(channel);
  // The module's own pump may hold up a rail that is off.
  return feeding(c) || !socket.seated ? c->volts : fmax(c->volts, atof(ask("volts %d", channel)));
}

static bool logic_on(void) { return contacts[0].settled && !(relay.broken & 1); }

static bool signals_powered(void) { return contacts[0].touching; }

static void check_signals(uint32_t driven) {
  // SDO is only pulled up, and to the rail itself.
  if (!(driven & ~SDO) || !contacts[0].energised) {
    return;
  }
  contact *c = &contacts[0];
  if (!logic_on() || (c->volts < 0.75 * c->supply_volts && advance(0)->volts < 1)) {
    tell("complain a signal was driven before the logic's rail stood");
  }
}

static void check_floating(void) {
  if (contacts[0].energised && contacts[0].settled && (bleeding(1) || bleeding(2))) {
    tell("complain a rail that must float was held down while the logic had power");
  }
}

static void settle(contact *c, bool closed) {
  if (c->settled != closed && c->index < CHANNELS) {
    tell("relay %d %d", c->index, closed && !(relay.broken >> c->index & 1));
  }
  c->settled = closed;
  if (!logic_on()) {
    module_loses_power();
  }
}

static avr_cycle_count_t moved(avr_t *unused, avr_cycle_count_t when, void *which) {
  (void)unused;
  contact *c = which;
  advance_all();
  c->resting = !c->energised;
  c->touching = c->energised && c->bounces_left-- % 2 == 1;
  bool bouncing = c->energised && c->bounces_left > 0;
  if (!bouncing) {
    settle(c, c->energised);
  }
  check_floating();
  socket_update();
  return bouncing ? when + 1 + relay.bounce_micros * CYCLES_A_MICROSECOND / (BOUNCES - 1) : 0;
}

static void set_off(contact *c) {
  long micros = c->energised ? relay.operate_micros : relay.release_micros;
  c->bounces_left = BOUNCES;
  avr_cycle_timer_register(avr, 1 + micros * CYCLES_A_MICROSECOND, moved, c);
}

static void follow_pins(void) {
  uint8_t low = ~avr->data[PORT_L] & avr->data[PORT_L - 1];
  advance_all();
  pump_bleeds = low & PUMP_BLEED;
  if (driven_high(PORT_L) & PUMP_BLEED) {
    tell("complain the pump's rail was fed through its bleed resistor");
  }
  for (int index = 0; index <= FLOAT_RELAY; index++) {
    contact *c = &contacts[index];
    if (c->energised != (low >> index & 1)) {
      c->energised = !c->energised;
      tell("coil %d %d", index, c->energised);
      set_off(c);
    }
  }
  check_floating();
}

static void switched(avr_t *unused, avr_io_addr_t address, uint8_t value, void *nothing) {
  (void)unused;
  (void)nothing;
  avr->data[address] = value;
  follow_pins();
}

static void init(void) {
  hook(PORT_L, NULL, switched);
  hook(PORT_L - 1, NULL, switched);
  adc_init();
}

// A reset takes simavr's timers away, and those of relays in flight with them.
static void reset(void) {
  follow_pins();
  for (int index = 0; index <= FLOAT_RELAY; index++) {
    set_off(&contacts[index]);
  }
}

static const setting SETTINGS[] = {
    {"operate-micros", &relay.operate_micros},
    {"bounce-micros", &relay.bounce_micros},
    {"microfarads", &relay.microfarads},
    {"usb-millivolts", &relay.usb_millivolts},
    {"reference-millivolts", &relay.reference_millivolts},
    {"adaptor-ohms", &relay.adaptor_ohms},
    {"weld", &relay.welded},
    {"break", &relay.broken},
    {NULL, NULL},
};

const circuit RELAY_JIG = {.name = "relay",
                           .baud = 500000,
                           .turns_shifters = true,
                           .settings = SETTINGS,
                           .init = init,
                           .reset = reset,
                           .changed = socket_update,
                           .logic_on = logic_on,
                           .signals_powered = signals_powered,
                           .check_signals = check_signals};
