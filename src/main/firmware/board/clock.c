#include "board/clock.h"

#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <util/atomic.h>

#include "board/trips.h"

// Both timers count half microseconds.
#define LAP_MICROS 32768UL
// Timer 0 ends a nap within 128 us; the rest is the time that waking takes.
#define NAP_MICROS 140

static volatile uint32_t laps_micros;

ISR(TIMER1_OVF_vect) { laps_micros += LAP_MICROS; }

EMPTY_INTERRUPT(TIMER0_OVF_vect)

void clock_init(void) {
  TCCR0A = 0;
  TCCR0B = _BV(CS01);
  TCCR1A = 0;
  TCCR1B = _BV(CS11);
  TIMSK1 = _BV(TOIE1);
}

uint32_t clock_micros(void) {
  uint32_t laps;
  uint16_t ticks;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    laps = laps_micros;
    ticks = TCNT1;
    // An overflow that the interrupt has yet to count.
    if ((TIFR1 & _BV(TOV1)) && ticks < 0x8000) {
      laps += LAP_MICROS;
    }
  }
  return laps + ticks / 2;
}

static bool wait(uint32_t micros, bool heed_trips) {
  uint32_t start = clock_micros();
  uint32_t passed;
  // Only during a wait, so that it never stretches a bus cycle.
  TIMSK0 = _BV(TOIE0);
  // One count more, as the first may have been nearly over.
  while ((passed = clock_micros() - start) <= micros && !(heed_trips && trips_noted())) {
    if (micros - passed > NAP_MICROS) {
      sleep_cpu();
    }
  }
  TIMSK0 = 0;
  return passed > micros;
}

void clock_wait(uint32_t micros) { wait(micros, false); }

bool clock_wait_unless_tripped(uint32_t micros) { return wait(micros, true); }
