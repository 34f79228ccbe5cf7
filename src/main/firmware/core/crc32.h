// The CRC-32 of zlib.
#pragma once

#include <stdint.h>

void crc32_init(void);

// Start from 0, and pass each result back in to go on.
uint32_t crc32_add(uint32_t crc, const uint8_t *bytes, uint16_t count);
