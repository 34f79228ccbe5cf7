// SPI in mode 0, high bit first.
#pragma once

#include <stdbool.h>

#include "bus/timing.h"

typedef enum { SPI_DISPLAY, SPI_FONT_ROM } spi_chip;

void spi_set_timing(const bus_timing *timing);
void spi_select(spi_chip chip, bool dc);
void spi_send(const uint8_t *bytes, uint8_t count);
void spi_receive(uint8_t *bytes, uint8_t count);
void spi_deselect(void);
