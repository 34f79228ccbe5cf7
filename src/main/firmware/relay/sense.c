#include "relay/sense.h"

#include <avr/interrupt.h>

#include "core/protocol.h"
#include "relay/adc.h"
#include "relay/pins.h"
#include "relay/relays.h"

#define REFERENCE_MILLIVOLTS 3300UL
// What stands at the top of a divider when it gives as much as the reference.
#define SPAN_MILLIVOLTS \
  (REFERENCE_MILLIVOLTS * (DIVIDER_TOP_KILOHMS + DIVIDER_BOTTOM_KILOHMS) / DIVIDER_BOTTOM_KILOHMS)
// The converter measures against the 5 V of USB, which is taken to be from 4.2 to 5.6 V.
#define LEAST_REFERENCE (ADC_FULL_SCALE * REFERENCE_MILLIVOLTS / 5600)
#define MOST_REFERENCE (ADC_FULL_SCALE * REFERENCE_MILLIVOLTS / 4200)
// The converter rounds down, by half a step on average.
#define HALF_STEP (ADC_FULL_SCALE / 2048)
// Under 50 ohms, and over 400 kilohms.
#define SHORTED (ADC_FULL_SCALE / 200)
#define OPEN (ADC_FULL_SCALE - ADC_FULL_SCALE / 41)

#define CEILING(highest) ((highest) + SENSE_MARGIN(highest))
// The guard's turn for the reference, after those of the channels.
#define REFERENCE_TURN CHANNELS

static volatile uint16_t reference = MOST_REFERENCE;
static volatile enum { UNSELECTED, SELECTED, STARTED } stage;

static bool plausible(uint16_t counts) {
  return counts >= LEAST_REFERENCE && counts <= MOST_REFERENCE;
}

// The host sets a live rail's supply before it tells the jig, so what was last asked is no guide.
static bool beyond_range(uint8_t channel, uint16_t counts) {
  uint16_t ceiling =
      channel == CHANNEL_PANEL ? CEILING(HIGHEST_PANEL_MILLIVOLTS) : CEILING(HIGHEST_MILLIVOLTS);
  return counts * SPAN_MILLIVOLTS > (uint32_t)ceiling * reference;
}

// Returns whose turn is next. One high reading may be a spike, so it is taken again.
static uint8_t judge(uint8_t turn, uint16_t counts) {
  static bool suspect;
  if (turn == REFERENCE_TURN) {
    reference = plausible(counts) ? counts : reference;
  } else if ((relays_closed() & 1 << turn) && beyond_range(turn, counts)) {
    if (!suspect) {
      suspect = true;
      return turn;
    }
    relays_cut(turn);
  }
  suspect = false;
  return turn == REFERENCE_TURN ? 0 : turn + 1;
}

// Every 1 ms, so each supply is looked at every 8.
ISR(TIMER2_OVF_vect) {
  static uint8_t turn;
  if (stage == SELECTED) {
    adc_start();
    stage = STARTED;
    return;
  }
  if (stage == STARTED) {
    turn = judge(turn, adc_result());
  }
  adc_select(turn == REFERENCE_TURN ? REFERENCE_BIT : LOGIC_FEED_BIT + turn);
  stage = SELECTED;
}

void sense_init(void) {
  adc_init();
  TCCR2A = 0;
  TCCR2B = _BV(CS22);
  TIMSK2 = _BV(TOIE2);
}

static uint16_t read(uint8_t input) {
  TIMSK2 = 0;
  uint16_t counts = adc_read(input);
  stage = UNSELECTED;
  TIMSK2 = _BV(TOIE2);
  return counts ? counts + HALF_STEP : 0;
}

// The 5 V sags with each relay's coil, so the reference is read afresh.
static bool read_divider(uint8_t input, uint16_t *millivolts) {
  uint16_t known = read(REFERENCE_BIT);
  *millivolts = plausible(known) ? read(input) * SPAN_MILLIVOLTS / known : 0;
  return plausible(known);
}

bool sense_pin(uint8_t channel, uint16_t *millivolts) {
  return read_divider(LOGIC_VOLTS_BIT + channel, millivolts);
}

bool sense_feed(uint8_t channel, uint16_t *millivolts) {
  return read_divider(LOGIC_FEED_BIT + channel, millivolts);
}

uint32_t sense_adaptor_ohms(void) {
  uint32_t counts = read(ADAPTOR_BIT);
  if (counts >= OPEN) {
    return NO_ADAPTOR;
  }
  return counts <= SHORTED ? 0 : ADAPTOR_PULL_UP_OHMS * counts / (ADC_FULL_SCALE - counts);
}
