// The host times its hellos by the clock on the wall, so here simulated time follows real time. It
// never runs ahead. On a busy machine it falls behind, and bytes are then held until the simulated
// moment at which they really came: the loader sees the host's true gaps either way.
#define _GNU_SOURCE
#include <poll.h>
#include <sim_hex.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "simulator.h"

#define SLICE_MICROS 1000
#define MOST_WRITES 1024

static struct {
  avr_cycle_count_t at;
  int count;
} writes[MOST_WRITES];
static unsigned noted, taken;
static int bytes_held;

static avr_cycle_count_t real_cycles(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (now.tv_sec * 1000000ULL + now.tv_nsec / 1000) * CYCLES_A_MICROSECOND;
}

static uint32_t load(const char *hex_file) {
  uint32_t size, base;
  uint8_t *code = read_ihex_file(hex_file, &size, &base);
  if (!code || base + size > avr->flashend + 1) {
    abort();
  }
  memcpy(avr->flash + base, code, size);
  free(code);
  avr->codeend = avr->flashend;
  avr->pc = avr->reset_pc = base;
  return base;
}

// A pseudo-terminal has no DTR to pull the reset line, but its opening can be seen.
static void await_opening(int terminal) {
  int watch = inotify_init();
  if (inotify_add_watch(watch, ptsname(terminal), IN_OPEN) < 0) {
    abort();
  }
  struct pollfd inputs[] = {{.fd = 0, .events = POLLIN}, {.fd = watch, .events = POLLIN}};
  do {
    tell("waiting");
    link_flush();
    while (poll(inputs, 2, -1) <= 0) {
    }
    if (inputs[0].revents) {
      obey(next_line());
    }
  } while (inputs[0].revents);
  close(watch);
}

// Bytes stay in the terminal until their moment, so that those which come late reach the firmware.
static void pass_input(int terminal, avr_cycle_count_t now) {
  int waiting;
  if (ioctl(terminal, FIONREAD, &waiting) == 0 && waiting > bytes_held) {
    writes[noted % MOST_WRITES].at = now;
    writes[noted++ % MOST_WRITES].count = waiting - bytes_held;
    bytes_held = waiting;
  }
  serial_deliver();
  if (taken < noted && serial_drained() && writes[taken % MOST_WRITES].at <= avr->cycle) {
    int count = writes[taken++ % MOST_WRITES].count;
    serial_take_for_loader(count);
    bytes_held -= count;
  }
}

void boot(const char *hex_file, int terminal) {
  uint32_t base = load(hex_file);
  await_opening(terminal);
  avr_cycle_count_t opened = real_cycles();
  tell("booting");
  link_flush();
  while (avr->pc >= base) {
    avr_cycle_count_t now = real_cycles() - opened;
    avr_cycle_count_t until = avr->cycle + SLICE_MICROS * CYCLES_A_MICROSECOND;
    pass_input(terminal, now);
    if (until > now) {
      usleep(SLICE_MICROS);
      continue;
    }
    while (avr->pc >= base && avr->cycle < until) {
      if (avr_run(avr) != cpu_Running) {
        abort();
      }
    }
  }
  serial_deliver();
  tell("booted");
}
