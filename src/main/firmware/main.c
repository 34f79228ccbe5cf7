// The jig of docs/protocol.md, on the wiring of docs/jig-hardware.md or docs/custom-board.md.
#include <avr/interrupt.h>
#include <avr/sleep.h>

#include "board/clock.h"
#include "board/fixture.h"
#include "board/supply.h"
#include "board/trips.h"
#include "board/uart.h"
#include "board/watchdog.h"
#include "bus/signals.h"
#include "core/crc32.h"
#include "core/frame.h"
#include "core/session.h"

// A byte, a trip or a timer ends the sleep.
static void rest(void) {
  cli();
  if (!uart_waiting() && !trips_noted()) {
    fixture_show_busy(false);
    // The instruction after sei always runs first, so no interrupt can slip in before the sleep.
    sei();
    sleep_cpu();
    fixture_show_busy(true);
  }
  sei();
}

int main(void) {
  watchdog_init();
  fixture_init();
  signals_init();
  clock_init();
  crc32_init();
  set_sleep_mode(SLEEP_MODE_IDLE);
  sleep_enable();
  sei();
  supply_init();
  uart_init();

  for (;;) {
    // Bounded, so that an endless stream of noise cannot keep the safety checks from running.
    for (uint8_t turn = UINT8_MAX; turn > 0 && uart_waiting(); turn--) {
      frame_event event = frame_receive(uart_take());
      if (event != FRAME_NONE) {
        session_answer(event);
        break;
      }
    }
    session_watch();
    watchdog_feed();
    rest();
  }
}
