#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "simulator.h"

static FILE *out;

void link_init(void) {
  // simavr prints to standard output.
  out = fdopen(dup(1), "w");
  dup2(2, 1);
}

static void print(const char *format, va_list values) {
  fprintf(out, "%" PRIu64 " ", avr->cycle);
  vfprintf(out, format, values);
  fputc('\n', out);
}

void tell(const char *format, ...) {
  va_list values;
  va_start(values, format);
  print(format, values);
  va_end(values);
}

const char *ask(const char *format, ...) {
  va_list values;
  va_start(values, format);
  print(format, values);
  va_end(values);
  fflush(out);
  return next_line();
}

void link_flush(void) { fflush(out); }

// The test never sends a line until its last was taken, so none waits unseen in stdin's buffer.
const char *next_line(void) {
  static char *line;
  static size_t size;
  if (getline(&line, &size, stdin) < 0) {
    exit(0);
  }
  return line;
}

const char *hex(const uint8_t *bytes, size_t count) {
  static char *text;
  text = realloc(text, 2 * count + 1);
  text[0] = 0;
  for (size_t i = 0; i < count; i++) {
    sprintf(text + 2 * i, "%02x", bytes[i]);
  }
  return text;
}
