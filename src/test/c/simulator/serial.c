// A pseudo-terminal carries bytes whatever its speed is set to, so the speed is given effect here.
#include <avr_uart.h>
#include <pty.h>
#include <sim_cycle_timers.h>
#include <stdlib.h>
#include <unistd.h>

#include "simulator.h"

#define CYCLES_A_BYTE (10 * HERTZ / baud)
#define LOADER_BAUD 115200
// The data register's two, and the shift register.
#define BYTES_HELD 3

enum { UCSR0A = 0xC0, UCSR0C = 0xC2, UBRR0L = 0xC4, UBRR0H, UDR0, U2X0 = 0x02, FORMAT_8N1 = 0x06 };

static int master;
static avr_uart_t *uart;
static uint8_t input[1 << 17], output[1 << 16], wire[1 << 17];
static int baud;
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
  baud = jig->baud;
  char name[64];
  struct termios raw = {0};
  cfmakeraw(&raw);
  raw.c_cflag |= CREAD;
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

static int level(const uint8_t *bytes, size_t count, double time) {
  size_t byte = time / 10, bit = (size_t)time % 10;
  return byte >= count || bit == 9 || (bit > 0 && (bytes[byte] >> (bit - 1) & 1));
}

// What a receiver makes of bytes sent without a pause: it waits for a falling edge, and then looks
// at the middle of each of its own bits. Time is in the sender's bits.
static size_t receive(const uint8_t *bytes, size_t count, int sent_at, int heard_at, uint8_t *out) {
  double bit = (double)sent_at / heard_at;
  size_t heard = 0;
  for (size_t edge = 0; edge < 10 * count && heard < sizeof wire; edge++) {
    if (!level(bytes, count, edge) && (edge == 0 || level(bytes, count, edge - 1))) {
      out[heard] = 0;
      for (int i = 0; i < 8; i++) {
        out[heard] |= level(bytes, count, edge + (1.5 + i) * bit) << i;
      }
      heard++;
      edge += 9.5 * bit;
    }
  }
  return heard;
}

void serial_deliver(void) {
  size_t count = receive(output, output_count, baud, terminal_baud(master), wire);
  if (write(master, wire, count) != (ssize_t)count) {
    abort();
  }
  output_count = 0;
}

static void take(int most) {
  // simavr counts a parity bit even where there is none.
  uart->cycles_per_byte = CYCLES_A_BYTE;
  uart->flags = 0;
  ssize_t count = read(master, wire, most);
  if (count > 0) {
    input_next = 0;
    input_count = receive(wire, count, terminal_baud(master), baud, input);
    avr_cycle_timer_register(avr, 1, arrive, NULL);
  }
}

// To the boot loader a whole hello lasts about as long as a byte or two.
void serial_take_for_loader(int count) {
  baud = LOADER_BAUD;
  take(count);
}

void serial_take_input(void) {
  baud = jig->baud;
  int divisor = (avr->data[UBRR0H] << 8 | avr->data[UBRR0L]) + 1;
  if (10 * divisor * (avr->data[UCSR0A] & U2X0 ? 8 : 16) != CYCLES_A_BYTE ||
      avr->data[UCSR0C] != FORMAT_8N1) {
    tell("complain the UART is not at %d baud, 8N1", baud);
  }
  take(sizeof output);
}
