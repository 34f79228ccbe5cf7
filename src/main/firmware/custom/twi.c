#include "custom/twi.h"

#include <avr/io.h>
#include <util/twi.h>

#define HERTZ 400000UL
// About a millisecond, where a byte takes 23 us. A stuck bus must not hang the jig with a rail on.
#define MOST_POLLS 2000

void twi_init(void) {
  TWSR = 0;
  TWBR = (F_CPU / HERTZ - 16) / 2;
}

static bool await(uint8_t mask, uint8_t wanted) {
  for (uint16_t polls = 0; polls < MOST_POLLS; polls++) {
    if ((TWCR & mask) == wanted) {
      return true;
    }
  }
  return false;
}

static bool step(uint8_t action, uint8_t expected) {
  TWCR = _BV(TWINT) | _BV(TWEN) | action;
  return await(_BV(TWINT), _BV(TWINT)) && TW_STATUS == expected;
}

static bool send(uint8_t byte, uint8_t expected) {
  TWDR = byte;
  return step(0, expected);
}

static bool begin(uint8_t address, uint8_t selector) {
  return step(_BV(TWSTA), TW_START) && send(address << 1 | TW_WRITE, TW_MT_SLA_ACK) &&
         send(selector, TW_MT_DATA_ACK);
}

static bool end(bool answered) {
  TWCR = _BV(TWINT) | _BV(TWEN) | _BV(TWSTO);
  if (!await(_BV(TWSTO), 0)) {
    // Switching the unit off is the only way to clear its state.
    TWCR = 0;
    return false;
  }
  return answered;
}

bool twi_write(uint8_t address, uint8_t selector, uint16_t value) {
  return end(begin(address, selector) && send(value >> 8, TW_MT_DATA_ACK) &&
             send(value, TW_MT_DATA_ACK));
}

bool twi_read(uint8_t address, uint8_t selector, uint8_t size, uint32_t *value) {
  bool answered = begin(address, selector) && step(_BV(TWSTA), TW_REP_START) &&
                  send(address << 1 | TW_READ, TW_MR_SLA_ACK);
  *value = 0;
  while (answered && size--) {
    answered = size ? step(_BV(TWEA), TW_MR_DATA_ACK) : step(0, TW_MR_DATA_NACK);
    *value = *value << 8 | TWDR;
  }
  return end(answered);
}
