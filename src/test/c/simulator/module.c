// The module's bus interfaces. They only gather bits: what the bytes mean is the emulator's affair.
#include <stdlib.h>
#include <string.h>

#include "simulator.h"

#define ROM_COMMAND 4
#define ROM_AHEAD 4200

uint32_t module_pulls_low;
unsigned module_changes;
static void (*interface)(uint32_t rose, uint32_t fell, uint32_t now);

static uint8_t bytes[1 << 16], shift;
static size_t count;
static int bits;
static avr_cycle_count_t reset_fell_at;

static void pull(uint32_t line, bool low) {
  module_pulls_low = low ? module_pulls_low | line : module_pulls_low & ~line;
}

static void parallel(uint32_t rose, uint32_t fell, uint32_t now) {
  if ((rose & E) && (now & RW)) {
    module_pulls_low = ~atoi(ask("read %d", !!(now & RS))) & DB;
  } else if ((fell & E) && (now & RW)) {
    module_pulls_low = 0;
  } else if (fell & E) {
    tell("write %d %u", !!(now & RS), now & DB);
    module_changes++;
  }
}

static int nibble(char digit) { return digit <= '9' ? digit - '0' : digit - 'a' + 10; }

// Fetched ahead, as asking for each bit of half a megabyte would take minutes.
static bool rom_bit(void) {
  static char *answer;
  static size_t fetched;
  size_t index = count - ROM_COMMAND;
  if (index == 0 && bits == 0) {
    fetched = 0;
  }
  if (index >= fetched) {
    fetched = 2 * fetched + ROM_AHEAD;
    free(answer);
    answer = strdup(ask("rom %zu %s", fetched, hex(bytes, ROM_COMMAND)));
  }
  return (nibble(answer[2 * index + bits / 4]) << bits % 4) & 8;
}

static void spi(uint32_t rose, uint32_t fell, uint32_t now) {
  if ((rose | fell) & (CS | CS_G)) {
    if ((rose & CS) && count > 0) {
      tell("spi %d %s", !!(now & DC), hex(bytes, count));
      module_changes++;
    }
    if (bits != 0) {
      tell("complain a chip select moved in the middle of a byte");
    }
    count = bits = 0;
    module_pulls_low = 0;
  } else if ((rose | fell) & DC && count + bits > 0) {
    tell("complain D/C moved in the middle of a transfer");
  } else if ((rose & SCK) && (now & (CS | CS_G)) != (CS | CS_G)) {
    shift = shift << 1 | !!(now & SDI);
    if (++bits == 8) {
      bytes[count++ % sizeof bytes] = shift;
      bits = 0;
    }
  } else if ((fell & SCK) && !(now & CS_G) && count >= ROM_COMMAND) {
    pull(SDO, !rom_bit());
  }
}

static bool started;

static void i2c_clock_fell(void) {
  static bool acknowledging;
  static uint8_t answer;
  if (bits == 8) {
    bytes[count++ % sizeof bytes] = shift;
    if (count == 1) {
      acknowledging = atoi(ask("i2c-probe %d", shift >> 1));
      answer = shift & 1 ? atoi(ask("i2c-read %d", shift >> 1)) : 0xFF;
    }
    pull(SDA, acknowledging && (count == 1 || !(bytes[0] & 1)));
  } else {
    bits %= 9;
    pull(SDA, count == 1 && !((answer << bits) & 0x80));
  }
}

static void i2c(uint32_t rose, uint32_t fell, uint32_t now) {
  if (((rose | fell) & SDA) && (now & SCL) && !(rose & SCL)) {
    if (count > 1 && !(bytes[0] & 1)) {
      tell("i2c-write %d %s", bytes[0] >> 1, hex(bytes + 1, count - 1));
      module_changes++;
    }
    started = fell & SDA;
    count = bits = 0;
  } else if (started && (rose & SCL)) {
    shift = shift << 1 | !!(now & SDA);
    bits++;
  } else if (started && (fell & SCL)) {
    i2c_clock_fell();
  }
}

void module_choose(const char *bus) {
  interface = !strcmp(bus, "spi") ? spi : !strcmp(bus, "i2c") ? i2c : parallel;
}

void module_sees(uint32_t before, uint32_t now) {
  uint32_t rose = now & ~before, fell = before & ~now;
  if (fell & RES) {
    reset_fell_at = avr->cycle;
  } else if ((rose & RES) && interface != parallel) {
    tell("reset %llu", (unsigned long long)(avr->cycle - reset_fell_at));
    module_changes++;
  }
  interface(rose, fell, now);
}

void module_loses_power(void) {
  module_pulls_low = 0;
  count = bits = 0;
  started = false;
}
