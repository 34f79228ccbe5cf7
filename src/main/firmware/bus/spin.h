// Delays of a few processor cycles. Interrupts and the compiler can only make one longer.
#pragma once

#include <stdint.h>

#define CYCLES_A_TURN 4

// A cycle is 62.5 ns. Counting it as 62 allows for a resonator that runs 0.8 % fast.
static inline int16_t cycles_in(uint16_t nanos) { return (nanos + 61UL) / 62; }

static inline int16_t larger(int16_t a, int16_t b) { return a > b ? a : b; }

static inline uint16_t turns_for(int16_t cycles) {
  return larger(1, (cycles + CYCLES_A_TURN - 1) / CYCLES_A_TURN);
}

// Takes exactly CYCLES_A_TURN for each turn, of which there must be at least one.
static inline __attribute__((always_inline)) void spin(uint16_t turns) {
  uint16_t left;
  __asm__ volatile("movw %0, %1\n 1: sbiw %0, 1\n brne 1b" : "=w"(left) : "r"(turns));
}
