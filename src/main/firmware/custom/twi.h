// The instruments' own I2C bus, which the module never shares. False means no answer.
#pragma once

#include <stdbool.h>
#include <stdint.h>

void twi_init(void);

// All three chips take a selector byte, and then numbers with the high byte first.
bool twi_write(uint8_t address, uint8_t selector, uint16_t value);
bool twi_read(uint8_t address, uint8_t selector, uint8_t size, uint32_t *value);
