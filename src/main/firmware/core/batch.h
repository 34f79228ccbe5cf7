// The interpreter of operations.
#pragma once

#include <stdint.h>

#include "core/protocol.h"

// Makes the reply's body, whatever the status, in a buffer of LONGEST_REPLY bytes.
status batch_run(const uint8_t *operations, uint16_t length, uint8_t *body, uint16_t *body_length);
