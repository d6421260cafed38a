# The four forms of PFLUSH (UM 4.7.2; PRM 6).
format: 1
vectors:
  # Each case reads a page, moves it to another frame, flushes, and reads again. D0 is 2 when the
  # entry has gone, and 1 when it has stayed.
  - name: A supervisor data entry
    steps: 4
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    initial:
      d7: 0x31009
      a0: 0x20000
      a1: { descriptor: 0x20000 }
      a2: 0x20FFF
      dfc: 5
      memory: { 0x30000: '01', 0x31000: '02' }
    cases:
      - name: PFLUSH takes any address in the page
        rules: [mmu.pflush.page]
        asm: tst.b (a0); move.l d7,(a1); pflush (a2); move.b (a0),d0
        code: 4A10 2287 F50A 1010
        expect: { d0: 2, a2: 0x20FFF }
      - name: PFLUSH with DFC 6 reaches it
        rules: [mmu.pflush.page]
        asm: tst.b (a0); move.l d7,(a1); pflush (a2); move.b (a0),d0
        code: 4A10 2287 F50A 1010
        initial: { dfc: 6 }
        expect: { d0: 2 }
      - name: PFLUSH with DFC 1 spares it
        rules: [mmu.pflush.page, mmu.atc.stale]
        asm: tst.b (a0); move.l d7,(a1); pflush (a2); move.b (a0),d0
        code: 4A10 2287 F50A 1010
        initial: { dfc: 1 }
        expect: { d0: 1 }
      - name: PFLUSH of the next page spares it
        rules: [mmu.pflush.page, mmu.atc.stale]
        asm: tst.b (a0); move.l d7,(a1); pflush (a2); move.b (a0),d0
        code: 4A10 2287 F50A 1010
        initial: { a2: 0x21000 }
        expect: { d0: 1 }
      - name: PFLUSH of an 8 KB page ignores bit 12
        rules: [mmu.pflush.page, mmu.walk.8k]
        asm: tst.b (a0); move.l d7,(a1); pflush (a2); move.b (a0),d0
        code: 4A10 2287 F50A 1010
        initial: { d7: 0x32009, a2: 0x21000, tc: 0xC000, memory: { 0x30000: '01', 0x32000: '02' } }
        expect: { d0: 2 }
      - name: PFLUSHN drops it
        rules: [mmu.pflush.non-global]
        asm: tst.b (a0); move.l d7,(a1); pflushn (a2); move.b (a0),d0
        code: 4A10 2287 F502 1010
        expect: { d0: 2 }
      - name: PFLUSHAN drops it whatever DFC says
        rules: [mmu.pflush.non-global]
        asm: tst.b (a0); move.l d7,(a1); pflushan; move.b (a0),d0
        code: 4A10 2287 F510 1010
        initial: { dfc: 1 }
        expect: { d0: 2 }
      - name: PFLUSHA works with E clear
        rules: [mmu.pflush.all]
        asm: tst.b (a0); move.l d7,(a1); movec d1,tc; pflusha; movec d2,tc; move.b (a0),d0
        code: 4A10 2287 4E7B 1003 F518 4E7B 2003 1010
        steps: 6
        initial: { d2: 0x8000 }
        expect: { d0: 2 }
      - name: PFLUSHA works under MDIS
        rules: [mmu.pflush.all]
        asm: tst.b (a0); move.l d7,(a1); pflusha; move.b (a0),d0
        code: 4A10 2287 F518 1010
        events: [{ after: 2, mdis: true }, { after: 3, mdis: false }]
        expect: { d0: 2 }

  # The new descriptor has G clear, so only the entry's own G can spare it.
  - name: A global entry
    steps: 4
    pages: [{ logical: 0x20000, physical: 0x30000, g: true }]
    initial:
      d7: 0x31009
      a0: 0x20000
      a1: { descriptor: 0x20000 }
      dfc: 5
      memory: { 0x30000: '01', 0x31000: '02' }
    cases:
      - name: PFLUSH drops it
        rules: [mmu.pflush.page]
        asm: tst.b (a0); move.l d7,(a1); pflush (a0); move.b (a0),d0
        code: 4A10 2287 F508 1010
        expect: { d0: 2 }
      - name: PFLUSHA drops it
        rules: [mmu.pflush.all]
        asm: tst.b (a0); move.l d7,(a1); pflusha; move.b (a0),d0
        code: 4A10 2287 F518 1010
        expect: { d0: 2 }
      - name: PFLUSHN spares it
        rules: [mmu.pflush.non-global, mmu.atc.stale]
        asm: tst.b (a0); move.l d7,(a1); pflushn (a0); move.b (a0),d0
        code: 4A10 2287 F500 1010
        expect: { d0: 1 }
      - name: PFLUSHAN spares it
        rules: [mmu.pflush.non-global, mmu.atc.stale]
        asm: tst.b (a0); move.l d7,(a1); pflushan; move.b (a0),d0
        code: 4A10 2287 F510 1010
        expect: { d0: 1 }

  - name: A user data entry
    steps: 4
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    initial:
      d7: 0x31009
      a0: 0x20000
      a1: { descriptor: 0x20000 }
      sfc: 1
      memory: { 0x30000: '01', 0x31000: '02' }
    cases:
      - name: PFLUSH with DFC 1 drops it
        rules: [mmu.pflush.page]
        asm: moves.b (a0),d0; move.l d7,(a1); pflush (a0); moves.b (a0),d0
        code: 0E10 0000 2287 F508 0E10 0000
        initial: { dfc: 1 }
        expect: { d0: 2 }
      - name: PFLUSHN with DFC 2 drops it
        rules: [mmu.pflush.non-global]
        asm: moves.b (a0),d0; move.l d7,(a1); pflushn (a0); moves.b (a0),d0
        code: 0E10 0000 2287 F500 0E10 0000
        initial: { dfc: 2 }
        expect: { d0: 2 }
      - name: PFLUSHA drops it whatever DFC says
        rules: [mmu.pflush.all]
        asm: moves.b (a0),d0; move.l d7,(a1); pflusha; moves.b (a0),d0
        code: 0E10 0000 2287 F518 0E10 0000
        initial: { dfc: 5 }
        expect: { d0: 2 }

  # Each frame holds MOVEQ and RTS.
  - name: An instruction entry
    steps: 8
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    initial:
      d7: 0x31009
      a0: 0x20000
      a1: { descriptor: 0x20000 }
      dfc: 5
      memory: { 0x30000: 7001 4E75, 0x31000: 7002 4E75 }
    expect: { d0: 2 }
    cases:
      - name: PFLUSH with a data function code drops it
        rules: [mmu.pflush.page]
        asm: jsr (a0); move.l d7,(a1); pflush (a0); jsr (a0)
        code: 4E90 2287 F508 4E90
      - name: PFLUSHA drops it
        rules: [mmu.pflush.all]
        asm: jsr (a0); move.l d7,(a1); pflusha; jsr (a0)
        code: 4E90 2287 F518 4E90
      - name: PFLUSHAN drops it
        rules: [mmu.pflush.non-global]
        asm: jsr (a0); move.l d7,(a1); pflushan; jsr (a0)
        code: 4E90 2287 F510 4E90

  - name: PFLUSH of an invalid page neither faults nor changes the flags
    rules: [mmu.pflush.page]
    asm: pflush (a0)
    code: F508
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x20000, dfc: 5, ccr: 0x1F }
    expect: { pc: 0x10002, ccr: 0x1F }
