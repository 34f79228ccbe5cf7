#include "instruments/ina228.h"

#include "board/clock.h"
#include "board/twi.h"

#define ADDRESS(channel) (0x40 + (channel))

enum { CONFIG, ADC_CONFIG, VSHUNT = 4, VBUS, DIAG_ALERT = 0x0B, SOVL, MANUFACTURER = 0x3E };

#define TEXAS_INSTRUMENTS 0x5449
#define CONVERSION_READY 0x0002
#define THRESHOLD_STEP_MICROVOLTS 5
#define HIGHEST_THRESHOLD 0x7FFF

// The panel is scanned row by row, so the mean must span a frame. ALERT follows each single
// conversion, which is long enough to average out the charging of the module's capacitors.
#define CONVERSION_MICROS 1052UL
#define CONVERSION_TIMES (5 << 9 | 5 << 6)
#define SHUNT_16_TIMES (0xA000 | CONVERSION_TIMES | 2)
#define SHUNT_AND_BUS_4_TIMES (0xB000 | CONVERSION_TIMES | 1)

#define POLL_MICROS 250
#define MOST_POLLS 20

bool ina228_watch(uint8_t channel, uint32_t threshold_microvolts) {
  uint32_t maker;
  uint32_t steps = threshold_microvolts / THRESHOLD_STEP_MICROVOLTS;
  uint8_t address = ADDRESS(channel);
  // Zeros choose the wide range, and an ALERT that is active low and not latched.
  return twi_read(address, MANUFACTURER, 2, &maker) && maker == TEXAS_INSTRUMENTS &&
         twi_write(address, CONFIG, 0) && twi_write(address, DIAG_ALERT, 0) &&
         twi_write(address, SOVL, steps > HIGHEST_THRESHOLD ? HIGHEST_THRESHOLD : steps) &&
         twi_write(address, ADC_CONFIG, SHUNT_16_TIMES);
}

// Writing the mode starts the mean afresh, so nothing from before the request is in it.
static bool convert(uint8_t address, uint16_t mode, uint8_t conversions, uint8_t result,
                    int32_t *counts) {
  uint32_t word;
  if (!twi_write(address, ADC_CONFIG, mode) ||
      !clock_wait_unless_tripped(conversions * CONVERSION_MICROS)) {
    return false;
  }
  for (uint8_t poll = 0; poll < MOST_POLLS && twi_read(address, DIAG_ALERT, 2, &word); poll++) {
    if (word & CONVERSION_READY) {
      bool answered = twi_read(address, result, 3, &word);
      // Twenty signed bits at the top of twenty-four.
      *counts = (int32_t)(word << 8) >> 12;
      return answered;
    }
    clock_wait(POLL_MICROS);
  }
  return false;
}

bool ina228_shunt_nanovolts(uint8_t channel, int32_t *nanovolts) {
  int32_t counts = 0;
  bool answered = convert(ADDRESS(channel), SHUNT_16_TIMES, 16, VSHUNT, &counts);
  *nanovolts = counts * 625 / 2;
  return answered;
}

bool ina228_bus_millivolts(uint8_t channel, uint16_t *millivolts) {
  int32_t counts = 0;
  bool answered = convert(ADDRESS(channel), SHUNT_AND_BUS_4_TIMES, 8, VBUS, &counts);
  // A count is 195.3125 uV.
  *millivolts = counts < 0 ? 0 : (counts * 25 + 64) / 128;
  return twi_write(ADDRESS(channel), ADC_CONFIG, SHUNT_16_TIMES) && answered;
}
