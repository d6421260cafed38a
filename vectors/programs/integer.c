/* A sieve, a sort, a checksum, bit fields and 64-bit sums. `rounds` lengthens the run for the benchmark. */
#include "machine.h"

static uint8_t composite[200];
static int16_t numbers[24];
static struct { int low : 5; unsigned middle : 13; int high : 14; } fields[4];
uint32_t results[5];

static uint32_t next(uint32_t *state) { return *state = *state * 1664525 + 1013904223; }

static uint32_t primes(void) {
  uint32_t count = 0;
  for (unsigned n = 2; n < sizeof composite; n++) {
    if (composite[n]) continue;
    count++;
    for (unsigned multiple = n * n; multiple < sizeof composite; multiple += n) composite[multiple] = 1;
  }
  return count;
}

static uint32_t median(uint32_t seed) {
  for (int i = 0; i < 24; i++) {
    int16_t value = (int16_t)(next(&seed) >> 16);
    int at = i;
    for (; at > 0 && numbers[at - 1] > value; at--) numbers[at] = numbers[at - 1];
    numbers[at] = value;
  }
  return (uint32_t)numbers[12];
}

static uint32_t crc32(const char *text) {
  uint32_t crc = ~0u;
  while (*text) {
    crc ^= (uint8_t)*text++;
    for (int bit = 0; bit < 8; bit++) crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

static uint32_t gcd(uint32_t a, uint32_t b) { return b ? gcd(b, a % b) : a; }

static uint32_t wide(uint32_t seed) {
  uint64_t sum = 0;
  for (int i = 0; i < 16; i++) {
    fields[i & 3].middle += next(&seed) >> 9;
    fields[i & 3].low -= i;
    sum += ((uint64_t)next(&seed) << 7) + (uint64_t)(fields[i & 3].middle * fields[i & 3].low / 3);
  }
  return (uint32_t)(sum >> 20);
}

int main(uint32_t rounds) {
  for (uint32_t round = 0; round <= rounds; round++) {
    results[0] = primes();
    results[1] += median(round);
    results[2] = crc32("123456789");
    results[3] += gcd(832040 * 6 + round, 514229 * 6);
    results[4] += wide(round);
  }
  static const char *const labels[] = {"primes", "median", "crc32", "gcd", "wide"};
  for (int i = 0; i < 5; i++) print(labels[i], results[i]);
  return results[0] != 46 || results[2] != 0xcbf43926;
}
