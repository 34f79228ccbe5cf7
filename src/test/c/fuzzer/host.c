#include "host.h"

#include <string.h>

#include "core/protocol.h"
#include "core/session.h"

reply last_reply;

void add(bytes *to, uint32_t value, int size) {
  for (; size > 0; size--, value >>= 8) {
    CHECK(to->count < sizeof to->at);
    to->at[to->count++] = value;
  }
}

void add_random(bytes *to, size_t count) {
  while (count--) {
    add(to, below(4) ? below(256) : 0x7D + below(2), 1);
  }
}

static uint32_t crc_of(const uint8_t *at, size_t count) {
  uint32_t crc = 0xFFFFFFFF;
  for (size_t bit = 0; bit < 8 * count; bit++) {
    crc = crc >> 1 ^ ((crc ^ at[bit / 8] >> bit % 8) & 1 ? 0xEDB88320 : 0);
  }
  return ~crc;
}

void encode(const bytes *content, bytes *wire) {
  bytes whole = *content;
  add(&whole, crc_of(content->at, content->count), 4);
  wire->count = 0;
  add(wire, 0x7E, 1);
  for (size_t i = 0; i < whole.count; i++) {
    uint8_t byte = whole.at[i];
    add(wire,
        byte == 0x7E   ? 0x5E7D
        : byte == 0x7D ? 0x5D7D
                       : byte,
        byte == 0x7E || byte == 0x7D ? 2 : 1);
  }
  add(wire, 0x7E, 1);
}

void encode_request(uint8_t kind, uint16_t sequence, const bytes *body, bytes *wire) {
  bytes content = {.count = 0};
  add(&content, kind | sequence << 8, 3);
  for (size_t i = 0; body && i < body->count; i++) {
    add(&content, body->at[i], 1);
  }
  encode(&content, wire);
}

static void take_reply(void) {
  bytes content = {.count = 0}, again;
  for (size_t i = 1; i + 1 < board.sent_count; i++) {
    add(&content, board.sent[i] == 0x7D ? board.sent[++i] ^ 0x20 : board.sent[i], 1);
  }
  CHECK(content.count >= 9 + 4 && content.count <= 9 + LONGEST_REPLY + 4);
  content.count -= 4;
  encode(&content, &again);
  CHECK(again.count == board.sent_count && !memcmp(again.at, board.sent, again.count));

  last_reply.kind = content.at[0];
  last_reply.sequence = content.at[1] | content.at[2] << 8;
  last_reply.status = content.at[3];
  last_reply.body.count = content.count - 9;
  memcpy(last_reply.body.at, content.at + 9, last_reply.body.count);
  static const size_t BODY_BY_STATUS[] = {0, 0, 1, 1, 0, 1, 1, 1};
  CHECK(last_reply.kind >= 0x80 && last_reply.status <= 7);
  CHECK(last_reply.status == 0 || last_reply.body.count == BODY_BY_STATUS[last_reply.status]);
}

int feed(const bytes *wire) {
  int replies = 0;
  for (size_t i = 0; i < wire->count; i++) {
    frame_event event = frame_receive(wire->at[i]);
    if (event != FRAME_NONE) {
      board.sent_count = 0;
      session_answer(event);
      take_reply();
      session_watch();
      replies++;
    }
  }
  return replies;
}

int request(uint8_t kind, uint16_t sequence, const bytes *body) {
  bytes wire;
  encode_request(kind, sequence, body, &wire);
  CHECK(feed(&wire) == 1);
  CHECK(last_reply.kind == (kind | 0x80) && last_reply.sequence == sequence);
  return last_reply.status;
}

static void add_counted(bytes *to) {
  size_t count = below(8) ? below(6) : below(200);
  add(to, count, 2);
  add_random(to, count);
}

static size_t add_bus_operation(bytes *to, int bus) {
  if (bus == 0) {
    uint8_t code = 0x10 + below(4);
    add(to, code, 1);
    add_random(to, code < 0x12);
    return code >= 0x12;
  }
  uint8_t code = bus == 1 ? 0x20 + below(3) : 0x30 + below(2);
  size_t asked = below(150);
  add(to, code, 1);
  if (code == 0x21 || code == 0x22) {
    add_counted(to);
    add(to, asked, 2);
    return code == 0x21 ? asked : 4;
  }
  add(to, below(code == 0x20 ? 2 : 0x80), 1);
  if (code != 0x31) {
    add_counted(to);
  }
  return bus == 2;
}

size_t add_operation(bytes *to, int bus) {
  switch (below(16)) {
    case 0:
      add(to, 0x01, 1);
      add(to, below(2000001), 4);
      return 0;
    case 1:
      add(to, 0x02 | below(3) << 8, 2);
      add(to, 1500 + below(4001), 2);
      add_random(to, 2);
      return 0;
    case 2:
      add(to, 0x03 | (1 + below(2)) << 8, 2);
      return 0;
    case 3:
      add(to, 0x04 | below(3) << 8, 2);
      return 4;
    case 4:
      add(to, 0x05 | below(3) << 8, 2);
      return 2;
    case 5:
      add(to, 0x06, 1);
      return 12;
    case 6:
      add(to, bus == 0 ? 0x40 : 0x07 | below(0x10000) << 8, bus == 0 ? 1 : 3);
      return bus == 0 ? 4 : 0;
    default:
      return add_bus_operation(to, bus);
  }
}

uint16_t power_up(int bus) {
  // Often where the number wraps.
  uint16_t sequence = below(2) ? below(0x10000) : 0xFFFF - below(3);
  bytes body = {.count = 0};
  add(&body, 0x08 | bus << 8, 2);
  add_random(&body, 12);
  add(&body, 0x02, 2);
  add(&body, 3000 | 100 << 16, 4);
  CHECK(request(1, sequence, NULL) == 0);
  CHECK(request(2, sequence + 1, &body) == 0);
  return sequence + 2;
}
