#include "core/batch.h"

#include "board/watchdog.h"
#include "bus/signals.h"
#include "core/bytes.h"
#include "core/operations.h"
#include "core/power.h"

// Checks all that the table can tell, so that a refused operation has touched no pin.
static status run_one(const uint8_t **next, uint16_t left, uint8_t *body, uint16_t *used) {
  const uint8_t *arguments = *next + 1;
  const operation *op = operation_find(**next);
  left--;
  if (!op || left < op->arguments) {
    return STATUS_MALFORMED;
  }
  uint16_t size = op->arguments;
  if (op->count_at != UNCOUNTED) {
    uint16_t count = get_u16(arguments + op->count_at);
    if (count > left - size) {
      return STATUS_MALFORMED;
    }
    size += count;
  }
  if (op->drives && !power_is_on(CHANNEL_LOGIC)) {
    return STATUS_UNPOWERED;
  }
  uint16_t result = op->result == AS_ASKED ? get_u16(arguments + size - 2) : op->result;
  if (result > LONGEST_REPLY - *used || !(op->buses & ON(signals_bus()))) {
    return STATUS_MALFORMED;
  }
  uint8_t *out = body + *used;
  *next = arguments + size;
  *used += result;
  return op->run(arguments, out);
}

status batch_run(const uint8_t *operations, uint16_t length, uint8_t *body, uint16_t *body_length) {
  const uint8_t *end = operations + length;
  uint16_t used = 0;
  uint8_t code = 0;
  status outcome = STATUS_DONE;
  while (!power_watch() && outcome == STATUS_DONE && operations < end) {
    watchdog_feed();
    code = *operations;
    outcome = run_one(&operations, end - operations, body, &used);
  }
  // A trip cuts a measurement short, so it outranks whatever that operation said.
  status trip = power_take_trip(&code);
  if (trip != STATUS_DONE) {
    outcome = trip;
  }
  if (outcome != STATUS_DONE) {
    body[0] = code;
    used = 1;
  }
  *body_length = used;
  return outcome;
}
