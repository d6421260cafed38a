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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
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
    expect: { unexercised: [timing.unlisted] }
    cases:
      - { name: 2-1-1-1, expect: { outputs: { time: 1 5 6 } } }
      - { name: 5-4-4-4, bus: [{ wait: 3 }], expect: { outputs: { time: 1 8 9 } } }

  # Assumption 4 of UM 10.2.
  - name: The table's time includes the bus cycles
    timing: misses
    steps: 2
    initial: { a0: 0x20000, a1: 0x21000, cacr: 0x8000, dfc: 5 }
    expect: { unexercised: [timing.unlisted, timing.miss.noncachable, timing.miss.data-atc] }
    cases:
      - name: of MOVE16
        rules: [timing.time.move16]
        asm: tst.l d7; move16 (a0)+,(a1)+
        code: 4A87 F620 9000
        expect: { outputs: { time: 1 18 } }
      - name: of TAS
        rules: [timing.time.single-operand]
        asm: tst.l d7; tas (a0)
        code: 4A87 4AD0
        expect: { outputs: { time: 1 17 } }
      - name: of CAS
        rules: [timing.time.single-operand]
        asm: tst.l d7; cas.l d0,d1,(a0)
        code: 4A87 0ED0 0040
        expect: { outputs: { time: 1 19 } }
      - name: of PLPA's table search
        rules: [timing.time.miscellaneous]
        asm: tst.l d7; plpar (a0)
        code: 4A87 F5C8
        pages: [{ logical: 0x20000, u: true }]
        expect: { outputs: { time: '- 28' } }

  # 28 and 10+3w, and then the line fill.
  - name: An instruction ATC miss is added to PLPA
    rules: [timing.miss.instruction-atc]
    timing: misses
    asm: plpar (a0)
    code: F5C8
    pages: [{ logical: 0x20000, u: true }]
    initial: { a0: 0x20000, cacr: 0x8000, dfc: 5 }
    expect: { outputs: { time: 44, clocks: 49 }, unexercised: [timing.unlisted] }

  # 17 and 8+3w.
  - name: A data ATC miss is added to TAS
    rules: [timing.miss.data-atc]
    timing: misses
    asm: tst.l d7; tas (a0)
    code: 4A87 4AD0
    steps: 2
    pages: [{ logical: 0x20000, u: true, m: true }]
    initial: { a0: 0x20000, cacr: 0x8000 }
    expect: { outputs: { time: '- 31' }, unexercised: [timing.unlisted] }

  - name: A noncachable byte or word costs as much as a long word
    rules: [timing.miss.noncachable]
    timing: misses
    asm: tst.l d7; tst.b (1,a0); clr.w (2,a0)
    code: 4A87 4A28 0001 4268 0002
    steps: 3
    initial: { a0: 0x20000, cacr: 0x80008000, dtt0: 0xC040 }
    expect: { outputs: { time: 1 5 6 }, unexercised: [timing.unlisted] }

  - name: An instruction without an operand does not wait for a line fill
    rules: [timing.miss.line-fill]
    timing: misses
    asm: tst.l d7; tst.l (a0); tst.l d7
    code: 4A87 4A90 4A87
    steps: 3
    initial: { a0: 0x20000, cacr: 0x80008000, dtt0: 0xC020 }
    expect: { outputs: { stall: 0 0 0 }, unexercised: [timing.unlisted] }
