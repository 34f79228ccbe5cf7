// Tests of the firmware's core on the host, with a fake board under it.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define CHECK(condition) ((condition) ? (void)0 : failed(__FILE__, __LINE__, #condition))

void failed(const char *file, int line, const char *condition);

// A seeded number from 0 up to, but not including, the bound.
uint32_t below(uint32_t bound);

// The fake board also checks, at every call, that nothing harms the module.
typedef struct {
  uint8_t sent[1 << 16];
  size_t sent_count;
  // Bytes that came while a batch ran.
  size_t backlog;
  uint32_t micros;
  uint8_t connected, tripped;
  // Of everything done to the bus, in order.
  uint32_t bus_hash;
  // One in so many waits ends in a trip, and one in so many instruments is mute. 0: never.
  uint32_t mishap_odds;
} fake_board;

extern fake_board board;
