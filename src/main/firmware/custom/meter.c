#include "custom/meter.h"

#include "core/power.h"
#include "custom/ina228.h"
#include "custom/shunts.h"

// The fine range ends at 1.63 mA; the rest is room for ripple.
#define FINE_BELOW_NANOAMPS 1200000L
#define OFF_SCALE_NANOVOLTS 163000000L

bool meter_nanoamps(uint8_t channel, int32_t *nanoamps) {
  int32_t nanovolts;
  if (!ina228_shunt_nanovolts(channel, &nanovolts)) {
    return false;
  }
  *nanoamps = nanovolts * (1000 / SHUNT_MILLIOHMS);
  if (*nanoamps >= FINE_BELOW_NANOAMPS) {
    return true;
  }
  bool answered = shunts_use_fine(channel, true) && ina228_shunt_nanovolts(channel, &nanovolts);
  if (!shunts_use_fine(channel, false)) {
    // The limit could not be put back.
    power_shut_down();
    return false;
  }
  if (answered && nanovolts < OFF_SCALE_NANOVOLTS) {
    *nanoamps = nanovolts * 10 / (FINE_SHUNT_MILLIOHMS / 100);
  }
  return answered;
}
