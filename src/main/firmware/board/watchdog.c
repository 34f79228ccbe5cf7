#include "board/watchdog.h"

#include <avr/wdt.h>

// The longest operation takes 2 s.
void watchdog_init(void) {
  MCUSR = 0;
  wdt_enable(WDTO_4S);
}

void watchdog_feed(void) { wdt_reset(); }
