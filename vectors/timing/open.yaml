# What a board would have to settle. Each expects the first reading of its rule.
format: 1
vectors:
  - name: An ADD with a full-format address leads a pair
    rules: [timing.dispatch.unsettled]
    timing: hits
    asm: add.l (0x400,a0,d7.l),d0; add.l d2,d1
    code: D0B0 7920 0400 D282
    steps: 2
    initial: { a0: 0x20000, pcr: 0x04300001 }
    expect: { outputs: { pipe: pOEP sOEP, clocks: 2 0 } }

  - name: The time of a field that wraps around a register
    rules: [timing.bit-field.unsettled]
    timing: hits
    asm: bfchg d1{4:32}; bfchg d1{d2:8}; bftst d1{4:d3}
    code: EAC1 0100 EAC1 0888 E8C1 0123
    steps: 3
    initial: { d2: 28 }
    expect: { outputs: { time: 8 8 6 } }

  - name: A branch that was never taken has no entry
    rules: [timing.branch.history]
    timing: hits
    asm: '0: beq.s 0b; jmp (a5)'
    code: 67FE 4ED5
    steps: 3
    initial: { a5: 0x10000, cacr: 0x00800000 }
    expect: { outputs: { time: 7 5 7 } }

  - name: A use two instructions after the change
    rules: [timing.stall.unsettled]
    timing: hits
    asm: 'addq.l #4,a0; tst.l d7; tst.l (a0)'
    code: 5888 4A87 4A90
    steps: 3
    initial: { a0: 0x20000 }
    expect: { outputs: { stall: 0 0 1 } }

  # Taken, not, taken, not, not, taken. Two misses in a row turn the counter.
  - name: A branch that goes both ways
    rules: [timing.branch.history]
    timing: hits
    asm: '0: lsr.l #1,d0; bcs.s 1f; jmp (a5); 1: jmp (a5)'
    code: E288 6502 4ED5 4ED5
    steps: 17
    initial: { d0: 0x25, a5: 0x10000, cacr: 0x00800000 }
    expect: { outputs: { time: 1 7 5 1 7 5 1 0 5 1 7 5 1 7 5 1 7 } }

  - name: No pair forms across a folded branch
    rules: [timing.fold.unsettled]
    timing: hits
    asm: '0: addq.l #1,d0; bra.s 1f; nop; 1: addq.l #1,d1; jmp (a5)'
    code: 5280 6002 4E71 5281 4ED5
    steps: 7
    initial: { a5: 0x10000, pcr: 0x04300001, cacr: 0x00800000 }
    expect: { outputs: { pipe: pOEP*5 folded pOEP } }

  # Of its 41 clocks, 1 is for the index and 3 are for the integer.
  - name: The conversion of an FPU operand holds the pipelines
    rules: [timing.fpu.held]
    timing: hits
    asm: fdiv.l (a0,d7.l),fp0; tst.l d7; fabs.x fp1
    code: F230 4020 7800 4A87 F200 0498
    steps: 3
    initial: { a0: 0x20000, fp0: 1.0, fp1: 1.0, memory: { 0x20000: 00000001 } }
    expect: { outputs: { clocks: 5 1 36 } }

  - name: A trace follows the time of its instruction
    rules: [timing.trace]
    timing: hits
    asm: divu.l d1,d0
    code: 4C41 0000
    initial: { d1: 1, sr: 0xA700 }
    expect: { exception: { vector: 9 }, outputs: { clocks: 57 } }

  - name: Wait states add to the time of MOVE16
    rules: [timing.unlisted]
    timing: misses
    bus: [{ wait: 1 }]
    asm: tst.l d7; move16 (a0)+,(a1)+
    code: 4A87 F620 9000
    steps: 2
    initial: { a0: 0x20000, a1: 0x21000, cacr: 0x8000 }
    expect: { outputs: { time: 1 26 } }

  - name: FSAVE to -(An) takes the time of (An)
    rules: [timing.unlisted]
    timing: hits
    asm: fsave -(a0)
    code: F320
    initial: { a0: 0x20010, fp0: 1.0, fp1: 1.0 }
    expect: { outputs: { time: 3 } }
