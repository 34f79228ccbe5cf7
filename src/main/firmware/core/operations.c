#include "core/operations.h"

#include <string.h>

#include "board/clock.h"
#include "board/supply.h"
#include "board/trips.h"
#include "board/watchdog.h"
#include "bus/i2c.h"
#include "bus/parallel.h"
#include "bus/signals.h"
#include "bus/spi.h"
#include "core/bytes.h"
#include "core/crc32.h"
#include "core/power.h"

#if RELAY_JIG
#include "relay/sense.h"
#else
#include "custom/meter.h"
#include "custom/opt4048.h"
#endif

#define LONGEST_WAIT 2000000UL
#define HIGHEST_ADDRESS 0x7F
// A long transfer looks for a trip after each so many bytes.
#define CHUNK 64

#define OPERATION(name)                                         \
  static status name(const uint8_t *in __attribute__((unused)), \
                     uint8_t *out __attribute__((unused)))

static status measured(bool answered) { return answered ? STATUS_DONE : STATUS_NO_INSTRUMENT; }

static uint8_t chunk_of(uint16_t left) {
  watchdog_feed();
  return trips_noted() ? 0 : left < CHUNK ? left : CHUNK;
}

OPERATION(wait) {
  if (get_u32(in) > LONGEST_WAIT) {
    return STATUS_MALFORMED;
  }
  clock_wait_unless_tripped(get_u32(in));
  return STATUS_DONE;
}

OPERATION(rail_on) { return power_on(in[0], get_u16(in + 1), get_u16(in + 3)); }

OPERATION(rail_off) {
  if (in[0] >= CHANNELS) {
    return STATUS_MALFORMED;
  }
  power_off(in[0]);
  return STATUS_DONE;
}

OPERATION(voltage) {
  if (in[0] >= CHANNELS) {
    return STATUS_MALFORMED;
  }
  uint16_t millivolts = 0;
  bool answered = supply_millivolts(in[0], &millivolts);
  put_u16(out, millivolts);
  return measured(answered);
}

#if RELAY_JIG
OPERATION(adaptor) {
  put_u32(out, sense_adaptor_ohms());
  return STATUS_DONE;
}
#else
OPERATION(current) {
  if (in[0] >= CHANNELS) {
    return STATUS_MALFORMED;
  }
  int32_t nanoamps = 0;
  bool answered = meter_nanoamps(in[0], &nanoamps);
  put_u32(out, nanoamps);
  return measured(answered);
}

OPERATION(light) {
  light_reading reading = {0};
  bool answered = opt4048_measure(&reading);
  // The processor's floats are already little-endian IEEE 754.
  memcpy(out, &reading, sizeof reading);
  return measured(answered);
}
#endif

OPERATION(reset) {
  signals_hold_reset(true);
  clock_wait_unless_tripped(get_u16(in));
  signals_hold_reset(trips_noted());
  return STATUS_DONE;
}

OPERATION(choose_bus) {
  if (in[0] >= BUS_NONE) {
    return STATUS_MALFORMED;
  }
  bus_timing timing = {get_u16(in + 1), get_u16(in + 3), get_u16(in + 5),
                       get_u16(in + 7), get_u16(in + 9), get_u16(in + 11)};
  if (in[0] == BUS_PARALLEL) {
    parallel_set_timing(&timing);
  } else if (in[0] == BUS_SPI) {
    spi_set_timing(&timing);
  } else {
    i2c_set_timing(&timing);
  }
  signals_choose(in[0], power_is_on(CHANNEL_LOGIC));
  return STATUS_DONE;
}

OPERATION(shut_down) {
  power_shut_down();
  return STATUS_DONE;
}

OPERATION(write_command) {
  parallel_write(false, in[0]);
  return STATUS_DONE;
}

OPERATION(write_data) {
  parallel_write(true, in[0]);
  return STATUS_DONE;
}

OPERATION(read_status) {
  out[0] = parallel_read(false);
  return STATUS_DONE;
}

OPERATION(read_data) {
  out[0] = parallel_read(true);
  return STATUS_DONE;
}

// Sends `n:u16 bytes`, and returns what follows them.
static const uint8_t *send_counted(const uint8_t *counted) {
  const uint8_t *bytes = counted + 2;
  const uint8_t *end = bytes + get_u16(counted);
  for (uint8_t size; (size = chunk_of(end - bytes)) > 0; bytes += size) {
    spi_send(bytes, size);
  }
  return end;
}

OPERATION(display_write) {
  if (in[0] > 1) {
    return STATUS_MALFORMED;
  }
  spi_select(SPI_DISPLAY, in[0]);
  send_counted(in + 1);
  spi_deselect();
  return STATUS_DONE;
}

OPERATION(rom_read) {
  spi_select(SPI_FONT_ROM, false);
  uint16_t left = get_u16(send_counted(in));
  for (uint8_t size; (size = chunk_of(left)) > 0; left -= size, out += size) {
    spi_receive(out, size);
  }
  spi_deselect();
  return STATUS_DONE;
}

OPERATION(rom_crc) {
  uint8_t chunk[CHUNK];
  uint32_t crc = 0;
  spi_select(SPI_FONT_ROM, false);
  uint16_t left = get_u16(send_counted(in));
  for (uint8_t size; (size = chunk_of(left)) > 0; left -= size) {
    spi_receive(chunk, size);
    crc = crc32_add(crc, chunk, size);
  }
  spi_deselect();
  put_u32(out, crc);
  return STATUS_DONE;
}

OPERATION(transfer_out) {
  if (in[0] > HIGHEST_ADDRESS) {
    return STATUS_MALFORMED;
  }
  i2c_start();
  bool acknowledged = i2c_send(in[0] << 1);
  const uint8_t *bytes = in + 3;
  for (uint16_t left = get_u16(in + 1); left > 0 && !trips_noted(); left--) {
    watchdog_feed();
    acknowledged &= i2c_send(*bytes++);
  }
  i2c_stop();
  out[0] = acknowledged;
  return STATUS_DONE;
}

OPERATION(transfer_in) {
  if (in[0] > HIGHEST_ADDRESS) {
    return STATUS_MALFORMED;
  }
  i2c_start();
  out[0] = i2c_send(in[0] << 1 | 1) ? i2c_receive_last() : 0xFF;
  i2c_stop();
  return STATUS_DONE;
}

OPERATION(test_pins) {
  put_u32(out, signals_test());
  return STATUS_DONE;
}

#define ANY 0xFF

// The most frequent come first.
static const operation OPERATIONS[] = {
    {0x01, 4, UNCOUNTED, 0, ANY, false, wait},
    {0x11, 1, UNCOUNTED, 0, ON(BUS_PARALLEL), true, write_data},
    {0x10, 1, UNCOUNTED, 0, ON(BUS_PARALLEL), true, write_command},
    {0x13, 0, UNCOUNTED, 1, ON(BUS_PARALLEL), true, read_data},
    {0x12, 0, UNCOUNTED, 1, ON(BUS_PARALLEL), true, read_status},
    {0x20, 3, 1, 0, ON(BUS_SPI), true, display_write},
    {0x21, 4, 0, AS_ASKED, ON(BUS_SPI), true, rom_read},
    {0x22, 4, 0, 4, ON(BUS_SPI), true, rom_crc},
    {0x30, 3, 1, 1, ON(BUS_I2C), true, transfer_out},
    {0x31, 1, UNCOUNTED, 1, ON(BUS_I2C), true, transfer_in},
    {0x02, 5, UNCOUNTED, 0, ANY, false, rail_on},
    {0x03, 1, UNCOUNTED, 0, ANY, false, rail_off},
    {0x05, 1, UNCOUNTED, 2, ANY, false, voltage},
    {0x07, 2, UNCOUNTED, 0, ON(BUS_SPI) | ON(BUS_I2C), true, reset},
    {0x08, 13, UNCOUNTED, 0, ANY, false, choose_bus},
    {0x09, 0, UNCOUNTED, 0, ANY, false, shut_down},
    {0x40, 0, UNCOUNTED, 4, ANY, true, test_pins},
#if RELAY_JIG
    {0x0A, 0, UNCOUNTED, 4, ANY, false, adaptor},
#else
    {0x04, 1, UNCOUNTED, 4, ANY, false, current},
    {0x06, 0, UNCOUNTED, sizeof(light_reading), ANY, false, light},
#endif
};

const operation *operation_find(uint8_t code) {
  const operation *end = OPERATIONS + sizeof OPERATIONS / sizeof *OPERATIONS;
  for (const operation *op = OPERATIONS; op < end; op++) {
    if (op->code == code) {
      return op;
    }
  }
  return NULL;
}
