// Little-endian numbers in a buffer.
#pragma once

#include <stdint.h>

static inline uint16_t get_u16(const uint8_t *at) { return at[0] | (uint16_t)at[1] << 8; }

static inline uint32_t get_u32(const uint8_t *at) {
  return get_u16(at) | (uint32_t)get_u16(at + 2) << 16;
}

static inline void put_u16(uint8_t *at, uint16_t value) {
  at[0] = value;
  at[1] = value >> 8;
}

static inline void put_u32(uint8_t *at, uint32_t value) {
  put_u16(at, value);
  put_u16(at + 2, value >> 16);
}
