#include "board/uart.h"

#include <avr/interrupt.h>

#include "board/model.h"

// The indices wrap by themselves.
static volatile uint8_t ring[256];
static volatile uint8_t head, tail;

// A byte that finds the ring full is dropped, and its frame then fails the CRC.
ISR(USART0_RX_vect) {
  uint8_t at = head;
  ring[at++] = UDR0;
  if (at != tail) {
    head = at;
  }
}

void uart_init(void) {
  UCSR0A = _BV(U2X0);
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UBRR0 = F_CPU / 8 / MODEL_BAUD - 1;
  UCSR0B = _BV(RXCIE0) | _BV(RXEN0) | _BV(TXEN0);
}

bool uart_waiting(void) { return head != tail; }

uint8_t uart_take(void) {
  uint8_t at = tail;
  uint8_t byte = ring[at];
  tail = at + 1;
  return byte;
}

void uart_send(uint8_t byte) {
  loop_until_bit_is_set(UCSR0A, UDRE0);
  UDR0 = byte;
}
