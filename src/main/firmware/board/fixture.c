#include "board/fixture.h"

#include "board/pins.h"

void fixture_init(void) {
  // The switch closes to ground, against the pin's own pull-up.
  OUT(SEATED) |= MASK(SEATED);
  DDR(BUSY) |= MASK(BUSY);
  fixture_show_busy(true);
}

bool fixture_seated(void) { return !(IN(SEATED) & MASK(SEATED)); }

void fixture_show_busy(bool busy) {
  if (busy) {
    OUT(BUSY) |= MASK(BUSY);
  } else {
    OUT(BUSY) &= ~MASK(BUSY);
  }
}
