# Misses in a full set (UM 5.1, 5.7.2, table 5-3). The expectations hold for any victim.
format: 1
vectors:
  - name: A set of four clean lines
    initial:
      { a0: 0x20000, d1: 0x11223344, cacr: 0x80000000, dtt0: 0xC020, memory: { 0x22000: E0E1E2E3 } }
    cases:
      - name: CV1, gives way to a copyback read without a push
        rules: [cache.data.read-miss]
        asm: tst.l (a0); tst.l $800(a0); tst.l $1000(a0); tst.l $1800(a0); move.l $2000(a0),d0
        code: 4A90 4AA8 0800 4AA8 1000 4AA8 1800 2028 2000
        steps: 5
        expect:
          d0: 0xE0E1E2E3
          lines: [{ cache: data, address: 0x22000, state: valid }]
          cycles:
            - { address: 0x20000, size: line, write: false }
            - { address: 0x20800, size: line, write: false }
            - { address: 0x21000, size: line, write: false }
            - { address: 0x21800, size: line, write: false }
            - { address: 0x22000, size: line, write: false }
      - name: WV1, gives way to a writethrough read
        rules: [cache.data.read-miss]
        asm: tst.l (a0); tst.l $800(a0); tst.l $1000(a0); tst.l $1800(a0); move.l $2000(a0),d0
        code: 4A90 4AA8 0800 4AA8 1000 4AA8 1800 2028 2000
        steps: 5
        initial: { dtt0: 0xC000 }
        expect:
          d0: 0xE0E1E2E3
          lines: [{ cache: data, address: 0x22000, state: valid }]
          cycles:
            - { address: 0x20000, size: line, write: false }
            - { address: 0x20800, size: line, write: false }
            - { address: 0x21000, size: line, write: false }
            - { address: 0x21800, size: line, write: false }
            - { address: 0x22000, size: line, write: false }
      - name: CV3, gives way to a copyback write
        rules: [cache.data.write-miss-copyback]
        asm: tst.l (a0); tst.l $800(a0); tst.l $1000(a0); tst.l $1800(a0); move.l d1,$2000(a0)
        code: 4A90 4AA8 0800 4AA8 1000 4AA8 1800 2141 2000
        steps: 5
        expect:
          memory: { 0x22000: E0E1E2E3 }
          lines: [{ cache: data, address: 0x22000, state: dirty }]
          cycles:
            - { address: 0x20000, size: line, write: false }
            - { address: 0x20800, size: line, write: false }
            - { address: 0x21000, size: line, write: false }
            - { address: 0x21800, size: line, write: false }
            - { address: 0x22000, size: line, write: false }
      - name: WV3, is untouched by a writethrough write
        rules: [cache.data.write-miss-writethrough]
        asm: tst.l (a0); tst.l $800(a0); tst.l $1000(a0); tst.l $1800(a0); move.l d1,$2000(a0)
        code: 4A90 4AA8 0800 4AA8 1000 4AA8 1800 2141 2000
        steps: 5
        initial: { dtt0: 0xC000 }
        expect:
          memory: { 0x22000: '11223344' }
          lines:
            - { cache: data, address: 0x20000, state: valid }
            - { cache: data, address: 0x20800, state: valid }
            - { cache: data, address: 0x21000, state: valid }
            - { cache: data, address: 0x21800, state: valid }
      - name: is untouched by a fill that has a bus error
        rules: [bus.error.late-line]
        asm: tst.l (a0); tst.l $800(a0); tst.l $1000(a0); tst.l $1800(a0); tst.l $2000(a0)
        code: 4A90 4AA8 0800 4AA8 1000 4AA8 1800 4AA8 2000
        steps: 5
        bus: [{ address: 0x2200C, response: error }]
        expect:
          lines:
            - { cache: data, address: 0x20000, state: valid }
            - { cache: data, address: 0x20800, state: valid }
            - { cache: data, address: 0x21000, state: valid }
            - { cache: data, address: 0x21800, state: valid }

  - name: A set of four dirty lines
    initial:
      { a0: 0x20000, d1: 0x11223344, cacr: 0x80000000, dtt0: 0xC020, memory: { 0x22000: E0E1E2E3 } }
    cases:
      - name: CD1, pushes one after the line of a read has come
        rules: [cache.replacement.push]
        asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0); move.l $2000(a0),d0
        code: 2081 2141 0800 2141 1000 2141 1800 2028 2000
        steps: 5
        expect:
          d0: 0xE0E1E2E3
          lines: [{ cache: data, address: 0x22000, state: valid }]
          cycles:
            - { address: 0x20000, size: line, write: false }
            - { address: 0x20800, size: line, write: false }
            - { address: 0x21000, size: line, write: false }
            - { address: 0x21800, size: line, write: false }
            - { address: 0x22000, size: line, write: false }
            - { size: line, write: true, tm: 0, data: 11223344 00000000 00000000 00000000 }
      - name: CD3, pushes one after the line of a write has come
        rules: [cache.replacement.push]
        asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0); clr.l $2000(a0)
        code: 2081 2141 0800 2141 1000 2141 1800 42A8 2000
        steps: 5
        expect:
          memory: { 0x22000: E0E1E2E3 }
          lines: [{ cache: data, address: 0x22000, state: dirty }]
          cycles:
            - { address: 0x20000, size: line, write: false }
            - { address: 0x20800, size: line, write: false }
            - { address: 0x21000, size: line, write: false }
            - { address: 0x21800, size: line, write: false }
            - { address: 0x22000, size: line, write: false }
            - { size: line, write: true, tm: 0, data: 11223344 00000000 00000000 00000000 }
      - name: loses no data to a replacement
        rules: [cache.replacement.push]
        asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0); tst.l $2000(a0); cpusha dc
        code: 2081 2141 0800 2141 1000 2141 1800 4AA8 2000 F478
        steps: 6
        expect:
          memory:
            { 0x20000: '11223344', 0x20800: '11223344', 0x21000: '11223344', 0x21800: '11223344' }
      - name: WD3, is untouched by a writethrough write
        rules: [cache.data.write-miss-writethrough]
        asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0); movec d0,dtt0; move.l d1,$2000(a0)
        code: 2081 2141 0800 2141 1000 2141 1800 4E7B 0006 2141 2000
        steps: 6
        expect:
          memory: { 0x22000: '11223344' }
          lines:
            - { cache: data, address: 0x20000, state: dirty }
            - { cache: data, address: 0x20800, state: dirty }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: data, address: 0x21800, state: dirty }
      - name: gets its victim back when TCI refuses the new line
        rules: [cache.tci]
        asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0); move.l $2000(a0),d0
        code: 2081 2141 0800 2141 1000 2141 1800 2028 2000
        steps: 5
        bus: [{ address: 0x22000, tci: true }]
        expect:
          d0: 0xE0E1E2E3
          lines:
            - { cache: data, address: 0x20000, state: dirty }
            - { cache: data, address: 0x20800, state: dirty }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: data, address: 0x21800, state: dirty }
      - name: with one invalidated takes a new line in its place
        rules: [cache.data.read-miss]
        asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0); cinvl dc,(a1); tst.l $2000(a0)
        code: 2081 2141 0800 2141 1000 2141 1800 F449 4AA8 2000
        steps: 6
        initial: { a1: 0x21000 }
        expect:
          lines:
            - { cache: data, address: 0x20000, state: dirty }
            - { cache: data, address: 0x20800, state: dirty }
            - { cache: data, address: 0x21800, state: dirty }
            - { cache: data, address: 0x22000, state: valid }

  # Three of these lines share a set of two ways, or all five a set of four.
  - name: Five dirty lines 1 KB apart
    asm: move.l d1,(a0); move.l d1,$400(a0); move.l d1,$800(a0); move.l d1,$C00(a0); move.l d1,$1000(a0)
    code: 2081 2141 0400 2141 0800 2141 0C00 2141 1000
    steps: 5
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80000000, dtt0: 0xC020 }
    cases:
      - name: fit in the whole cache
        rules: [cache.data.write-miss-copyback]
        expect:
          {
            cycles:
              [
                { write: false },
                { write: false },
                { write: false },
                { write: false },
                { write: false },
              ],
          }
      - name: do not fit with FOC
        rules: [cache.half]
        initial: { cacr: 0x88000000 }
        expect:
          {
            cycles:
              [
                { write: false },
                { write: false },
                { write: false },
                { write: false },
                { write: false },
                { write: true, tm: 0 },
              ],
          }

  # Lines 1 KB apart share a set only if half of the sets are used.
  - name: Dirty lines 1 KB apart with FOC
    rules: [cache.half]
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x88000000, dtt0: 0xC020 }
    cases:
      - name: four fit either half
        asm: move.l d1,(a0); move.l d1,$400(a0); move.l d1,$800(a0); move.l d1,$C00(a0)
        code: 2081 2141 0400 2141 0800 2141 0C00
        steps: 4
        expect:
          { memory: { 0x20000: '00000000', 0x20400: '00000000' }, unexercised: [cache.half.shape] }
      - name: a fifth fits neither
        rules: [cache.half.shape]
        asm: move.l d1,$400(a0); move.l d1,(a0); move.l d1,$800(a0); move.l d1,$C00(a0); move.l d1,$1000(a0)
        code: 2141 0400 2081 2141 0800 2141 0C00 2141 1000
        steps: 5
        expect:
          memory: { 0x20400: '00000000' }
          readings: { cache.half.shape cache.replacement: { memory: { 0x20C00: '11223344' } } }

  - name: A failed fill of a set with one dirty line
    asm: tst.l (a0); tst.l $800(a0); tst.l $1000(a0); move.l d1,$1800(a0); tst.l $2000(a0)
    code: 4A90 4AA8 0800 4AA8 1000 2141 1800 4AA8 2000
    steps: 5
    bus: [{ address: 0x22000, response: error }]
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80000000, dtt0: 0xC020 }
    rules: [cache.replacement.failed-fill]
    expect:
      exception: { vector: 2 }
      readings:
        cache.replacement.failed-fill:
          { exception: { vector: 2 }, lines: [{ cache: data, address: 0x20000, state: valid }] }
        cache.replacement.failed-fill cache.replacement:
          {
            exception: { vector: 2 },
            memory: { 0x21800: '11223344' },
            blame: { 0x21800: cache.replacement.push },
          }

  - name: A fill that succeeds in a dirty set replaces one line
    rules: [cache.replacement.push]
    asm: clr.l (a0); clr.l $800(a0); clr.l $1000(a0); clr.l $1800(a0); tst.l $2000(a0)
    code: 4290 42A8 0800 42A8 1000 42A8 1800 4AA8 2000
    steps: 5
    initial: { a0: 0x20000, cacr: 0x80000000, dtt0: 0xC020 }
    expect:
      lines: [{ cache: data, address: 0x22000, state: valid }]
      unexercised: [cache.replacement.failed-fill]
