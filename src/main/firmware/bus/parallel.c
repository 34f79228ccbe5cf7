#include "bus/parallel.h"

#include "board/pins.h"
#include "bus/shifters.h"
#include "bus/spin.h"

// The write that ends a phase takes a cycle itself.
#define WRITE_CYCLES 1
// Out and back through the level shifters, and through the input's synchroniser.
#define SENSE_CYCLES 2

static uint16_t setup_turns, write_turns, read_turns, rest_turns;

void parallel_set_timing(const bus_timing *timing) {
  int16_t pulse = cycles_in(timing->pulse) - WRITE_CYCLES;
  setup_turns = turns_for(cycles_in(timing->address_setup));
  // Data is latched as E falls, so its set-up runs during the pulse.
  write_turns = turns_for(larger(pulse, cycles_in(timing->data_setup)));
  read_turns = turns_for(larger(pulse, cycles_in(timing->access) + SENSE_CYCLES));
  int16_t spent = CYCLES_A_TURN * (setup_turns + turns_for(pulse));
  rest_turns = turns_for(larger(cycles_in(timing->data_hold), cycles_in(timing->cycle) - spent));
}

void parallel_write(bool rs, uint8_t lines) {
  uint8_t address = rs ? _BV(RS_BIT) : 0;
  uint8_t strobe = address | _BV(E_BIT);
  CONTROL_OUT = address;
  DATA_OUT = lines;
  spin(setup_turns);
  // In assembly, as the width of this pulse is what a test at the printed limits is about.
  uint16_t left = write_turns;
  __asm__ volatile("out %[port], %[high]\n 1: sbiw %[left], 1\n brne 1b\n nop\n out %[port], %[low]"
                   : [left] "+w"(left)
                   : [port] "I"(_SFR_IO_ADDR(CONTROL_OUT)), [high] "r"(strobe), [low] "r"(address));
  spin(rest_turns);
}

uint8_t parallel_read(bool rs) {
  uint8_t address = _BV(RW_BIT) | (rs ? _BV(RS_BIT) : 0);
  uint16_t turns = read_turns;
  // No pull-up could raise an undriven line in time, so it is left charged.
  DATA_OUT = 0xFF;
  shifters_release_data();
  CONTROL_OUT = address;
  spin(setup_turns);
  CONTROL_OUT = address | _BV(E_BIT);
  spin(turns);
  uint8_t lines = shifters_data();
  CONTROL_OUT = address;
  // At least 250 ns, which outlasts the 90 that a module may take to let go of the lines.
  spin(rest_turns);
  CONTROL_OUT = address & ~_BV(RW_BIT);
  shifters_drive_data();
  return lines;
}
