#include "relay/adc.h"

#include "relay/pins.h"

#define CONVERSIONS (ADC_FULL_SCALE / 1024)

_Static_assert((int)LOGIC_VOLTS_PORT == PORT_K && (int)LOGIC_FEED_PORT == PORT_K &&
                   (int)ADAPTOR_PORT == PORT_K && (int)REFERENCE_PORT == PORT_K,
               "the analogue inputs are on port K");

void adc_init(void) {
  DIDR2 = 0xFF;
  ADCSRB = _BV(MUX5);
  adc_select(0);
  // 125 kHz, for all ten bits.
  ADCSRA = _BV(ADEN) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
}

void adc_select(uint8_t input) { ADMUX = _BV(REFS0) | input; }

void adc_start(void) { ADCSRA |= _BV(ADSC); }

uint16_t adc_result(void) { return ADC * CONVERSIONS; }

static uint16_t convert(void) {
  adc_start();
  loop_until_bit_is_clear(ADCSRA, ADSC);
  return ADC;
}

uint16_t adc_read(uint8_t input) {
  loop_until_bit_is_clear(ADCSRA, ADSC);
  adc_select(input);
  // A divider of 320 kilohms needs the time of one conversion to charge the sampling capacitor.
  convert();
  uint16_t sum = 0;
  for (uint8_t left = CONVERSIONS; left > 0; left--) {
    sum += convert();
  }
  return sum;
}
