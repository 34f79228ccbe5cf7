// Hellos, sequence numbers, the kept reply, and the watch for a quiet host.
#pragma once

#include "core/frame.h"

// Replies to the frame just received.
void session_answer(frame_event event);

// Shuts down after a trip or a quiet host. Call it whenever the processor wakes.
void session_watch(void);
