// Usage: simulator relay|custom FIRMWARE.elf parallel|spi|i2c [BOOT_LOADER.hex]
//
// Time stands still while the firmware waits for the host, unless the test lets it run. So a run is
// the same on any machine, and a slow host never trips the firmware's watch for a quiet one.
#include <poll.h>
#include <sim_cycle_timers.h>
#include <sim_elf.h>
#include <sim_io.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "simulator.h"

#define BUSY_LIGHT 0x80
// Below 0x20000, where the boot loader lands after a watchdog's reset, and runs on from.
#define UNUSED_FLASH 0x10000

avr_t *avr;
const circuit *jig;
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

// simavr has cleared the processor's registers, and every timer.
static void was_reset(avr_io_t *unused) {
  (void)unused;
  // Those of the high ports it leaves as they were.
  for (int port = PORT_H; port <= PORT_L; port += 3) {
    avr->data[port] = avr->data[port - 1] = 0;
  }
  tell("restart");
  avr_cycle_timer_register(avr, 1, heartbeat, NULL);
  jig->reset();
  socket_update();
}

// The processor is sent, with interrupts off, to an instruction that jumps to itself.
static void hang(void) {
  avr->flash[UNUSED_FLASH] = 0xFF;
  avr->flash[UNUSED_FLASH + 1] = 0xCF;
  avr->codeend = avr->flashend;
  avr->pc = UNUSED_FLASH;
  avr->sreg[S_I] = 0;
  avr->state = cpu_Running;
  tell("hang");
}

static bool set(const setting *settings, const char *verb, long value) {
  for (; settings->verb; settings++) {
    if (!strcmp(verb, settings->verb)) {
      *settings->value = value;
      jig->changed();
      return true;
    }
  }
  return false;
}

void obey(const char *line) {
  static const setting SETTINGS[] = {
      {"seat", &socket.seated},
      {"record", &socket.recording},
      {"stick-low", &socket.stuck_low},
      {"stick-high", &socket.stuck_high},
      {"bridge", &socket.bridged},
      {"unwire", &socket.unwired},
      {NULL, NULL},
  };
  char verb[32];
  long value;
  if (sscanf(line, "%31s %ld", verb, &value) != 2) {
    abort();
  } else if (!strcmp(verb, "run")) {
    run_until = avr->cycle + value * CYCLES_A_MICROSECOND;
  } else if (!strcmp(verb, "hang")) {
    hang();
  } else if (!strcmp(verb, "erase")) {
    memset(avr->flash, 0xFF, UNUSED_FLASH);
  } else if (!strcmp(verb, "reset")) {
    avr_reset(avr);
  } else if (!set(SETTINGS, verb, value) && !set(jig->settings, verb, value)) {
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
  if (count < 4 || count > 5 || elf_read_firmware(arguments[2], &firmware) != 0) {
    fprintf(stderr, "usage: simulator relay|custom FIRMWARE.elf parallel|spi|i2c [LOADER.hex]\n");
    return 2;
  }
  avr = avr_make_mcu_by_name("atmega2560");
  avr_init(avr);
  firmware.frequency = HERTZ;
  avr_load_firmware(avr, &firmware);
  avr->sleep = sleep_no_real_time;
  avr_cycle_timer_register(avr, 1, heartbeat, NULL);
  jig = !strcmp(arguments[1], RELAY_JIG.name) ? &RELAY_JIG : &CUSTOM_JIG;
  module_choose(arguments[3]);
  socket_init();
  jig->init();
  static avr_io_t reset_line = {.kind = "circuit", .reset = was_reset};
  avr_register_io(avr, &reset_line);
  terminal = serial_init();
  if (count == 5) {
    boot(arguments[4], terminal);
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
