// The OPT4048's single shots, under a hood that gives 1 lux for each cd/m2.
#include <math.h>
#include <sim_cycle_timers.h>
#include <stdio.h>

#include "custom/custom.h"

enum { CONFIG = 0x0A, DEVICE_ID = 0x11, AUTO_RANGE = 12, LONGEST = 11 };

static const int MICROS[] = {600,   1000,  1800,   3400,   6500,   12700,
                             25000, 50000, 100000, 200000, 400000, 800000};

// A row for each of X, Y and Z.
static const double FROM_COUNTS[3][3] = {
    {2.34892992e-4, 4.07467441e-5, 9.28619404e-5},
    {-1.89652390e-5, 1.98958202e-4, -1.69739553e-5},
    {1.20811684e-5, -1.58848115e-5, 6.74021520e-4},
};

static uint32_t results[4];
static double counts[4];
static int range, time_code, next_channel;

static void see_light(void) {
  double lux, xyz[3];
  sscanf(ask("light"), "%lf %lf %lf", &lux, &xyz[0], &xyz[1]);
  xyz[2] = 1 - xyz[0] - xyz[1];
  // The matrix is nearly diagonal, so its equations can be solved in turn until they agree.
  double c[3] = {0};
  for (int turn = 0; turn < 60; turn++) {
    int i = turn % 3, j = (i + 1) % 3, k = (i + 2) % 3;
    c[i] = (xyz[i] - FROM_COUNTS[i][j] * c[j] - FROM_COUNTS[i][k] * c[k]) / FROM_COUNTS[i][i];
  }
  for (int i = 0; i < 3; i++) {
    counts[i] = fmax(0, c[i] / c[1] * lux / 2.15e-3);
  }
}

static avr_cycle_count_t converted(avr_t *unused, avr_cycle_count_t when, void *nothing) {
  (void)unused;
  (void)nothing;
  int exponent = range == AUTO_RANGE ? 0 : range;
  while (range == AUTO_RANGE && exponent < 6 && counts[next_channel] >= 1 << (20 + exponent)) {
    exponent++;
  }
  // Only the longest conversion fills all twenty bits.
  int step = 1 << (LONGEST - time_code);
  uint32_t mantissa = fmin(step * round(counts[next_channel] / (step << exponent)), 0xFFFFF);
  uint32_t counter = (results[next_channel] + 0x10) & 0xF0;
  results[next_channel] = (uint32_t)exponent << 28 | mantissa << 8 | counter;
  return ++next_channel < 4 ? when + CYCLES_A_MICROSECOND * MICROS[time_code] : 0;
}

static void write_register(int index, uint8_t selector, uint16_t value) {
  (void)index;
  int mode = value >> 4 & 3;
  range = value >> 10 & 15;
  time_code = value >> 6 & 15;
  avr_cycle_timer_cancel(avr, converted, NULL);
  if (selector != CONFIG || mode == 3 || time_code > LONGEST) {
    tell("complain the OPT4048's register %02X was set to %04X, which is not modelled", selector,
         value);
  } else if (mode != 0) {
    see_light();
    next_channel = 0;
    avr_cycle_timer_register(avr, CYCLES_A_MICROSECOND * MICROS[time_code], converted, NULL);
  }
}

static uint32_t read_register(int index, uint8_t selector) {
  (void)index;
  if (selector < 8) {
    return results[selector / 2] << (selector % 2 * 16);
  }
  return selector == DEVICE_ID ? 0x0821 << 16 : 0;
}

const chip OPT4048 = {0x44, 1, write_register, read_register};
