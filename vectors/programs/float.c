/* Series, roots and conversions in all three precisions and all four rounding modes. */
#include "machine.h"

volatile double one = 1;
uint32_t results[8];

static uint32_t low_bits(double value) {
  union { double real; uint32_t halves[2]; } bits = {value};
  return bits.halves[1];
}

static long double euler(void) {
  long double sum = 0, term = one;
  for (int n = 1; n < 24; n++) sum += term, term /= n;
  return sum;
}

/* Archimedes' polygons */
static double pi(void) {
  double outer = 2 * __builtin_sqrt(3 * one), inner = 3;
  for (int i = 0; i < 26; i++) {
    outer = 2 * outer * inner / (outer + inner);
    inner = __builtin_sqrt(outer * inner);
  }
  return inner;
}

static int escapes(float x, float y) {
  float re = 0, im = 0;
  int count = 0;
  for (; count < 60 && re * re + im * im < 4; count++) {
    float next = re * re - im * im + x;
    im = 2 * re * im + y;
    re = next;
  }
  return count;
}

__attribute__((noinline)) static uint32_t harmonic(void) {
  double sum = 0;
  for (int n = 1; n <= 20; n++) sum += one / n;
  return low_bits(sum);
}

int main(void) {
  print("e", results[0] = low_bits((double)euler()));
  print("pi", results[1] = (uint32_t)(int32_t)(pi() * 1e8));
  print("escapes", results[2] = (uint32_t)escapes(-0.75f * (float)one, 0.1f));
  for (uint32_t mode = 0; mode < 4; mode++) {
    __asm__ volatile("fmove.l %0,%%fpcr" : : "d"(mode << 4) : "memory");
    print("harmonic", results[3 + mode] = harmonic());
  }
  return results[0] != 0x8b145769 || results[1] != 314159265;
}
