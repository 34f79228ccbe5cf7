#include "core/frame.h"

#include <stdbool.h>

#include "board/uart.h"
#include "core/bytes.h"
#include "core/crc32.h"
#include "core/protocol.h"

#define FLAG 0x7E
#define ESCAPE 0x7D
#define FLIP 0x20
#define CRC_SIZE 4

static uint8_t received[REQUEST_HEAD + LONGEST_REQUEST + CRC_SIZE];
static uint16_t count, content_length;
static bool escaped, damaged, dropping;

static frame_event finish(void) {
  uint16_t length = count;
  bool broken = damaged || escaped;
  count = 0;
  damaged = escaped = false;
  if (broken) {
    return FRAME_DAMAGED;
  }
  if (length < CRC_SIZE) {
    return length == 0 ? FRAME_NONE : FRAME_DAMAGED;
  }
  content_length = length - CRC_SIZE;
  bool sound = crc32_add(0, received, content_length) == get_u32(received + content_length);
  return sound ? FRAME_SOUND : FRAME_DAMAGED;
}

frame_event frame_receive(uint8_t byte) {
  if (dropping) {
    dropping = byte != FLAG;
    return FRAME_NONE;
  }
  if (byte == FLAG) {
    return finish();
  }
  if (escaped) {
    escaped = false;
    byte ^= FLIP;
    damaged |= byte != FLAG && byte != ESCAPE;
  } else if (byte == ESCAPE) {
    escaped = true;
    return FRAME_NONE;
  }
  if (count < sizeof received) {
    received[count++] = byte;
  } else {
    damaged = true;
  }
  return FRAME_NONE;
}

const uint8_t *frame_content(uint16_t *length) {
  *length = content_length;
  return received;
}

void frame_drop_backlog(void) {
  for (uint8_t left = UINT8_MAX; left > 0 && uart_waiting(); left--) {
    uart_take();
    dropping = true;
  }
}

static void send_escaped(const uint8_t *bytes, uint16_t length) {
  while (length--) {
    uint8_t byte = *bytes++;
    if (byte == FLAG || byte == ESCAPE) {
      uart_send(ESCAPE);
      byte ^= FLIP;
    }
    uart_send(byte);
  }
}

void frame_send(const uint8_t *content, uint16_t length) {
  uint8_t crc[CRC_SIZE];
  put_u32(crc, crc32_add(0, content, length));
  uart_send(FLAG);
  send_escaped(content, length);
  send_escaped(crc, CRC_SIZE);
  uart_send(FLAG);
}
