// Usage: fuzzer PROPERTY SEED CASES
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/batch.h"
#include "core/crc32.h"
#include "core/frame.h"
#include "core/session.h"
#include "host.h"

static uint64_t state;
static long seed, current_case;
static long statuses_seen[8];

void failed(const char *file, int line, const char *condition) {
  printf("%s:%d: not true: %s (seed %ld, case %ld)\n", file, line, condition, seed, current_case);
  exit(1);
}

uint32_t below(uint32_t bound) {
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (state >> 32) * bound >> 32;
}

static size_t add_operations(bytes *to, int bus) {
  size_t results = 0;
  for (int left = 1 + below(10); left > 0; left--) {
    results += add_operation(to, bus);
  }
  return results;
}

static void any_content_survives_framing_after_any_noise(void) {
  bytes noise = {.count = 0}, content = {.count = 0}, wire;
  size_t longest = REQUEST_HEAD + LONGEST_REQUEST;
  add_random(&noise, below(50));
  add_random(&content, below(4) ? below(40) : longest - 2 + below(5));
  encode(&content, &wire);
  for (size_t i = 0; i < noise.count; i++) {
    frame_receive(noise.at[i]);
  }
  frame_receive(wire.at[0]);
  for (size_t i = 1; i + 1 < wire.count; i++) {
    CHECK(frame_receive(wire.at[i]) == FRAME_NONE);
  }
  CHECK(frame_receive(0x7E) == (content.count > longest ? FRAME_DAMAGED : FRAME_SOUND));
  uint16_t length;
  const uint8_t *decoded = frame_content(&length);
  CHECK(content.count > longest ||
        (length == content.count && !memcmp(decoded, content.at, length)));
}

static void a_damaged_frame_is_never_run(void) {
  int bus = below(3);
  uint16_t sequence = power_up(bus);
  bytes body = {.count = 0}, wire;
  add_operations(&body, bus);
  encode_request(2, sequence, &body, &wire);
  size_t at = 1 + below(wire.count - 2);
  if (below(2) || wire.at[at] == 0x7D || wire.at[at - 1] == 0x7D) {
    wire.at[at] ^= 1 << below(8);
  } else {
    // An escape of a byte that needs none leaves the CRC right.
    memmove(wire.at + at + 1, wire.at + at, wire.count++ - at);
    wire.at[at] = 0x7D;
    wire.at[at + 1] ^= 0x20;
  }
  uint32_t before = board.bus_hash;
  CHECK(feed(&wire) >= 1);
  CHECK(last_reply.kind == 0xFF && last_reply.sequence == 0 && last_reply.status == 0);
  CHECK(board.bus_hash == before);
  CHECK(request(2, sequence, &body) == 0);
}

static void a_batch_runs_once_whatever_comes_between_its_repeats(void) {
  int bus = below(3);
  uint16_t sequence = power_up(bus);
  bytes body = {.count = 0}, first, noise = {{0x7E, 1, 2, 0x7E}, 4};
  size_t results = add_operations(&body, bus);
  CHECK(request(2, sequence, &body) == 0 && last_reply.body.count == results);
  first.count = board.sent_count;
  memcpy(first.at, board.sent, first.count);
  uint32_t before = board.bus_hash;

  board.micros += 1000;
  CHECK(feed(&noise) == 1);
  CHECK(request(3 + below(0x7C), sequence + 1, &body) == 2);
  CHECK(request(2, sequence + 2 + below(0xFFFE), &body) == 1);
  request(2, sequence, &body);
  CHECK(board.sent_count == first.count && !memcmp(board.sent, first.at, first.count));
  CHECK(board.bus_hash == before);
  CHECK(request(2, sequence + 1, NULL) == 0);
}

static void a_repeat_sent_during_a_batch_gets_no_reply(void) {
  uint16_t sequence = power_up(below(3));
  bytes rest = {{1, 2, 3, 0x7E}, below(2) ? 4 : 0};
  board.backlog = 1 + below(255);
  CHECK(request(2, sequence, NULL) == 0 && board.backlog == 0);
  CHECK(feed(&rest) == 0);
  CHECK(request(2, sequence + 1, NULL) == 0);
}

static void a_batch_stops_at_an_operation_that_is_cut_short(void) {
  int bus = below(3);
  bytes body = {.count = 0};
  add_operations(&body, bus);
  board.bus_hash = 0;
  CHECK(request(2, power_up(bus), &body) == 0);
  uint32_t whole = board.bus_hash;

  size_t start = body.count;
  while (body.count < start + 2) {
    body.count = start;
    add_operation(&body, bus);
  }
  body.count -= 1 + below(body.count - start - 1);
  board.bus_hash = 0;
  CHECK(request(2, power_up(bus), &body) == 2 && last_reply.body.at[0] == body.at[start]);
  CHECK(board.bus_hash == whole);
}

static void a_result_is_refused_only_if_it_would_not_fit(void) {
  bytes body = {.count = 0};
  size_t first = below(LONGEST_REPLY);
  size_t second = below(4) ? LONGEST_REPLY - first - 1 + below(3) : below(0x10000);
  add(&body, 0x21, 3);
  add(&body, first, 2);
  add(&body, 0x21, 3);
  add(&body, second, 2);
  CHECK(request(2, power_up(1), &body) == (first + second > LONGEST_REPLY ? 2 : 0));
}

static void only_a_sound_frame_puts_off_the_shut_down(void) {
  // Often where the clock wraps.
  board.micros = -below(10000000);
  uint16_t sequence = power_up(below(3));
  bytes noise = {{0x7E, 1, 2, 0x7E}, 4};
  board.micros += below(5000000);
  session_watch();
  CHECK(request(2, sequence++, NULL) == 0);
  board.micros += 4999999;
  feed(&noise);
  CHECK(board.connected == 1);
  board.micros++;
  session_watch();
  CHECK(board.connected == 0);
  CHECK(request(2, sequence, NULL) == 4 && request(2, sequence + 1, NULL) == 4);
}

static void mutate(bytes *body) {
  static const uint8_t TELLING[] = {0, 1, 2, 3, 7, 8, 9, 0x12, 0x21, 0x30, 0x41, 0x42, 0x80, 0xFF};
  for (int left = below(4); left > 0 && body->count > 0; left--) {
    size_t at = below(body->count);
    if (below(5) == 0) {
      body->count = at;
    } else {
      body->at[at] = below(2) ? below(256) : TELLING[below(sizeof TELLING)];
    }
  }
}

// In buffers of the exact size, so that the sanitizer sees one byte too many.
static void run_unframed(const bytes *body) {
  uint8_t *operations = malloc(body->count), *results = malloc(LONGEST_REPLY);
  uint16_t length;
  memcpy(operations, body->at, body->count);
  batch_run(operations, body->count, results, &length);
  CHECK(length <= LONGEST_REPLY);
  free(operations);
  free(results);
}

// The checks are the sanitizers', the fake board's, and those on each reply's form.
static void fuzz(void) {
  int bus = below(3);
  board.mishap_odds = 0;
  uint16_t sequence = power_up(bus);
  board.mishap_odds = 30;
  for (int left = below(12); left > 0; left--) {
    bytes body = {.count = 0}, wire;
    add_operations(&body, below(10) ? bus : (int)below(3));
    mutate(&body);
    // Last, as it goes behind the session's back.
    if (left == 1) {
      run_unframed(&body);
      break;
    }
    encode_request(below(20) ? 2 : below(256), below(20) ? sequence++ : below(0x10000), &body,
                   &wire);
    if (below(20) == 0) {
      mutate(&wire);
    }
    if (feed(&wire) > 0) {
      statuses_seen[last_reply.status]++;
      CHECK((last_reply.status != 3 && last_reply.status != 4 && last_reply.status != 7) ||
            board.connected == 0);
    }
    board.micros += below(40) ? 0 : 5000000;
    session_watch();
  }
  bytes flag = {{0x7E}, 1};
  feed(&flag);
  CHECK(request(1, 0, NULL) == 0 && board.connected == 0);
}

#define PROPERTY(name) \
  { #name, name }

static const struct {
  const char *name;
  void (*check)(void);
} PROPERTIES[] = {
    PROPERTY(any_content_survives_framing_after_any_noise),
    PROPERTY(a_damaged_frame_is_never_run),
    PROPERTY(a_batch_runs_once_whatever_comes_between_its_repeats),
    PROPERTY(a_repeat_sent_during_a_batch_gets_no_reply),
    PROPERTY(a_batch_stops_at_an_operation_that_is_cut_short),
    PROPERTY(a_result_is_refused_only_if_it_would_not_fit),
    PROPERTY(only_a_sound_frame_puts_off_the_shut_down),
    PROPERTY(fuzz),
};

int main(int count, char **arguments) {
  crc32_init();
  for (size_t i = 0; count == 4 && i < sizeof PROPERTIES / sizeof *PROPERTIES; i++) {
    if (!strcmp(arguments[1], PROPERTIES[i].name)) {
      state = seed = atol(arguments[2]);
      CHECK(request(2, 0, NULL) == 1 && request(2, 1, NULL) == 1);
      for (current_case = 0; current_case < atol(arguments[3]); current_case++) {
        PROPERTIES[i].check();
      }
      // A fuzzer that never got past the first check would pass too.
      for (int outcome = 0; PROPERTIES[i].check == fuzz && outcome < 8; outcome++) {
        CHECK(statuses_seen[outcome] > 0);
      }
      printf("%ld cases passed\n", current_case);
      return 0;
    }
  }
  printf("usage: fuzzer PROPERTY SEED CASES\n");
  return 2;
}
