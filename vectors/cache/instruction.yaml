# The instruction cache and stale code (UM 5.6, table 5-2).
format: 1
vectors:
  - name: I1, a miss fills the line
    rules: [cache.instruction.miss]
    asm: 'moveq #1,d0'
    code: '7001'
    initial: { cacr: 0x8000 }
    expect:
      {
        fetches: [{ address: 0x10000, size: line }],
        lines:
          [
            { cache: instruction, address: 0x10000, state: valid },
            { cache: data, address: 0x10000, state: invalid },
          ],
      }

  - name: V1, a miss in a full set replaces a line
    rules: [cache.instruction.miss]
    asm: jmp (a1)
    code: 4ED1
    steps: 6
    initial:
      a1: 0x30400
      cacr: 0x8000
      memory:
        {
          0x30400: 6000 07FE,
          0x30C00: 6000 07FE,
          0x31400: 6000 07FE,
          0x31C00: 6000 07FE,
          0x32400: '7001',
        }
    expect: { d0: 1, lines: [{ cache: instruction, address: 0x32400, state: valid }] }

  - name: I3, CINV and CPUSH of an absent line leave its set alone
    rules: [cache.invalidate, cache.push]
    asm: jsr (a1); move.w d1,(a1); cinvl ic,(a2); cpushl ic,(a2); jsr (a1)
    code: 4E91 3281 F48A F4AA 4E91
    steps: 9
    initial: { a1: 0x30000, a2: 0x30800, d1: 0x7002, cacr: 0x8000, memory: { 0x30000: 7001 4E75 } }
    expect:
      {
        d0: 1,
        lines:
          [
            { cache: instruction, address: 0x30000, state: valid },
            { cache: instruction, address: 0x30800, state: invalid },
          ],
      }

  # The routine at A1 is MOVEQ #1,D0 and RTS. It is called, changed to MOVEQ #2,D0, and called again.
  # Where the line is not invalidated by an instruction, a write to SR or CACR empties the pipeline.
  - name: Changed code
    initial: { a1: 0x30000, d1: 0x7002, cacr: 0x8000, memory: { 0x30000: 7001 4E75 } }
    cases:
      - name: V2, is stale after a store
        rules: [cache.instruction.hit]
        asm: jsr (a1); move.w d1,(a1); jsr (a1)
        code: 4E91 3281 4E91
        steps: 7
        expect: { d0: 1, memory: { 0x30000: '7002' } }
      # WinUAE emptied the cache on any write to CACR: tonioni/WinUAE ac3c09b7.
      - name: is stale after a write to CACR
        rules: [cache.instruction.hit]
        asm: jsr (a1); move.w d1,(a1); movec d7,cacr; jsr (a1)
        code: 4E91 3281 4E7B 7002 4E91
        steps: 8
        initial: { d7: 0x8000 }
        expect: { d0: 1 }
      - name: is stale after CABC and CUBC
        rules: [cache.instruction.hit]
        asm: jsr (a1); move.w d1,(a1); movec d7,cacr; jsr (a1)
        code: 4E91 3281 4E7B 7002 4E91
        steps: 8
        initial: { d7: 0x00E08000 }
        expect: { d0: 1 }
      - name: is stale after EIC has been cleared and set
        rules: [cache.disabled]
        asm: jsr (a1); move.w d1,(a1); movec d6,cacr; movec d7,cacr; jsr (a1)
        code: 4E91 3281 4E7B 6002 4E7B 7002 4E91
        steps: 9
        initial: { d7: 0x8000 }
        expect: { d0: 1 }
      - name: is new while EIC is clear
        rules: [cache.disabled]
        asm: jsr (a1); move.w d1,(a1); movec d6,cacr; jsr (a1)
        code: 4E91 3281 4E7B 6002 4E91
        steps: 8
        expect: { d0: 2, lines: [{ cache: instruction, address: 0x30000, state: valid }] }
      - name: is new under CDIS
        rules: [cache.cdis]
        asm: 'jsr (a1); move.w d1,(a1); move.w #$2700,sr; jsr (a1)'
        code: 4E91 3281 46FC 2700 4E91
        steps: 8
        events: [{ after: 3, cdis: true }]
        expect: { d0: 2, lines: [{ cache: instruction, address: 0x30000, state: valid }] }
      - name: is new with NAI set throughout
        rules: [cache.no-allocate]
        asm: 'jsr (a1); move.w d1,(a1); move.w #$2700,sr; jsr (a1)'
        code: 4E91 3281 46FC 2700 4E91
        steps: 8
        initial: { cacr: 0xC000 }
        expect: { d0: 2, lines: [{ cache: instruction, address: 0x30000, state: invalid }] }
      - name: is stale with NAI set after the first call
        rules: [cache.instruction.hit]
        asm: jsr (a1); move.w d1,(a1); movec d7,cacr; jsr (a1)
        code: 4E91 3281 4E7B 7002 4E91
        steps: 8
        initial: { d7: 0xC000 }
        expect: { d0: 1 }
      - name: is stale with NAD, which is not for this cache
        rules: [cache.instruction.hit]
        asm: 'jsr (a1); move.w d1,(a1); move.w #$2700,sr; jsr (a1)'
        code: 4E91 3281 46FC 2700 4E91
        steps: 8
        initial: { cacr: 0x40008000 }
        expect: { d0: 1 }
      - name: is stale with FIC
        rules: [cache.half]
        asm: 'jsr (a1); move.w d1,(a1); move.w #$2700,sr; jsr (a1)'
        code: 4E91 3281 46FC 2700 4E91
        steps: 8
        initial: { cacr: 0xA000 }
        expect: { d0: 1 }
      - name: is new in a cache-inhibited page
        rules: [cache.instruction.inhibited]
        asm: 'jsr (a1); move.w d1,(a1); move.w #$2700,sr; jsr (a1)'
        code: 4E91 3281 46FC 2700 4E91
        steps: 8
        initial: { itt0: 0xC040 }
        expect: { d0: 2, lines: [{ cache: instruction, address: 0x30000, state: invalid }] }
      - name: I6, is new after TCI
        rules: [cache.tci]
        asm: 'jsr (a1); move.w d1,(a1); move.w #$2700,sr; jsr (a1)'
        code: 4E91 3281 46FC 2700 4E91
        steps: 8
        bus: [{ address: 0x30000, access: fetch, tci: true }]
        expect:
          {
            d0: 2,
            blame: { outcome: cache.instruction.prefetched },
            lines: [{ cache: instruction, address: 0x30000, state: invalid }],
          }
      - name: V3, is new after CINVA IC
        rules: [cache.invalidate]
        asm: jsr (a1); move.w d1,(a1); cinva ic; jsr (a1)
        code: 4E91 3281 F498 4E91
        steps: 8
        expect: { d0: 2 }
      - name: V3, is new after CPUSHL IC, even with DPI
        rules: [cache.push]
        asm: jsr (a1); move.w d1,(a1); cpushl ic,(a1); jsr (a1)
        code: 4E91 3281 F4A9 4E91
        steps: 8
        initial: { cacr: 0x10008000 }
        expect: { d0: 2 }
      - name: V4, is new after a snoop of its line
        rules: [cache.snoop]
        asm: 'jsr (a1); move.w #$2700,sr; jsr (a1)'
        code: 4E91 46FC 2700 4E91
        steps: 7
        events: [{ after: 3, memory: { 0x30000: '7002' } }, { after: 3, snoop: 0x3000C }]
        expect: { d0: 2 }
      - name: V5, is stale after a snoop that misses
        rules: [cache.instruction.hit]
        asm: 'jsr (a1); move.w #$2700,sr; jsr (a1)'
        code: 4E91 46FC 2700 4E91
        steps: 7
        events: [{ after: 3, memory: { 0x30000: '7002' } }, { after: 3, snoop: 0x30800 }]
        expect: { d0: 1 }
      - name: in a dirty line is stale after CINVA IC
        rules: [cache.instruction.miss]
        asm: jsr (a1); move.w d1,(a1); cinva ic; jsr (a1)
        code: 4E91 3281 F498 4E91
        steps: 8
        initial: { cacr: 0x80008000, dtt0: 0xC020 }
        expect: { d0: 1, lines: [{ cache: data, address: 0x30000, state: dirty }] }
      - name: in a dirty line is stale after CPUSHA DC
        rules: [cache.instruction.hit]
        asm: jsr (a1); move.w d1,(a1); cpusha dc; jsr (a1)
        code: 4E91 3281 F478 4E91
        steps: 8
        initial: { cacr: 0x80008000, dtt0: 0xC020 }
        expect: { d0: 1, memory: { 0x30000: '7002' } }
      - name: in a dirty line is new after CPUSHA BC
        rules: [cache.push]
        asm: jsr (a1); move.w d1,(a1); cpusha bc; jsr (a1)
        code: 4E91 3281 F4F8 4E91
        steps: 8
        initial: { cacr: 0x80008000, dtt0: 0xC020 }
        expect: { d0: 2 }

  - name: CPUSHA BC makes a change to the very next instruction count
    rules: [cache.push, cache.scope.all]
    asm: 'move.w d1,(a1); cpusha bc; moveq #1,d0; trap #0'
    code: 3281 F4F8 7001 4E40
    steps: 4
    initial: { a1: 0x10004, d1: 0x7002, cacr: 0x80008000, dtt0: 0xC020 }
    expect: { d0: 2, exception: { vector: 32 } }

  # Errata S2. Page $31000 is an inhibited alias of $30000. Each routine is changed from MOVEQ #1 to MOVEQ #2.
  - name: After an inhibited fetch that hits
    rules: [cache.instruction.mode-mismatch]
    pages: [{ logical: 0x30000 }, { logical: 0x31000, physical: 0x30000, cm: 2 }]
    initial:
      {
        a1: 0x30000,
        a2: 0x31000,
        a3: 0x30102,
        d1: 0x7002,
        cacr: 0x8000,
        memory: { 0x30000: 4E75, 0x30102: 7001 4E75 },
      }
    cases:
      - name: another line may be lost
        asm: 'jsr (a1); jsr (a3); move.w d1,(a3); move.w #$2700,sr; jsr (a2); jsr (a3)'
        code: 4E91 4E93 3681 46FC 2700 4E92 4E93
        steps: 12
        expect: { d0: 1, readings: { cache.instruction.mode-mismatch: { d0: 2 } } }
      - name: its own line may stay
        asm: jsr (a1); jsr (a2); jsr (a1)
        code: 4E91 4E92 4E91
        steps: 4
        expect:
          lines: [{ cache: instruction, address: 0x30000, state: invalid }]
          readings:
            {
              cache.instruction.mode-mismatch:
                { lines: [{ cache: instruction, address: 0x30000, state: valid }] },
            }

  # The routine at $30000 is changed to MOVEQ #2,D0 before its first run.
  - name: Code that is written before it runs
    initial: { a1: 0x30000, d1: 0x7002, d7: 0x8000, cacr: 0x8000, memory: { 0x30000: 7001 4E75 } }
    cases:
      - name: may be old in the instruction cache after a write to SR
        rules: [cache.instruction.prefetched]
        asm: 'move.w d1,(a1); move.w #$2700,sr; jsr (a1)'
        code: 3281 46FC 2700 4E91
        steps: 5
        expect: { blame: { outcome: cache.instruction.prefetched } }
      - name: may be old after CINVL of another line
        rules: [cache.instruction.prefetched]
        asm: move.w d1,(a1); cinvl ic,(a0); jsr (a1)
        code: 3281 F488 4E91
        steps: 5
        expect: { blame: { outcome: cache.instruction.prefetched } }
      - name: may be old after a write to its second byte
        rules: [cache.instruction.prefetched]
        asm: move.b d1,1(a1); jsr (a1)
        code: 1341 0001 4E91
        steps: 4
        initial: { cacr: 0 }
        expect: { blame: { outcome: cache.instruction.prefetched } }
      - name: may be old if it was cached before the cache was disabled
        rules: [cache.instruction.prefetched]
        asm: movec d6,cacr; move.w d1,(a1); movec d7,cacr; jsr (a1)
        code: 4E7B 6002 3281 4E7B 7002 4E91
        steps: 6
        expect: { blame: { outcome: cache.instruction.prefetched } }
      - name: is new after CINVL of its line
        rules: [cache.invalidate]
        asm: move.w d1,(a1); cinvl ic,(a1); jsr (a1)
        code: 3281 F489 4E91
        steps: 5
        expect: { d0: 2 }
      - name: is new if the cache is enabled only afterwards
        rules: [cache.instruction.miss]
        asm: move.w d1,(a1); movec d7,cacr; jsr (a1)
        code: 3281 4E7B 7002 4E91
        steps: 5
        initial: { cacr: 0 }
        expect: { d0: 2 }
      - name: is new if NAI has kept the cache empty
        rules: [cache.no-allocate]
        asm: move.w d1,(a1); movec d7,cacr; jsr (a1)
        code: 3281 4E7B 7002 4E91
        steps: 5
        initial: { cacr: 0xC000 }
        expect: { d0: 2 }
      - name: is as it was after writes on both sides
        rules: [cache.disabled]
        asm: move.w d1,-2(a1); move.w d1,4(a1); jsr (a1)
        code: 3341 FFFE 3341 0004 4E91
        steps: 5
        initial: { cacr: 0 }
        expect: { d0: 1 }

  # Each routine is changed from MOVEQ #1,D0 to MOVEQ #2,D0.
  - name: Errata S7 spares nothing
    rules: [cache.invalidate]
    steps: 8
    initial:
      {
        a1: 0x30000,
        a2: 0x30000,
        d1: 0x7002,
        cacr: 0x8000,
        memory: { 0x30000: 7001 4E75, 0x30010: 7001 4E75 },
      }
    expect: { d0: 2, readings: { cache.scope.page-set-0: { d0: 2 } } }
    asm: jsr (a1); move.w d1,(a1); cinvp ic,(a2); jsr (a1)
    code: 4E91 3281 F492 4E91
    cases:
      - { name: with An at the start of the page }
      - { name: outside set 0, initial: { a1: 0x30010, a2: 0x30010 } }
      - name: from CINVL
        asm: jsr (a1); move.w d1,(a1); cinvl ic,(a1); jsr (a1)
        code: 4E91 3281 F489 4E91
        initial: { a1: 0x30010 }
        expect: { unexercised: [cache.scope.page-set-0, cache.push.keep] }

  - name: A stale line is not in doubt without an inhibited fetch
    rules: [cache.instruction.hit]
    asm: 'jsr (a1); move.w d1,(a1); move.w #$2700,sr; jsr (a1)'
    code: 4E91 3281 46FC 2700 4E91
    steps: 8
    initial: { a1: 0x30000, d1: 0x7002, cacr: 0x8000, memory: { 0x30000: 7001 4E75 } }
    expect: { d0: 1, unexercised: [cache.instruction.mode-mismatch] }

  - name: A line that is filled just after a write may hold the old words
    rules: [cache.instruction.prefetched]
    asm: 'move.w #$2700,sr; nop; moveq #1,d0'
    code: 46FC 2700 4E71 7001
    steps: 3
    events: [{ after: 0, memory: { 0x10006: '7002' } }]
    initial: { cacr: 0x8000 }
    expect: { blame: { outcome: cache.instruction.prefetched } }
