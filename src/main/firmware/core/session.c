#include "core/session.h"

#include <string.h>

#include "board/clock.h"
#include "board/fixture.h"
#include "board/model.h"
#include "bus/signals.h"
#include "core/batch.h"
#include "core/bytes.h"
#include "core/power.h"

#define QUIET_MICROS 5000000UL

enum { KIND_HELLO = 0x01, KIND_BATCH = 0x02, KIND_DAMAGED = 0x7F, KIND_REPLY = 0x80 };

static bool open, host_was_quiet;
static uint16_t last_sequence;
static uint32_t replied_at;

// Only a batch's reply is made here, so that noise or a stray frame cannot spoil it for a retry.
static uint8_t kept[REPLY_HEAD + LONGEST_REPLY];
static uint16_t kept_length;

static void put_head(uint8_t *reply, uint8_t kind, uint16_t sequence, status outcome) {
  reply[0] = kind | KIND_REPLY;
  put_u16(reply + 1, sequence);
  reply[3] = outcome;
  reply[4] = fixture_seated();
  put_u32(reply + 5, clock_micros());
}

static void refuse(uint8_t kind, uint16_t sequence, status outcome) {
  uint8_t reply[REPLY_HEAD + 1];
  put_head(reply, kind, sequence, outcome);
  reply[REPLY_HEAD] = kind;
  frame_send(reply, REPLY_HEAD + (outcome == STATUS_MALFORMED));
}

static void hello(uint16_t sequence) {
  power_shut_down();
  power_take_trip(&(uint8_t){0});
  signals_choose(BUS_NONE, false);
  open = true;
  host_was_quiet = false;
  last_sequence = sequence;
  kept_length = 0;

  uint8_t reply[REPLY_HEAD + 7 + sizeof MODEL_NAME - 1];
  uint8_t *body = reply + REPLY_HEAD;
  put_head(reply, KIND_HELLO, sequence, STATUS_DONE);
  body[0] = PROTOCOL_VERSION;
  put_u16(body + 1, MODEL_CAPABILITIES);
  put_u16(body + 3, LONGEST_REQUEST);
  put_u16(body + 5, LONGEST_REPLY);
  memcpy(body + 7, MODEL_NAME, sizeof MODEL_NAME - 1);
  frame_send(reply, sizeof reply);
}

static void batch(uint16_t sequence, const uint8_t *body, uint16_t length) {
  if (open && sequence == (uint16_t)(last_sequence + 1)) {
    uint16_t result_length = 0;
    status outcome = host_was_quiet ? STATUS_HOST_QUIET
                                    : batch_run(body, length, kept + REPLY_HEAD, &result_length);
    put_head(kept, KIND_BATCH, sequence, outcome);
    kept_length = REPLY_HEAD + result_length;
    last_sequence = sequence;
    // An impatient host's repeat has overflowed the port's buffer. Answering it as damaged would
    // bring a repeat of the next batch, and so on without end.
    frame_drop_backlog();
  }
  if (kept_length > 0 && sequence == last_sequence) {
    frame_send(kept, kept_length);
  } else {
    refuse(KIND_BATCH, sequence, STATUS_OUT_OF_SEQUENCE);
  }
}

void session_answer(frame_event event) {
  uint16_t length;
  const uint8_t *request = frame_content(&length);
  if (event != FRAME_SOUND || length < REQUEST_HEAD) {
    // Noise is no sign of a host, so it does not put off the shut-down.
    refuse(KIND_DAMAGED, 0, STATUS_DONE);
    return;
  }
  uint16_t sequence = get_u16(request + 1);
  if (request[0] == KIND_HELLO) {
    hello(sequence);
  } else if (request[0] == KIND_BATCH) {
    batch(sequence, request + REQUEST_HEAD, length - REQUEST_HEAD);
  } else {
    refuse(request[0], sequence, STATUS_MALFORMED);
  }
  replied_at = clock_micros();
}

void session_watch(void) {
  power_watch();
  if (power_is_on(CHANNEL_LOGIC) && clock_micros() - replied_at >= QUIET_MICROS) {
    power_shut_down();
    host_was_quiet = true;
  }
}
