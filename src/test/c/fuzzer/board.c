#include "board/clock.h"
#include "board/fixture.h"
#include "board/supply.h"
#include "board/trips.h"
#include "board/uart.h"
#include "board/watchdog.h"
#include "bus/i2c.h"
#include "bus/parallel.h"
#include "bus/signals.h"
#include "bus/spi.h"
#include "custom/meter.h"
#include "custom/opt4048.h"
#include "fuzzer.h"

fake_board board;
static bus_kind chosen = BUS_NONE;
static bool signals_up, selected;

static bool mishap(void) { return board.mishap_odds && below(board.mishap_odds) == 0; }

void uart_send(uint8_t byte) {
  CHECK(board.sent_count < sizeof board.sent);
  CHECK(!selected);
  CHECK(board.connected & 1 || (!board.connected && !signals_up));
  board.sent[board.sent_count++] = byte;
}

bool uart_waiting(void) { return board.backlog > 0; }

uint8_t uart_take(void) { return board.backlog--; }

bool fixture_seated(void) { return true; }

uint32_t clock_micros(void) { return board.micros; }

void clock_wait(uint32_t micros) {
  CHECK(micros <= 2000000);
  board.micros += micros;
  if (mishap()) {
    uint8_t guilty = board.connected & 1 << below(CHANNELS);
    board.connected &= ~guilty;
    board.tripped |= guilty;
  }
}

bool clock_wait_unless_tripped(uint32_t micros) {
  clock_wait(micros);
  return !board.tripped;
}

void watchdog_feed(void) {}

bool supply_set_signal_level(uint16_t millivolts) {
  CHECK(millivolts == 0 || (millivolts <= 5500 && (board.connected & 1)));
  return !mishap();
}

bool supply_on(uint8_t channel, uint16_t millivolts, uint16_t limit) {
  (void)limit;
  CHECK(channel < 3 && millivolts >= 1500 && millivolts <= (channel == 2 ? 9000 : 5500));
  if (mishap()) {
    return false;
  }
  if (!(board.connected & 1 << channel)) {
    CHECK(channel == 0 ? !signals_up : board.connected & 1);
    board.connected |= 1 << channel;
  }
  return clock_wait_unless_tripped(5000);
}

void supply_off(uint8_t channels) {
  CHECK(channels > 0 && channels < 8);
  CHECK(!(channels & 1) || (board.connected <= 1 && !signals_up));
  board.connected &= ~channels;
}

bool supply_take_over_voltage(uint8_t channel) {
  CHECK(board.tripped & 1 << channel);
  return below(2);
}

uint8_t trips_noted(void) { return board.tripped; }

void trips_forget(void) { board.tripped = 0; }

bool meter_nanoamps(uint8_t channel, int32_t *nanoamps) {
  CHECK(channel < 3);
  *nanoamps = -1;
  return clock_wait_unless_tripped(17000) && !mishap();
}

bool supply_millivolts(uint8_t channel, uint16_t *millivolts) {
  CHECK(channel < 3);
  *millivolts = 0x7E7D;
  return !mishap();
}

bool opt4048_measure(light_reading *reading) {
  *reading = (light_reading){60, 0.3f, 0.3f};
  return !mishap();
}

void signals_choose(bus_kind bus, bool powered) {
  CHECK(bus <= BUS_NONE);
  chosen = bus;
  if (powered) {
    signals_idle();
  }
}

bus_kind signals_bus(void) { return chosen; }

void signals_idle(void) {
  CHECK(board.connected & 1);
  signals_up = true;
}

void signals_low(void) { signals_up = false; }

void signals_hold_reset(bool held) { CHECK(held || (board.connected & 1)); }

uint32_t signals_test(void) {
  CHECK(board.connected & 1);
  return 0;
}

static uint8_t drive(bus_kind bus, uint32_t what) {
  CHECK(chosen == bus && signals_up && (board.connected & 1));
  board.bus_hash = board.bus_hash * 31 + what + 1;
  return 0x7E;
}

void parallel_set_timing(const bus_timing *timing) { (void)timing; }

void parallel_write(bool rs, uint8_t lines) { drive(BUS_PARALLEL, rs << 8 | lines); }

uint8_t parallel_read(bool rs) { return drive(BUS_PARALLEL, 0x200 | rs); }

void spi_set_timing(const bus_timing *timing) { (void)timing; }

void spi_select(spi_chip chip, bool dc) {
  drive(BUS_SPI, 0x100 | chip << 1 | dc);
  selected = true;
}

void spi_send(const uint8_t *bytes, uint8_t count) {
  while (count--) {
    drive(BUS_SPI, *bytes++);
  }
}

void spi_receive(uint8_t *bytes, uint8_t count) {
  while (count--) {
    *bytes++ = drive(BUS_SPI, 0);
  }
}

void spi_deselect(void) { selected = false; }

void i2c_set_timing(const bus_timing *timing) { (void)timing; }

void i2c_start(void) { selected = drive(BUS_I2C, 0x100); }

bool i2c_send(uint8_t byte) { return drive(BUS_I2C, byte); }

uint8_t i2c_receive_last(void) { return drive(BUS_I2C, 0x200); }

void i2c_stop(void) { selected = false; }
