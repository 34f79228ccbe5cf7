// Flags, escapes and the CRC.
#pragma once

#include <stdint.h>

typedef enum { FRAME_NONE, FRAME_SOUND, FRAME_DAMAGED } frame_event;

frame_event frame_receive(uint8_t byte);

// The content of a sound frame. It lasts until the next call of frame_receive.
const uint8_t *frame_content(uint16_t *length);

// Drops what has come in unheard, and the rest of the frame that it belongs to.
void frame_drop_backlog(void);

void frame_send(const uint8_t *content, uint16_t length);
