// The serial port to the host.
#pragma once

#include <stdbool.h>
#include <stdint.h>

void uart_init(void);
bool uart_waiting(void);

// Only when a byte is waiting.
uint8_t uart_take(void);

void uart_send(uint8_t byte);
