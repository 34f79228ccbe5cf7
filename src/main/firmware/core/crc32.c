#include "core/crc32.h"

#define POLYNOMIAL 0xEDB88320UL

// A whole table, as the font ROM's check spends much of its time here.
static uint32_t table[256];

void crc32_init(void) {
  for (uint16_t index = 0; index < 256; index++) {
    uint32_t remainder = index;
    for (uint8_t bit = 0; bit < 8; bit++) {
      remainder = (remainder >> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
    }
    table[index] = remainder;
  }
}

uint32_t crc32_add(uint32_t crc, const uint8_t *bytes, uint16_t count) {
  crc = ~crc;
  while (count--) {
    crc = table[(uint8_t)crc ^ *bytes++] ^ (crc >> 8);
  }
  return ~crc;
}
