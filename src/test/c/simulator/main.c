// Usage: simulator FIRMWARE.elf parallel|spi|i2c [BOOT_LOADER.hex]
//
// Time stands still while the firmware waits for the host, unless the test lets it run. So a run is
// the same on any machine, and a slow host never trips the firmware's watch for a quiet one.
#include <poll.h>
#include <sim_cycle_timers.h>
#include <sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "simulator.h"

#define BUSY_LIGHT 0x80

avr_t *avr;
static int terminal;
static avr_cycle_count_t run_until;

static void sleep_no_real_time(avr_t *unused, avr_cycle_count_t cycles) {
  (void)unused;
  (void)cycles;
}

// A sleeping processor jumps to the next timer, which this keeps near.
static avr_cycle_count_t heartbeat(avr_t *unused, avr_cycle_count_t when, void *nothing) {
  (void)unused;
  (void)nothing;
  return when + 50 * CYCLES_A_MICROSECOND;
}

static void obey(const char *line) {
  char verb[16];
  long value;
  if (sscanf(line, "%15s %ld", verb, &value) != 2) {
    abort();
  } else if (!strcmp(verb, "run")) {
    run_until = avr->cycle + value * CYCLES_A_MICROSECOND;
  } else if (!strcmp(verb, "seat")) {
    socket.seated = value;
  } else if (!strcmp(verb, "record")) {
    socket.recording = value;
  } else if (!strcmp(verb, "stick-low")) {
    socket.stuck_low = value;
  } else if (!strcmp(verb, "stick-high")) {
    socket.stuck_high = value;
  } else if (!strcmp(verb, "unplug")) {
    twi_unplugged = value;
  } else {
    abort();
  }
}

static void await_host(void) {
  // The module must have caught up before the host hears the reply and looks at the glass.
  ask("idle");
  serial_deliver();
  tell("waiting");
  link_flush();
  struct pollfd inputs[] = {{.fd = 0, .events = POLLIN}, {.fd = terminal, .events = POLLIN}};
  while (poll(inputs, 2, -1) <= 0) {
  }
  if (inputs[0].revents) {
    obey(next_line());
  } else {
    serial_take_input();
  }
}

int main(int count, char **arguments) {
  static elf_firmware_t firmware;
  link_init();
  if (count < 3 || count > 4 || elf_read_firmware(arguments[1], &firmware) != 0) {
    fprintf(stderr, "usage: simulator FIRMWARE.elf parallel|spi|i2c [BOOT_LOADER.hex]\n");
    return 2;
  }
  avr = avr_make_mcu_by_name("atmega2560");
  avr_init(avr);
  firmware.frequency = HERTZ;
  avr_load_firmware(avr, &firmware);
  avr->sleep = sleep_no_real_time;
  avr_cycle_timer_register(avr, 1, heartbeat, NULL);
  module_choose(arguments[2]);
  socket_init();
  rails_init();
  twi_init();
  ina228_init();
  terminal = serial_init();
  if (count == 4) {
    boot(arguments[3], terminal);
  }

  for (;;) {
    int state = avr_run(avr);
    if (state == cpu_Done || state == cpu_Crashed) {
      fprintf(stderr, "the firmware crashed at %#x\n", avr->pc);
      return 1;
    }
    if (state == cpu_Sleeping && !(driven_high(PORT_B) & BUSY_LIGHT) && avr->cycle >= run_until &&
        serial_drained()) {
      await_host();
    }
  }
}
