#include "bus/spi.h"

#include "board/pins.h"
#include "bus/spin.h"

#define SELECTS (_BV(CS_BIT) | _BV(CS_G_BIT))
// A bit takes this long in the unrolled loops, and none of its phases less than one cycle.
#define FAST_BIT_CYCLES 5
#define SENSE_CYCLES 2

// Not the assembler's own .irp: the compiler counts lines to tell how far a branch must reach.
#define EACH_BIT(code) code(7) code(6) code(5) code(4) code(3) code(2) code(1) code(0)

#define SEND_BIT(bit)        \
  "bst %[byte], " #bit       \
  "\n"                       \
  "bld %[levels], %[sdi]\n"  \
  "out %[port], %[levels]\n" \
  "sbi %[port], %[sck]\n"

// The nop gives the ROM's bit time to come back through the level shifters.
#define RECEIVE_BIT(bit)    \
  "nop\n"                   \
  "out %[port], %[high]\n"  \
  "sbic %[sense], %[sdo]\n" \
  "ori %[byte], 1 << " #bit \
  "\n"                      \
  "out %[port], %[low]\n"

static bool fast;
static uint16_t select_turns, low_turns, high_turns;

void spi_set_timing(const bus_timing *timing) {
  int16_t cycle = cycles_in(timing->cycle);
  int16_t access = cycles_in(timing->access);
  int16_t setup = cycles_in(timing->data_setup);
  int16_t high = larger(cycles_in(timing->pulse), cycles_in(timing->data_hold));
  fast = cycle <= FAST_BIT_CYCLES && high <= 1 && setup <= 1 && access <= 1;
  select_turns = turns_for(cycles_in(timing->address_setup));
  high_turns = turns_for(larger(high, cycle / 2));
  low_turns = turns_for(
      larger(larger(setup, access + SENSE_CYCLES), cycle - CYCLES_A_TURN * (int16_t)high_turns));
}

void spi_select(spi_chip chip, bool dc) {
  CONTROL_OUT = SELECTS | (dc ? _BV(DC_BIT) : 0);
  CONTROL_OUT &= chip == SPI_DISPLAY ? ~_BV(CS_BIT) : ~_BV(CS_G_BIT);
  spin(select_turns);
}

void spi_deselect(void) {
  spin(select_turns);
  CONTROL_OUT |= SELECTS;
}

static uint8_t clock_low(void) { return CONTROL_OUT & ~(_BV(SDI_BIT) | _BV(SCK_BIT)); }

static uint8_t exchange_slowly(uint8_t byte) {
  uint8_t low = clock_low();
  for (uint8_t bit = 0; bit < 8; bit++) {
    CONTROL_OUT = byte & 0x80 ? low | _BV(SDI_BIT) : low;
    spin(low_turns);
    CONTROL_OUT |= _BV(SCK_BIT);
    byte = byte << 1 | ((SERIAL_IN >> SDO_SENSE_BIT) & 1);
    spin(high_turns);
  }
  CONTROL_OUT = low;
  return byte;
}

void spi_send(const uint8_t *bytes, uint8_t count) {
  uint8_t low = clock_low();
  while (count--) {
    if (!fast) {
      exchange_slowly(*bytes++);
      continue;
    }
    uint8_t levels = low;
    __asm__ volatile(EACH_BIT(SEND_BIT)
                     : [levels] "+&r"(levels)
                     : [byte] "r"(*bytes++), [port] "I"(_SFR_IO_ADDR(CONTROL_OUT)),
                       [sdi] "I"(SDI_BIT), [sck] "I"(SCK_BIT));
  }
  CONTROL_OUT = low;
}

void spi_receive(uint8_t *bytes, uint8_t count) {
  uint8_t low = clock_low();
  uint8_t high = low | _BV(SCK_BIT);
  if (!fast) {
    while (count--) {
      *bytes++ = exchange_slowly(0);
    }
    return;
  }
  while (count--) {
    uint8_t byte = 0;
    __asm__ volatile(EACH_BIT(RECEIVE_BIT)
                     : [byte] "+&d"(byte)
                     : [low] "r"(low), [high] "r"(high), [port] "I"(_SFR_IO_ADDR(CONTROL_OUT)),
                       [sense] "I"(_SFR_IO_ADDR(SERIAL_IN)), [sdo] "I"(SDO_SENSE_BIT));
    *bytes++ = byte;
  }
}
