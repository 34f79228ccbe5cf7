// The processor's own converter. An input is a bit of port K.
#pragma once

#include <stdint.h>

// adc_read gives the sum of several conversions, out of this.
#define ADC_FULL_SCALE 4096U

void adc_init(void);

// Takes 0.5 ms. Nothing else may use the converter meanwhile.
uint16_t adc_read(uint8_t input);

// One conversion in steps, for an interrupt. Each step needs 0.2 ms before the next.
void adc_select(uint8_t input);
void adc_start(void);
uint16_t adc_result(void);
