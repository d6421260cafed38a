# What the ATCs keep and when they search again (UM 4.1.2, 4.3).
format: 1
vectors:
  # A1 points at the page descriptor, and D7 replaces it. The old frame holds 1 and the new one 2.
  - name: A data entry
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    steps: 3
    initial:
      d7: 0x31009
      a0: 0x20000
      a1: { descriptor: 0x20000 }
      memory: { 0x30000: '01', 0x31000: '02' }
    cases:
      - name: outlives a change of frame
        rules: [mmu.atc.stale]
        asm: tst.b (a0); move.l d7,(a1); move.b (a0),d0
        code: 4A10 2287 1010
        expect:
          d0: 1
          readings: { mmu.atc.stale: { d0: 2 } }
      - name: outlives its descriptor
        rules: [mmu.atc.stale]
        asm: tst.b (a0); clr.l (a1); move.b (a0),d0
        code: 4A10 4291 1010
        expect: { d0: 1 }
      - name: outlives turning paging off and on
        rules: [mmu.atc.stale]
        asm: tst.b (a0); move.l d7,(a1); movec d1,tc; movec d2,tc; move.b (a0),d0
        code: 4A10 2287 4E7B 1003 4E7B 2003 1010
        steps: 5
        initial: { d2: 0x8000 }
        expect: { d0: 1 }
      - name: with M set takes writes without a search
        rules: [mmu.atc.stale]
        asm: clr.b (a0); move.l d7,(a1); st (a0)
        code: 4210 2287 50D0
        expect:
          memory: { 0x30000: FF, 0x31000: '02' }
          descriptors: [{ logical: 0x20000, m: false }]
      - name: with M clear makes a write set M
        rules: [mmu.atc.modified]
        asm: tst.b (a0); st (a0)
        code: 4A10 50D0
        steps: 2
        expect:
          memory: { 0x30000: FF }
          descriptors: [{ logical: 0x20000, m: true }]
          unexercised: [mmu.atc.stale, mmu.atc.frozen, mmu.atc.invalid]
      - name: with M clear is replaced by a write
        rules: [mmu.atc.modified]
        asm: tst.b (a0); move.l d7,(a1); st (a0); move.b (a0),d0
        code: 4A10 2287 50D0 1010
        steps: 4
        expect: { d0: 0xFF, memory: { 0x30000: '01', 0x31000: FF } }
      - name: with M clear lets a write find new protection
        rules: [mmu.atc.modified]
        asm: tst.b (a0); move.l d7,(a1); st (a0)
        code: 4A10 2287 50D0
        initial: { d7: 0x3000D }
        expect:
          exception: { vector: 2, address: 0x20000, fslw: { value: 0x00A50080, mask: 0x0BFFFFFD } }
      - name: with W set faults without a search
        rules: [mmu.atc.stale]
        asm: tst.b (a0); move.l d7,(a1); st (a0)
        code: 4A10 2287 50D0
        pages: [{ logical: 0x20000, physical: 0x30000, w: true }]
        expect:
          exception: { vector: 2, address: 0x20000, fslw: { value: 0x00A50080, mask: 0x0BFFFFFD } }

  - name: A user entry outlives a write to URP
    rules: [mmu.atc.stale]
    asm: moves.b (a0),d0; movec srp,d7; movec d7,urp; moves.b (a0),d1
    code: 0E10 0000 4E7A 7807 4E7B 7806 0E10 1000
    steps: 4
    pages:
      - { logical: 0x20000, physical: 0x30000, space: user }
      - { logical: 0x20000, physical: 0x31000, space: supervisor }
    initial: { a0: 0x20000, sfc: 1, memory: { 0x30000: '01', 0x31000: '02' } }
    expect: { d0: 1, d1: 1 }

  # Each frame holds MOVEQ and RTS. D6 is a value for TC.
  - name: The two ATCs
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    initial:
      d7: 0x31009
      a0: 0x20000
      a1: { descriptor: 0x20000 }
      memory: { 0x30000: 7001 4E75, 0x31000: 7002 4E75 }
    cases:
      - name: an instruction entry serves fetches only
        rules: [mmu.atc.stale]
        asm: jsr (a0); move.l d7,(a1); move.w (a0),d1; jsr (a0)
        code: 4E90 2287 3210 4E90
        steps: 8
        expect: { d0: 1, d1: 0x7002 }
      - name: a data entry does not serve a fetch
        rules: [mmu.walk.4k]
        asm: move.w (a0),d1; move.l d7,(a1); nop; jsr (a0)
        code: 3210 2287 4E71 4E90
        steps: 6
        expect: { d0: 2, d1: 0x7001 }
      - name: NAD makes no data entry
        rules: [mmu.atc.frozen]
        asm: tst.w (a0); move.l d7,(a1); move.w (a0),d1
        code: 4A50 2287 3210
        steps: 3
        initial: { tc: 0xA000 }
        expect: { d1: 0x7002 }
      - name: NAI makes no instruction entry
        rules: [mmu.atc.frozen]
        asm: jsr (a0); move.l d7,(a1); nop; jsr (a0)
        code: 4E90 2287 4E71 4E90
        steps: 8
        initial: { tc: 0x9000 }
        expect: { d0: 2 }
      - name: NAD keeps an earlier entry
        rules: [mmu.atc.frozen, mmu.atc.stale]
        asm: tst.w (a0); movec d6,tc; move.l d7,(a1); move.w (a0),d1
        code: 4A50 4E7B 6003 2287 3210
        steps: 4
        initial: { d6: 0xA000 }
        expect:
          d1: 0x7001
          readings: { mmu.atc.stale: { d1: 0x7001 } }
      - name: NAI does not freeze the data ATC
        rules: [mmu.atc.stale]
        asm: tst.w (a0); move.l d7,(a1); move.w (a0),d1
        code: 4A50 2287 3210
        steps: 3
        initial: { tc: 0x9000 }
        expect: { d1: 0x7001 }
      - name: NAD lets a write set M through an earlier entry
        rules: [mmu.atc.modified]
        asm: tst.w (a0); movec d6,tc; clr.w (a0)
        code: 4A50 4E7B 6003 4250
        steps: 3
        initial: { d6: 0xA000 }
        expect: { memory: { 0x30000: 0000 4E75 }, descriptors: [{ logical: 0x20000, m: true }] }

  # Reset restarts at the second instruction. It clears TC, which D2 then restores.
  - name: An ATC entry outlives reset
    rules: [mmu.atc.stale]
    asm: tst.b (a0); move.l d7,(a1); movec d2,tc; move.b (a0),d0
    code: 4A10 2287 4E7B 2003 1010
    steps: 4
    events: [{ after: 1, reset: true }]
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    initial:
      d2: 0x8000
      d7: 0x31009
      a0: 0x20000
      a1: { descriptor: 0x20000 }
      memory: { 0: 0000E000 00010002, 0x30000: '01', 0x31000: '02' }
    expect: { d0: 1 }

  # The five pages share a set. D0 is $11 if the first has kept its entry, and $12 if not.
  - name: NAD freezes a set that has overflowed
    rules: [mmu.atc.frozen]
    asm: >-
      tst.b (a0); tst.b (a2); tst.b (a3); tst.b (a4); tst.b (a5); movec d6,tc; move.l d7,(a1);
      move.b (a0),d0
    code: 4A10 4A12 4A13 4A14 4A15 4E7B 6003 2287 1010
    steps: 8
    pages:
      - { logical: 0x22000, physical: 0x30000 }
      - { logical: 0x32000 }
      - { logical: 0x42000 }
      - { logical: 0x52000 }
      - { logical: 0x62000 }
    initial:
      d6: 0xA000
      d7: 0x31009
      a0: 0x22000
      a1: { descriptor: 0x22000 }
      a2: 0x32000
      a3: 0x42000
      a4: 0x52000
      a5: 0x62000
      memory: { 0x30000: '11', 0x31000: '12' }
    expect:
      d0: { value: 0x10, mask: 0xFFFFFFFC }
      readings: { mmu.atc.stale: { d0: 0x12 } }

  # D0 is 1 from the entry, and 2 from the tables. A page 64 KB on shares its set, and so may one 32 KB on in a half ATC.
  - name: A frozen entry
    rules: [mmu.atc.frozen]
    asm: tst.b (a0); tst.b (a2); tst.b (a3); tst.b (a4); movec d6,tc; move.l d7,(a1); move.b (a0),d0
    code: 4A10 4A12 4A13 4A14 4E7B 6003 2287 1010
    steps: 7
    pages:
      - { logical: 0x22000, physical: 0x30000 }
      - { logical: 0x2A000 }
      - { logical: 0x32000 }
      - { logical: 0x42000 }
      - { logical: 0x52000 }
    initial:
      d6: 0xA000
      d7: 0x31009
      a0: 0x22000
      a1: { descriptor: 0x22000 }
      a2: 0x32000
      a3: 0x42000
      a4: 0x52000
      memory: { 0x30000: '01', 0x31000: '02' }
    expect: { d0: 1, readings: { mmu.atc.stale: { d0: 1 } } }
    cases:
      - { name: is safe among four of its set }
      - { name: is safe among four with FITC, initial: { tc: 0x8400, d6: 0xA400 } }
      - name: is safe among two with FOTC
        initial: { tc: 0x8800, d6: 0xA800, a3: 0x32000, a4: 0x32000 }
      - name: may be lost among three with FOTC
        initial: { tc: 0x8800, d6: 0xA800, a3: 0x2A000, a4: 0x32000 }
        expect: { readings: { mmu.atc.stale: { d0: 2 } } }

  - name: NAI keeps an earlier instruction entry
    rules: [mmu.atc.frozen]
    asm: jsr (a0); movec d6,tc; move.l d7,(a1); nop; jsr (a0)
    code: 4E90 4E7B 6003 2287 4E71 4E90
    steps: 9
    pages: [{ logical: 0x22000, physical: 0x30000 }]
    initial:
      {
        d6: 0x9000,
        d7: 0x31009,
        a0: 0x22000,
        a1: { descriptor: 0x22000 },
        memory: { 0x30000: 7001 4E75, 0x31000: 7002 4E75 },
      }
    expect: { d0: 1, readings: { mmu.atc.stale: { d0: 1 } } }

  - name: A frozen entry is safe from pages of other sets
    rules: [mmu.atc.frozen]
    asm: tst.b (a0); tst.b $1000(a0); tst.b $2000(a0); tst.b $3000(a0); tst.b $4000(a0); movec d6,tc; move.l d7,(a1); move.b (a0),d0
    code: 4A10 4A28 1000 4A28 2000 4A28 3000 4A28 4000 4E7B 6003 2287 1010
    steps: 8
    pages:
      [
        { logical: 0x22000, physical: 0x30000 },
        { logical: 0x23000 },
        { logical: 0x24000 },
        { logical: 0x25000 },
        { logical: 0x26000 },
      ]
    initial:
      {
        d6: 0xA000,
        d7: 0x31009,
        a0: 0x22000,
        a1: { descriptor: 0x22000 },
        memory: { 0x30000: '01', 0x31000: '02' },
      }
    expect: { d0: 1, readings: { mmu.atc.stale: { d0: 1 } } }
