// Stands in for simavr's TWI unit, whose status codes are not the chip's.
#include <sim_cycle_timers.h>

#include "custom/custom.h"

enum { TWBR = 0xB8, TWSR, TWDR = 0xBB, TWCR };
enum { TWEN = 0x04, TWSTO = 0x10, TWSTA = 0x20, TWEA = 0x40, TWINT = 0x80 };
enum { STARTED = 0x08, RESTARTED = 0x10, WRITE_ACK = 0x18, WRITE_NACK = 0x20, SENT_ACK = 0x28 };
enum { READ_ACK = 0x40, READ_NACK = 0x48, RECEIVED_ACK = 0x50, RECEIVED_NACK = 0x58, FREE = 0xF8 };

long twi_unplugged;

static const chip *selected;
static int selected_index, written;
static uint8_t state = FREE, selector;
static uint32_t word;

static uint8_t address_chip(uint8_t byte) {
  static const chip *const CHIPS[] = {&MCP4728, &INA228, &OPT4048};
  for (int i = 0; i < 3; i++) {
    int index = (byte >> 1) - CHIPS[i]->first_address;
    if (index >= 0 && index < CHIPS[i]->addresses && byte >> 1 != twi_unplugged) {
      selected = CHIPS[i];
      selected_index = index;
      written = 0;
      word = byte & 1 ? selected->read(index, selector) : 0;
      return byte & 1 ? READ_ACK : WRITE_ACK;
    }
  }
  return byte & 1 ? READ_NACK : WRITE_NACK;
}

static uint8_t next_state(uint8_t control) {
  uint8_t byte = avr->data[TWDR];
  if (control & TWSTO) {
    return FREE;
  }
  if (control & TWSTA) {
    return state == FREE ? STARTED : RESTARTED;
  }
  if (state == STARTED || state == RESTARTED) {
    return address_chip(byte);
  }
  if (state == WRITE_ACK || state == SENT_ACK) {
    word = word << 8 | byte;
    if (++written == 1) {
      selector = byte;
    } else if (written == 3) {
      selected->write(selected_index, selector, word);
    }
    return SENT_ACK;
  }
  if (state == READ_ACK || state == RECEIVED_ACK) {
    avr->data[TWDR] = word >> 24;
    word <<= 8;
    return control & TWEA ? RECEIVED_ACK : RECEIVED_NACK;
  }
  tell("complain a TWI transfer went on after it was refused");
  return state;
}

static avr_cycle_count_t finish(avr_t *unused, avr_cycle_count_t when, void *nothing) {
  (void)unused;
  (void)when;
  (void)nothing;
  uint8_t control = avr->data[TWCR];
  avr->data[TWSR] = state = next_state(control);
  avr->data[TWCR] = control & TWSTO ? control & ~TWSTO : control | TWINT;
  return 0;
}

static void controlled(avr_t *unused, avr_io_addr_t address, uint8_t value, void *nothing) {
  (void)unused;
  (void)nothing;
  avr->data[address] = value & ~TWINT;
  if ((value & TWEN) && (value & TWINT)) {
    int clocks = value & (TWSTA | TWSTO) ? 1 : 9;
    avr_cycle_timer_register(avr, clocks * (16 + 2 * avr->data[TWBR]), finish, NULL);
  }
}

void twi_init(void) {
  hook(TWSR, NULL, NULL);
  hook(TWDR, NULL, NULL);
  hook(TWCR, NULL, controlled);
}
