// A host written from docs/protocol.md alone, with a CRC and framing of its own.
#pragma once

#include "fuzzer.h"

typedef struct {
  uint8_t at[12000];
  size_t count;
} bytes;

typedef struct {
  uint8_t kind, status;
  uint16_t sequence;
  bytes body;
} reply;

void add(bytes *to, uint32_t value, int size);

// Often 7E or 7D.
void add_random(bytes *to, size_t count);

void encode(const bytes *content, bytes *wire);
void encode_request(uint8_t kind, uint16_t sequence, const bytes *body, bytes *wire);

// Feeds the firmware as its main loop would. Checks each reply's form, and returns their number.
int feed(const bytes *wire);

extern reply last_reply;

// Sends a request, which must get exactly one reply, and returns its status.
int request(uint8_t kind, uint16_t sequence, const bytes *body);

// Adds a sound operation for a powered bus, and returns the size of its result.
size_t add_operation(bytes *to, int bus);

// Says hello, chooses the bus and switches on channel 0. Returns the next sequence number.
uint16_t power_up(int bus);
