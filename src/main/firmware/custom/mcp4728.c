#include "custom/mcp4728.h"

#include "custom/twi.h"

#define ADDRESS 0x60
// This command leaves the EEPROM alone, so the chip still starts at 0 V.
#define MULTI_WRITE 0x40
// 2.048 V, doubled: a count is a millivolt.
#define INTERNAL_REFERENCE 0x8000
#define GAIN_OF_TWO 0x1000

bool mcp4728_set(uint8_t output, uint16_t millivolts) {
  return twi_write(ADDRESS, MULTI_WRITE | output << 1,
                   INTERNAL_REFERENCE | GAIN_OF_TWO | millivolts);
}
