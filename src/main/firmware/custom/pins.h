// The custom board's own pins. docs/custom-board.md gives the Arduino's names for them.
#pragma once

#include "board/pins.h"

// Its level shifters work one way, so each signal is driven on one pin and sensed on another.
PIN(DATA_SENSE, L, 0);
PIN(CONTROL_SENSE, K, 0);
PIN(DATA_RELEASE, G, 0);

// Each of these is the first of three pins in a row, for channels 0 to 2.
PIN(SWITCH, H, 3);
PIN(BYPASS, E, 3);
PIN(ALERT, B, 4);
