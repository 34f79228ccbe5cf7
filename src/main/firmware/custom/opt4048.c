#include "custom/opt4048.h"

#include "board/clock.h"
#include "custom/twi.h"

#define ADDRESS 0x44

enum { CONFIG = 0x0A, DEVICE_ID = 0x11 };
// A fourth channel, which follows these, plays no part in the result.
enum { RED, GREEN, BLUE };

// The last bit is printed both ways in the chip's datasheet.
#define ID_MASK 0x0FFE
#define ID 0x0820
#define COUNTER_MASK 0xF0

#define RANGE(code) ((code) << 10)
#define TIME(code) ((code) << 6)
#define MODE(code) ((code) << 4)
#define POWER_DOWN MODE(0)

// Each halving of the time costs a bit: a step is 0.069 lux in 25 ms, and 0.0043 lux in 400 ms.
#define SHORT_EXPOSURE (RANGE(12) | TIME(6) | MODE(1))
#define SHORT_MICROS 25000UL
#define LONG_EXPOSURE (RANGE(0) | TIME(10) | MODE(2))
#define LONG_MICROS 400000UL
#define DIM_LUX 4.0f
#define DARK_LUX 0.5f

#define LUX_A_COUNT 2.15e-3f
#define POLLS_IN_A_CONVERSION 16

// The maker's matrix: a row for each of the first three channels, and columns X, Y and Z.
static const float TO_XYZ[3][3] = {
    {2.34892992e-4f, -1.89652390e-5f, 1.20811684e-5f},
    {4.07467441e-5f, 1.98958202e-4f, -1.58848115e-5f},
    {9.28619404e-5f, -1.69739553e-5f, 6.74021520e-4f},
};

// Four bits of exponent, twenty of mantissa, a counter of samples, and a check nibble.
static bool read_channel(uint8_t channel, uint32_t *word) {
  return twi_read(ADDRESS, 2 * channel, 4, word);
}

static float counts(uint32_t word) { return ((word >> 8) & 0xFFFFF) << (word >> 28); }

// The channels are converted in turn, and this one ends so many conversions from now.
static bool await_channel(uint8_t channel, uint32_t before, uint8_t turns, uint32_t micros,
                          uint32_t *word) {
  if (!clock_wait_unless_tripped(turns * micros)) {
    return false;
  }
  // The chip starts a channel again when it has to change range.
  for (uint8_t poll = 0; poll < 4 * POLLS_IN_A_CONVERSION && read_channel(channel, word); poll++) {
    if ((*word ^ before) & COUNTER_MASK) {
      return true;
    }
    if (!clock_wait_unless_tripped(micros / POLLS_IN_A_CONVERSION)) {
      break;
    }
  }
  return false;
}

// Returns as soon as the green channel, which gives the lux, is new.
static bool expose(uint16_t config, uint32_t micros, uint32_t *green) {
  uint32_t before;
  return read_channel(GREEN, &before) && twi_write(ADDRESS, CONFIG, config) &&
         await_channel(GREEN, before, 2, micros, green);
}

static bool find_colour(uint32_t old_blue, light_reading *reading) {
  uint32_t word;
  float xyz[3] = {0};
  if (!await_channel(BLUE, old_blue, 1, SHORT_MICROS, &word)) {
    return false;
  }
  for (uint8_t channel = RED; channel <= BLUE; channel++) {
    if (!read_channel(channel, &word)) {
      return false;
    }
    for (uint8_t axis = 0; axis < 3; axis++) {
      xyz[axis] += counts(word) * TO_XYZ[channel][axis];
    }
  }
  float sum = xyz[0] + xyz[1] + xyz[2];
  reading->x = xyz[0] / sum;
  reading->y = xyz[1] / sum;
  return true;
}

static bool measure(light_reading *reading) {
  uint32_t word, old_blue;
  if (!twi_read(ADDRESS, DEVICE_ID, 2, &word) || (word & ID_MASK) != ID ||
      !read_channel(BLUE, &old_blue) || !expose(SHORT_EXPOSURE, SHORT_MICROS, &word)) {
    return false;
  }
  *reading = (light_reading){.lux = counts(word) * LUX_A_COUNT};
  if (reading->lux >= DARK_LUX && !find_colour(old_blue, reading)) {
    return false;
  }

  // A contrast ratio of 10,000 hangs on a hundredth of a lux.
  if (reading->lux < DIM_LUX) {
    if (!twi_write(ADDRESS, CONFIG, POWER_DOWN) || !expose(LONG_EXPOSURE, LONG_MICROS, &word)) {
      return false;
    }
    reading->lux = counts(word) * LUX_A_COUNT;
  }
  return true;
}

bool opt4048_measure(light_reading *reading) {
  bool answered = measure(reading);
  // An exposure left running would end in the middle of the next measurement.
  return twi_write(ADDRESS, CONFIG, POWER_DOWN) && answered;
}
