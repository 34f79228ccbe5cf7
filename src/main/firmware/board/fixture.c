#include "board/fixture.h"

#include "board/pins.h"

void fixture_init(void) {
  // The switch closes to ground, against the pin's own pull-up.
  SEATED_OUT |= SEATED;
  BUSY_DDR |= BUSY;
  fixture_show_busy(true);
}

bool fixture_seated(void) { return !(SEATED_IN & SEATED); }

void fixture_show_busy(bool busy) {
  if (busy) {
    BUSY_OUT |= BUSY;
  } else {
    BUSY_OUT &= ~BUSY;
  }
}
