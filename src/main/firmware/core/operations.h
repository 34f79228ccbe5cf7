// What each operation takes, needs and does.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "core/protocol.h"

#define ON(bus) (1 << (bus))
#define UNCOUNTED 0xFF
// The result's size is the last argument.
#define AS_ASKED 0xFF

typedef struct {
  uint8_t code;
  uint8_t arguments;  // their size, but for a counted run of bytes
  uint8_t count_at;   // where that run's length stands among them
  uint8_t result;
  uint8_t buses;
  bool drives;  // a signal, and so needs channel 0
  status (*run)(const uint8_t *arguments, uint8_t *result);
} operation;

// NULL for an unknown code.
const operation *operation_find(uint8_t code);
