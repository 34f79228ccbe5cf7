#include <avr_uart.h>
#include <pty.h>
#include <sim_cycle_timers.h>
#include <stdlib.h>
#include <unistd.h>

#include "simulator.h"

// Ten bits at 1,000,000 baud.
#define CYCLES_A_BYTE 160
// The data register's two, and the shift register.
#define BYTES_HELD 3

enum { UCSR0A = 0xC0, UCSR0C = 0xC2, UBRR0L = 0xC4, UBRR0H, UDR0, U2X0 = 0x02, FORMAT_8N1 = 0x06 };

static int master;
static avr_uart_t *uart;
static uint8_t input[1 << 16], output[1 << 16];
static size_t input_next, input_count, output_count;

static unsigned bytes_unread(void) {
  return (uart->input.write - uart->input.read) & (uart_fifo_fifo_size - 1);
}

static void sent(avr_irq_t *irq, uint32_t byte, void *nothing) {
  (void)irq;
  (void)nothing;
  output[output_count++ % sizeof output] = byte;
}

// At the line's own pace: there is no flow control, so firmware that lags loses bytes.
static avr_cycle_count_t arrive(avr_t *unused, avr_cycle_count_t when, void *nothing) {
  (void)unused;
  (void)nothing;
  if (bytes_unread() < BYTES_HELD) {
    avr_raise_irq(uart->io.irq + UART_IRQ_INPUT, input[input_next]);
  } else {
    tell("complain the UART was overrun");
  }
  return ++input_next < input_count ? when + CYCLES_A_BYTE : 0;
}

int serial_init(void) {
  int slave;
  char name[64];
  struct termios raw = {0};
  cfmakeraw(&raw);
  raw.c_cflag |= CREAD;
  cfsetspeed(&raw, B1000000);
  if (openpty(&master, &slave, name, &raw, NULL) != 0) {
    abort();
  }
  uart = avr->io[AVR_DATA_TO_IO(UDR0)].r.param;
  uart->flags = 0;
  avr_irq_register_notify(uart->io.irq + UART_IRQ_OUTPUT, sent, NULL);
  tell("port %s", name);
  return master;
}

bool serial_drained(void) { return input_next == input_count && bytes_unread() == 0; }

void serial_deliver(void) {
  if (write(master, output, output_count) != (ssize_t)output_count) {
    abort();
  }
  output_count = 0;
}

// The boot loader listens at 115,200 baud, where a whole hello lasts about as long as one byte.
void serial_take_garbled(int count) {
  if (read(master, input, count) > 0) {
    avr_raise_irq(uart->io.irq + UART_IRQ_INPUT, input[0]);
  }
}

void serial_take_input(void) {
  int divisor = (avr->data[UBRR0H] << 8 | avr->data[UBRR0L]) + 1;
  if (10 * divisor * (avr->data[UCSR0A] & U2X0 ? 8 : 16) != CYCLES_A_BYTE ||
      avr->data[UCSR0C] != FORMAT_8N1) {
    tell("complain the UART is not at 1,000,000 baud, 8N1");
  }
  // simavr counts a parity bit even where there is none.
  uart->cycles_per_byte = CYCLES_A_BYTE;
  ssize_t count = read(master, input, sizeof input);
  if (count > 0) {
    input_next = 0;
    input_count = count;
    avr_cycle_timer_register(avr, 1, arrive, NULL);
  }
}
