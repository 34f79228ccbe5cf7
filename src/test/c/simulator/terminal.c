// Apart from serial.c, as the kernel's header cannot be included beside the C library's.
#include <asm/termbits.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include "simulator.h"

int terminal_baud(int terminal) {
  struct termios2 settings;
  if (ioctl(terminal, TCGETS2, &settings) != 0) {
    abort();
  }
  // A port that has been hung up has no speed.
  return settings.c_ospeed ? (int)settings.c_ospeed : jig->baud;
}
