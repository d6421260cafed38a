/* A small kernel: two user tasks with a heap each that is paged in on demand, and an FPU context each. */
#include "machine.h"

#define PAGE 0x1000
#define HEAP 0x40000u /* the second pointer descriptor's 256 KB */
#define FRAMES 0x60000u
#define RESIDENT 1u
#define TABLE 2u
#define FSLW_PF 0x200u

typedef struct { uint32_t root[128], pointers[128], heap[128]; } space;

/* As kernel-entry.s saves it. */
typedef struct {
  uint32_t fp[24], fpcr, fpsr, fpiar, fsave[3], usp, registers[15];
  struct __attribute__((packed)) { uint16_t sr; uint32_t pc; uint16_t format; } frame;
} context;

static space spaces[2] __attribute__((aligned(512)));
static uint32_t low[64] __attribute__((aligned(512)));
static context contexts[2];
static uint32_t faults, switches, current, finished;
uint32_t vectors[256], results[2];

extern void access_error(void), yield(void), run(context *first), stop(void);

#define YIELD() __asm__ volatile("move #0,%%ccr; trap #0" : : : "memory", "cc")
#define MOVEC(name, value) __asm__ volatile("movec %0,%%" name "; pflusha" : : "d"(value) : "memory")

/* Each task rounds its own way, so a context that is not switched shows in the sums. */
static void task(void) {
  uint32_t self = current;
  volatile double *heap = (double *)(HEAP + PAGE - 4); /* the first number straddles two pages */
  double sum = 0;
  for (int n = 0; n < 6; n++) {
    heap[n * 700] = 1.0 / (n + 3);
    sum += heap[n * 700];
    YIELD();
  }
  union { double real; uint32_t halves[2]; } bits = {sum};
  results[self] = bits.halves[1];
  finished++;
  for (;;) YIELD();
}

/* The second part of a misaligned operand faults with MA set, and the address of the first. */
void page_in(uint32_t address, uint32_t fslw) {
  uint32_t *descriptor = &spaces[current].heap[(address - HEAP) / PAGE];
  if (!(fslw & FSLW_PF)) stop();
  descriptor[*descriptor != 0] = (FRAMES + PAGE * faults++) | RESIDENT;
}

static void copy(context *to, const context *from) {
  for (unsigned i = 0; i < sizeof *to / 4; i++) ((volatile uint32_t *)to)[i] = ((const uint32_t *)from)[i];
}

void schedule(context *saved) {
  if (finished == 2) stop();
  copy(&contexts[current], saved);
  current ^= 1;
  switches++;
  copy(saved, &contexts[current]);
  MOVEC("urp", spaces[current].root);
}

int main(void) {
  for (uint32_t page = 0; page < 32; page++) low[page] = page * PAGE | RESIDENT;
  for (uint32_t n = 0; n < 2; n++) {
    spaces[n].root[0] = (uint32_t)spaces[n].pointers | TABLE;
    spaces[n].pointers[0] = (uint32_t)low | TABLE;
    spaces[n].pointers[1] = (uint32_t)spaces[n].heap | TABLE;
    contexts[n].fpcr = n ? 0x30 : 0x20;
    contexts[n].fsave[0] = 0x6000;
    contexts[n].usp = 0xc000 - n * PAGE;
    contexts[n].frame.sr = 0x0700;
    contexts[n].frame.pc = (uint32_t)task;
  }
  vectors[2] = (uint32_t)access_error;
  vectors[32] = (uint32_t)yield;
  MOVEC("vbr", vectors);
  MOVEC("srp", spaces[0].root);
  MOVEC("urp", spaces[0].root);
  MOVEC("tc", 0x8000);
  run(&contexts[0]);
  MOVEC("tc", 0);
  MOVEC("vbr", 0x4000);
  print("faults", faults);
  print("switches", switches);
  print("down", results[0]);
  print("up", results[1]);
  return finished != 2 || results[0] >= results[1];
}
