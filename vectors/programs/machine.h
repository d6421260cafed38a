/* The minimal machine of `m060 exec`. */
#include <stdint.h>

#define CONSOLE (*(volatile uint8_t *)0x7ff0)

static void print(const char *label, uint32_t value) {
  while (*label) CONSOLE = *label++;
  CONSOLE = ' ';
  for (int shift = 28; shift >= 0; shift -= 4) CONSOLE = "0123456789abcdef"[value >> shift & 15];
  CONSOLE = '\n';
}
