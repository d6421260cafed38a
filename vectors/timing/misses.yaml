# UM 10.3, each formula with w = 2 and w = 5. The code fits in one line of the instruction cache,
# which its first instruction loads.
format: 1
vectors:
  # 1, 10+3w and the line fill.
  - name: Instruction ATC miss
    rules: [timing.miss.instruction-atc]
    timing: misses
    pages: [{ logical: 0x10000, u: true }]
    asm: tst.l d7; tst.l d7
    code: 4A87 4A87
    steps: 2
    initial: { cacr: 0x8000 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: 17 1, clocks: 22 1 } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { time: 26 1, clocks: 43 1 } } }

  # 1, 18+5w and the line fill.
  - name: Instruction ATC miss that sets U
    rules: [timing.miss.instruction-atc]
    timing: misses
    pages: [{ logical: 0x10000 }]
    asm: tst.l d7; tst.l d7
    code: 4A87 4A87
    steps: 2
    initial: { cacr: 0x8000 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: 29 1, clocks: 34 1 } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { time: 44 1, clocks: 61 1 } } }

  # The page is noncachable, so the second access shows what the first costs without its 8+3w.
  - name: Data ATC miss
    rules: [timing.miss.data-atc]
    timing: misses
    pages: [{ logical: 0x20000, cm: 2, u: true }]
    asm: tst.l d7; tst.l (a0); tst.l (a0)
    code: 4A87 4A90 4A90
    steps: 3
    initial: { a0: 0x20000, cacr: 0x80008000 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: '- 19 5' } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { time: '- 31 8' } } }

  # 16+5w.
  - name: Data ATC miss that sets U
    rules: [timing.miss.data-atc]
    timing: misses
    pages: [{ logical: 0x20000, cm: 2 }]
    asm: tst.l d7; tst.l (a0); tst.l (a0)
    code: 4A87 4A90 4A90
    steps: 3
    initial: { a0: 0x20000, cacr: 0x80008000 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: '- 31 5' } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { time: '- 49 8' } } }

  # 14+4w.
  - name: Data ATC miss that sets M
    rules: [timing.miss.data-atc]
    timing: misses
    pages: [{ logical: 0x20000, cm: 2, u: true }]
    asm: tst.l d7; clr.l (a0); clr.l (a0)
    code: 4A87 4290 4290
    steps: 3
    initial: { a0: 0x20000, cacr: 0x80008000 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: '- 28 6' } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { time: '- 43 9' } } }

  - name: Data ATC miss that sets U and M
    rules: [timing.miss.data-atc]
    timing: misses
    pages: [{ logical: 0x20000, cm: 2 }]
    asm: tst.l d7; clr.l (a0); clr.l (a0)
    code: 4A87 4290 4290
    steps: 3
    initial: { a0: 0x20000, cacr: 0x80008000 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: '- 28 6' } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { time: '- 43 9' } } }

  # The first reading: all of w+x+y+z is exposed.
  - name: Instruction cache miss
    rules: [timing.miss.fetch]
    timing: misses
    asm: tst.l d7; tst.l d7
    code: 4A87 4A87
    steps: 2
    initial: { cacr: 0x8000 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { clocks: 6 1 } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { clocks: 18 1 } } }

  # 2+w, and x+y+z for the next access.
  - name: Copyback read miss
    rules: [timing.miss.line-fill]
    timing: misses
    asm: tst.l d7; tst.l (a0); tst.l (4,a0); tst.l (8,a0)
    code: 4A87 4A90 4AA8 0004 4AA8 0008
    steps: 4
    initial: { a0: 0x20000, cacr: 0x80008000, dtt0: 0xC020 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: 1 5 1 1, clocks: '- 5 4 1' } } }
      - name: 5-4-4-4
        bus: [{ wait: 3 }]
        expect: { outputs: { time: 1 8 1 1, clocks: '- 8 13 1' } }

  # The multiply hides 2 clocks of x+y+z.
  - name: Copyback write miss
    rules: [timing.miss.line-fill]
    timing: misses
    asm: tst.l d7; clr.l (a0); mulu.w d0,d1; tst.l (4,a0)
    code: 4A87 4290 C2C0 4AA8 0004
    steps: 4
    initial: { a0: 0x20000, cacr: 0x80008000, dtt0: 0xC020 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: 1 5 2 1, clocks: '- 5 2 2' } } }
      - name: 5-4-4-4
        bus: [{ wait: 3 }]
        expect: { outputs: { time: 1 8 2 1, clocks: '- 8 2 11' } }

  - name: NOP waits for a line fill
    rules: [timing.synchronize]
    timing: misses
    asm: tst.l d7; tst.l (a0); nop
    code: 4A87 4A90 4E71
    steps: 3
    initial: { a0: 0x20000, cacr: 0x80008000, dtt0: 0xC020 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { clocks: '- 5 12' } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { clocks: '- 8 21' } } }

  # 2+w and 3+w.
  - name: Precise read and write
    rules: [timing.miss.noncachable]
    timing: misses
    asm: tst.l d7; tst.l (a0); clr.l (a0)
    code: 4A87 4A90 4290
    steps: 3
    initial: { a0: 0x20000, cacr: 0xA0008000, dtt0: 0xC040 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: 1 5 6 } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { time: 1 8 9 } } }

  - name: Imprecise read and write without the store buffer
    rules: [timing.miss.noncachable]
    timing: misses
    asm: tst.l d7; tst.l (a0); clr.l (a0)
    code: 4A87 4A90 4290
    steps: 3
    initial: { a0: 0x20000, cacr: 0x80008000, dtt0: 0xC060 }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: 1 5 6 } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { time: 1 8 9 } } }
