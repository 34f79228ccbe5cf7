#include "custom/ina228.h"

#include "board/clock.h"
#include "custom/twi.h"

#define ADDRESS(channel) (0x40 + (channel))

enum { CONFIG, ADC_CONFIG, VSHUNT = 4, VBUS, DIAG_ALERT = 0x0B, SOVL, BOVL = 0x0E };
enum { MANUFACTURER = 0x3E };

#define TEXAS_INSTRUMENTS 0x5449
#define LATCH_ALERT 0x8000
#define BUS_OVER_LIMIT 0x0010
#define CONVERSION_READY 0x0002
#define THRESHOLD_STEP_MICROVOLTS 5
#define CEILING_STEP_MICROVOLTS 3125
#define HIGHEST_THRESHOLD 0x7FFF

// The panel is scanned row by row, so the mean must span a frame. ALERT follows each single
// conversion, which is long enough to average out the ripple of the module's converter. Between
// them the voltage gets a short one, which is enough to compare with its ceiling.
#define LONG_MICROS 1052UL
#define MIDDLE_MICROS 280
#define SHORT_MICROS 50
#define SHUNT_AND_BUS(bus_time, averages) (0xB000 | (bus_time) << 9 | 5 << 6 | (averages))
#define SHUNT_16_TIMES SHUNT_AND_BUS(0, 2)
#define BUS_4_TIMES SHUNT_AND_BUS(3, 1)
#define BUS_ONCE SHUNT_AND_BUS(3, 0)

#define POLL_MICROS 250
#define MOST_POLLS 20

// Reading a chip's flags clears them, so this one is kept here: a bit for each channel.
static uint8_t over_voltage;

static bool read_flags(uint8_t channel, uint32_t *flags) {
  bool answered = twi_read(ADDRESS(channel), DIAG_ALERT, 2, flags);
  if (answered && (*flags & BUS_OVER_LIMIT)) {
    over_voltage |= 1 << channel;
  }
  return answered;
}

bool ina228_start(uint8_t channel) {
  uint32_t maker;
  uint8_t address = ADDRESS(channel);
  // Zeros choose the wide range, and an ALERT that is active low.
  return twi_read(address, MANUFACTURER, 2, &maker) && maker == TEXAS_INSTRUMENTS &&
         twi_write(address, CONFIG, 0) && twi_write(address, DIAG_ALERT, LATCH_ALERT);
}

bool ina228_set_ceiling(uint8_t channel, uint16_t millivolts) {
  return twi_write(ADDRESS(channel), BOVL, millivolts * 1000UL / CEILING_STEP_MICROVOLTS);
}

// Writing the mode drops a conversion that began under the old threshold.
bool ina228_watch(uint8_t channel, uint32_t threshold_microvolts) {
  uint32_t steps = threshold_microvolts / THRESHOLD_STEP_MICROVOLTS;
  uint8_t address = ADDRESS(channel);
  return twi_write(address, ADC_CONFIG, SHUNT_16_TIMES) &&
         twi_write(address, SOVL, steps > HIGHEST_THRESHOLD ? HIGHEST_THRESHOLD : steps);
}

bool ina228_take_over_voltage(uint8_t channel) {
  uint32_t flags;
  read_flags(channel, &flags);
  bool was = over_voltage & 1 << channel;
  over_voltage &= ~(1 << channel);
  return was;
}

// Writing the mode starts the mean afresh, so nothing from before the request is in it.
static bool convert(uint8_t channel, uint16_t mode, uint32_t micros, uint8_t result,
                    int32_t *counts) {
  uint32_t word;
  if (!twi_write(ADDRESS(channel), ADC_CONFIG, mode) || !clock_wait_unless_tripped(micros)) {
    return false;
  }
  for (uint8_t poll = 0; poll < MOST_POLLS && read_flags(channel, &word); poll++) {
    if (word & CONVERSION_READY) {
      bool answered = twi_read(ADDRESS(channel), result, 3, &word);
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
  bool answered =
      convert(channel, SHUNT_16_TIMES, 16 * (LONG_MICROS + SHORT_MICROS), VSHUNT, &counts);
  *nanovolts = counts * 625 / 2;
  return answered;
}

static bool convert_bus(uint8_t channel, uint16_t mode, uint8_t times, uint16_t *millivolts) {
  int32_t counts = 0;
  bool answered = convert(channel, mode, times * (LONG_MICROS + MIDDLE_MICROS), VBUS, &counts);
  // A count is 195.3125 uV.
  *millivolts = counts < 0 ? 0 : (counts * 25 + 64) / 128;
  return twi_write(ADDRESS(channel), ADC_CONFIG, SHUNT_16_TIMES) && answered;
}

bool ina228_bus_millivolts(uint8_t channel, uint16_t *millivolts) {
  return convert_bus(channel, BUS_4_TIMES, 4, millivolts);
}

bool ina228_glance_millivolts(uint8_t channel, uint16_t *millivolts) {
  return convert_bus(channel, BUS_ONCE, 1, millivolts);
}
