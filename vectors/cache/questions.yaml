# What a real chip would settle. Each comment says where the readings part. Where `readings` gives the
# second, `expect` may give the first; a target passes with either.
# A write with the cache disabled, or CINVA over dirty lines, tells the cache from memory.
format: 1
vectors:
  # D2 is $11223344 unless the erratum strikes.
  - name: A writethrough read straight after a copyback write of the line
    rules: [cache.data.mixed-modes]
    asm: move.l d1,(a0); move.l (a1),d0; add.l d0,d2
    code: 2081 2011 D480
    steps: 3
    pages: [{ logical: 0x20000, cm: 1 }, { logical: 0x21000, physical: 0x20000 }]
    initial: { a0: 0x20000, a1: 0x21000, d1: 0x11223344, cacr: 0x80000000, pcr: 0x04300001 }
    expect:
      pc: 0x10006
      blame: { outcome: cache.data.mixed-modes }

  # D0 is $11223344 if the line was pushed, else 0.
  - name: MOVES reads the address of a dirty line in space 3
    rules: [cache.data.alternate]
    asm: move.l d1,(a0); moves.l (a0),d0; move.l (a0),d2
    code: 2081 0E90 0000 2410
    steps: 3
    initial: { a0: 0x20000, d1: 0x11223344, sfc: 3, cacr: 0x80000000, dtt0: 0xC020 }
    expect:
      d2: 0x11223344
      d0: 0x11223344
      readings: { cache.data.alternate: { d0: 0, d2: 0x11223344 } }

  # D0 is $11223344 if the line was pushed, else 0. The NOPs keep clear of errata S1a.
  - name: MOVE16 reads a dirty line in a writethrough page
    rules: [cache.move16.dirty]
    asm: move.l d1,(a0); movec d7,dtt0; nop; nop; nop; nop; nop; nop; nop; move16 (a0)+,(a1)+; cinva dc; move.l -16(a0),d0
    code: 2081 4E7B 7006 4E71 4E71 4E71 4E71 4E71 4E71 4E71 F620 9000 F458 2028 FFF0
    steps: 12
    initial:
      { a0: 0x20000, a1: 0x21000, d1: 0x11223344, d7: 0xC000, cacr: 0x80000000, dtt0: 0xC020 }
    expect:
      memory: { 0x21000: '11223344' }
      d0: 0
      readings: { cache.move16.dirty: { d0: 0x11223344 } }

  # Only SIZ tells.
  - name: A byte read that misses under NAD
    rules: [cache.no-allocate.size]
    asm: move.b (a0),d0
    code: '1010'
    initial: { a0: 0x20000, cacr: 0xC0000000, memory: { 0x20000: A0 } }
    expect:
      d0: 0xA0
      cycles: [{ address: 0x20000, write: false }]
      readings: { cache.no-allocate.size: { d0: 0xA0, cycles: [{ size: byte }] } }

  # The line that reaches memory is the one that gave way.
  - name: Five dirty lines of one set, of which CINVA spares only the one replaced
    rules: [cache.replacement]
    asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0); move.l d1,$2000(a0); cinva dc
    code: 2081 2141 0800 2141 1000 2141 1800 2141 2000 F458
    steps: 6
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80000000, dtt0: 0xC020 }
    expect:
      memory: { 0x22000: '00000000' }
      readings: { cache.replacement: { memory: { 0x20000: '00000000', 0x21800: '11223344' } } }

  # One of the four lines reaches memory, or none.
  - name: A fill of a dirty set meets a bus error
    rules: [cache.replacement.failed-fill]
    asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0); tst.l (a1)
    code: 2081 2141 0800 2141 1000 2141 1800 4A91
    steps: 7
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    handlers: { 2: { asm: 'cinva dc; trap #0', code: F458 4E40 } }
    initial: { a0: 0x20000, a1: 0x60000000, d1: 0x11223344, cacr: 0x80000000, dtt0: 0x00FFC020 }
    expect:
      taken: [2, 32]
      exception: { vector: 32 }
      memory: { 0x20000: '00000000' }
      readings:
        {
          cache.replacement.failed-fill:
            { exception: { vector: 32 }, memory: { 0x20000: '11223344' } },
        }

  # With two ways one of the first two lines reaches memory; with four, neither.
  - name: Three dirty lines 2 KB apart with FOC
    rules: [cache.half.shape]
    asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); cinva dc
    code: 2081 2141 0800 2141 1000 F458
    steps: 4
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x88000000, dtt0: 0xC020 }
    expect:
      memory: { 0x21000: '00000000' }
      readings: { cache.half.shape: { memory: { 0x20000: '00000000', 0x20800: '00000000' } } }

  # D0 counts the lines that still hit. They take all four ways of a set in the upper half.
  - name: FOC is set over a set of dirty lines
    rules: [cache.half.switch]
    asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0); movec d7,cacr; add.l (a0),d0; add.l $800(a0),d0; add.l $1000(a0),d0; add.l $1800(a0),d0
    code: 2081 2141 0800 2141 1000 2141 1800 4E7B 7002 D090 D0A8 0800 D0A8 1000 D0A8 1800
    steps: 9
    initial: { a0: 0x20400, d1: 1, d7: 0xC8000000, cacr: 0x80000000, dtt0: 0xC020 }
    expect:
      cacr: 0xC8000000
      blame: { outcome: cache.half.switch }

  - name: FIC is bit 13 of CACR
    rules: [cache.half]
    asm: movec d7,cacr; movec cacr,d0
    code: 4E7B 7002 4E7A 0002
    steps: 2
    initial: { d7: 0xA000 }
    expect: { d0: 0xA000 }

  # The routine at $30000 is changed from MOVEQ #1,D0 to MOVEQ #2,D0. D0 is 1 if its line stays.
  - name: An inhibited fetch hits a stale instruction line
    rules: [cache.instruction.mode-mismatch]
    asm: 'jsr (a1); move.w d1,(a1); move.w #$2700,sr; jsr (a2); move.l d0,d2; jsr (a1)'
    code: 4E91 3281 46FC 2700 4E92 2400 4E91
    steps: 12
    pages: [{ logical: 0x30000 }, { logical: 0x31000, physical: 0x30000, cm: 2 }]
    initial: { a1: 0x30000, a2: 0x31000, d1: 0x7002, cacr: 0x8000, memory: { 0x30000: 7001 4E75 } }
    expect:
      d2: 2
      d0: 2
      readings: { cache.instruction.mode-mismatch: { d2: 2 } }

  # D0 is 1 if the old word runs, else 2.
  - name: A store changes the next instruction
    rules: [cache.instruction.prefetched]
    asm: 'move.w d1,(a1); moveq #1,d0'
    code: 3281 7001
    steps: 2
    initial: { a1: 0x10002, d1: 0x7002 }
    expect:
      memory: { 0x10002: '7002' }
      blame: { outcome: cache.instruction.prefetched }

  # D0 is 1 if set 0 is left, else 2.
  - name: CINVP IC with An in the second line of the page
    rules: [cache.scope.page-set-0]
    asm: jsr (a1); move.w d1,(a1); cinvp ic,(a2); jsr (a1)
    code: 4E91 3281 F492 4E91
    steps: 8
    initial: { a1: 0x30000, a2: 0x30010, d1: 0x7002, cacr: 0x8000, memory: { 0x30000: 7001 4E75 } }
    expect:
      pc: 0x10008
      d0: 2
      readings: { cache.scope.page-set-0: { d0: 1 } }

  - name: A push for one dirty byte overwrites the rest of its line
    rules: [cache.push]
    asm: move.b d1,(a0); movec d6,cacr; move.l d1,12(a0); cpushl dc,(a0)
    code: 1081 4E7B 6002 2141 000C F468
    steps: 4
    initial:
      a0: 0x20000
      d1: 0x11223344
      cacr: 0x80000000
      dtt0: 0xC020
      memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 }
    expect: { memory: { 0x20000: 44A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }

  # D0 is 0 if the line stays, else $11223344.
  - name: CPUSHL of a clean line with DPI
    rules: [cache.push.keep-clean]
    asm: tst.l (a0); cpushl dc,(a0); movec d6,cacr; move.l d1,(a0); movec d7,cacr; move.l (a0),d0
    code: 4A90 F468 4E7B 6002 2081 4E7B 7002 2010
    steps: 6
    initial: { a0: 0x20000, d1: 0x11223344, d7: 0x90000000, cacr: 0x90000000 }
    expect:
      memory: { 0x20000: '11223344' }
      d0: 0
      readings: { cache.push.keep-clean: { d0: 0x11223344 } }

  # D0 is $11223344 if the line is written again, else 0.
  - name: A second CPUSHL of a line kept by DPI
    rules: [cache.push.keep-dirty]
    asm: move.l d1,(a0); cpushl dc,(a0); movec d6,cacr; move.l (a0),d2; clr.l (a0); cpushl dc,(a0); move.l (a0),d0
    code: 2081 F468 4E7B 6002 2410 4290 F468 2010
    steps: 7
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x90000000, dtt0: 0xC020 }
    expect:
      d2: 0x11223344
      d0: 0
      readings: { cache.push.keep-dirty: { d0: 0x11223344 } }

  # D2 is 4, the BPE bit, if the error is taken, else 0.
  - name: A taken branch becomes the operand of TRAPF
    rules: [cache.branch.occasion]
    asm: 'bra.b 2f; 1: .word $51FA; 2: bra.b 3f; moveq #1,d0; trap #0; 3: bra.b 1b'
    code: 6002 51FA 6004 7001 4E40 60F6
    steps: 20
    handlers:
      2:
        asm: 'moveq #4,d2; and.l 12(sp),d2; movec d6,cacr; rte'
        code: 7404 C4AF 000C 4E7B 6002 4E73
    initial: { d6: 0x00C08000, cacr: 0x00808000 }
    expect:
      d0: 1
      exception: { vector: 32 }
      d2: 4
      readings: { cache.branch.occasion: { d2: 0, exception: { vector: 32 } } }

  # The routine at $30000 branches over MOVEQ #1,D0, until it is changed. D0 is 1 if the NOP runs.
  - name: A cached branch is overwritten with NOP
    rules: [cache.branch.stale]
    asm: 'jsr (a1); move.w d1,(a1); move.w #$2700,sr; jsr (a1)'
    code: 4E91 3281 46FC 2700 4E91
    steps: 9
    initial: { a1: 0x30000, d1: 0x4E71, cacr: 0x00800000, memory: { 0x30000: 6002 7001 4E75 } }
    expect:
      memory: { 0x30000: '4E71' }
      blame: { outcome: cache.branch.stale }
