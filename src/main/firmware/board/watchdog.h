// Resets a processor that has hung, which lets go of every pin and so opens every rail.
#pragma once

void watchdog_init(void);

// Only where work has moved on: never from an interrupt, or from a loop that waits.
void watchdog_feed(void);
