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

  # From here on, each case is one of those that its rule lists.
  - name: A pair that the tests do not settle
    rules: [timing.dispatch.unsettled]
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000 }
    expect: { outputs: { time: 1 1 } }
    cases:
      - {
          name: the second takes two clocks,
          asm: 'tst.l d7; adda.l (a0)+,a0',
          code: 4A87 D1D8,
          expect: { outputs: { time: 1 2 } },
        }
      - { name: it uses the result of LEA, asm: 'lea (4,a0),a1; add.l a1,d0', code: 43E8 0004 D089 }
      - { name: it uses the result of MOVEQ, asm: 'moveq #1,d0; add.l d0,d1', code: 7001 D280 }
      - { name: it writes part of the result, asm: 'add.l d1,d0; move.b d2,d0', code: D081 1002 }
      - name: it takes an exception
        rules: [debug.status.unsettled]
        asm: 'tst.l d7; trap #0'
        code: 4A87 4E40
        expect: { exception: { vector: 32 }, outputs: { time: 1 19 } }
      - name: it is a Bcc predicted not taken
        asm: '0: subq.l #1,d0; beq.s 0b; jmp (a5)'
        code: 5380 67FC 4ED5
        steps: 19
        initial: { d0: 1, a5: 0x10000, cacr: 0x00800000 }
        expect: { outputs: { time: '-*17 1 1' } }

  - name: A stall that the manual does not give
    rules: [timing.stall.unsettled]
    timing: hits
    steps: 2
    initial: { a0: 0x20000, a1: 0x21000, a6: 0x22000 }
    expect: { outputs: { stall: 0 2 } }
    cases:
      - {
          name: of an instruction of several clocks,
          asm: 'addq.l #4,a0; mulu.w (a0),d0',
          code: 5888 C0D0,
        }
      - { name: after LINK, asm: 'link a6,#-4; tst.l (a6)', code: 4E56 FFFC 4A96 }
      - { name: after UNLK, asm: unlk a6; tst.l (a7), code: 4E5E 4A97 }
      - { name: after MOVEM, asm: 'movem.l (a0),a2-a3; lea (4,a3),a1', code: 4CD0 0C00 43EB 0004 }
      - { name: after EXG, asm: 'exg a0,a1; tst.l (a0)', code: C149 4A90 }
      - name: of a loaded address register as a word index
        asm: move.l (a0),a2; lea (a1,a2.w),a3
        code: 2450 47F1 A000
        expect: { outputs: { stall: 0 3 } }
      - name: in the sOEP
        asm: 'tst.l d7; addq.l #4,a0; tst.l d7; tst.l (a0)'
        code: 4A87 5888 4A87 4A90
        steps: 4
        initial: { pcr: 0x04300001 }
        expect: { outputs: { pipe: pOEP sOEP pOEP sOEP, stall: 0 0 0 2 } }
      - name: across a folded branch
        asm: '0: lea (4,a0),a1; swap d0; addq.l #4,a0; bra.s 0b'
        code: 43E8 0004 4840 5888 60F6
        steps: 9
        initial: { pcr: 0x04300001, cacr: 0x00800000 }
        expect: { outputs: { pipe: '-*7 folded', stall: 0*8 2 } }

  - name: A fold that the manual does not settle
    rules: [timing.fold.unsettled]
    timing: hits
    initial: { cacr: 0x00800000 }
    cases:
      - name: of two branches in a row
        asm: '0: tst.l d7; bra.s 1f; nop; 1: bra.s 0b'
        code: 4A87 6002 4E71 60F8
        steps: 6
        initial: { pcr: 0x04300001 }
        expect: { outputs: { pipe: pOEP*4 folded pOEP, clocks: 1 3 3 1 0 1 } }
      - name: with ESS clear
        asm: '0: tst.l d7; bra.s 0b'
        code: 4A87 60FC
        steps: 4
        expect: { outputs: { pipe: pOEP*3 folded } }

  # D0 gives the outcomes, bit 0 first. A wrong prediction takes 7 clocks.
  - name: The counter of a branch
    rules: [timing.branch.history]
    timing: hits
    asm: '0: lsr.l #1,d0; bcs.s 1f; jmp (a5); 1: jmp (a5)'
    code: E288 6502 4ED5 4ED5
    initial: { a5: 0x10000, cacr: 0x00800000 }
    cases:
      - name: bears one outcome the other way
        steps: 8
        initial: { d0: 0x05 }
        expect: { outputs: { time: 1 7 5 1 7 5 1 0 } }
      - name: stops at the top
        steps: 17
        initial: { d0: 0x07 }
        expect: { outputs: { time: 1 7 5 1 0 5 1 0 5 1 7 5 1 7 5 1 1 } }
      - name: stops at the bottom
        steps: 26
        initial: { d0: 0x1C1 }
        expect: { outputs: { time: '-*12 1 1 5 1 1 5 1 7 5 1 7 5 1 0' } }

  - name: A register's field wraps around
    rules: [timing.bit-field.unsettled]
    timing: hits
    initial: { d2: 25, d3: 8 }
    expect: { outputs: { time: 6 } }
    cases:
      - { name: by one bit, asm: 'bftst d1{25:8}', code: E8C1 0648 }
      - { name: with a width of 32, asm: 'bftst d1{1:32}', code: E8C1 0040 }
      - { name: by its offset and width in registers, asm: 'bftst d1{d2:d3}', code: E8C1 08A3 }

  - name: A trace follows the time of a branch
    rules: [timing.trace]
    timing: hits
    initial: { sr: 0xA700 }
    cases:
      - {
          name: taken,
          asm: 'bne.s 1f; nop; 1:',
          code: 6602 4E71,
          expect: { exception: { vector: 9 }, outputs: { time: 26 } },
        }
      - {
          name: not taken,
          asm: 'beq.s 1f; nop; 1:',
          code: 6702 4E71,
          expect: { exception: { vector: 9 }, outputs: { time: 20 } },
        }

  - name: The tables have no figure
    rules: [timing.unlisted]
    timing: hits
    initial: { a0: 0x20000 }
    cases:
      - { name: for PULSE, asm: pulse, code: 4ACC, expect: { outputs: { time: 1 } } }
      - { name: for FNOP, asm: fnop, code: F280 0000, expect: { outputs: { time: 1 } } }
      - {
          name: for BKPT,
          asm: 'bkpt #1',
          code: '4849',
          expect: { exception: { vector: 4 }, outputs: { time: 19 } },
        }
      - {
          name: for MOVEM of no register,
          asm: 'movem.l (a0),#0',
          code: 4CD0 0000,
          expect: { outputs: { time: 1 } },
        }
      - {
          name: for FSAVE with a displacement,
          asm: 'fsave (4,a0)',
          code: F328 0004,
          expect: { outputs: { time: 4 } },
        }
      - {
          name: for a misaligned MOVEM,
          asm: 'movem.l (2,a0),d0',
          code: 4CE8 0001 0002,
          expect: { outputs: { time: 2 } },
        }
      - {
          name: for a misaligned FMOVEM,
          asm: 'fmovem.x (2,a0),fp0',
          code: F228 D080 0002,
          expect: { outputs: { time: 5 } },
        }
      - {
          name: for a bit field at an odd address,
          asm: 'bftst (1,a0){0:32}',
          code: E8E8 0000 0001,
          expect: { outputs: { time: 7 } },
        }
      - {
          name: for a Bcc to the next instruction,
          asm: 'beq.w 1f; 1:',
          code: 6700 0002,
          expect: { outputs: { time: 1 } },
        }
      - name: for a BRA to the next instruction, with EBC set
        asm: 'bra.w 1f; 1:'
        code: 6000 0002
        initial: { cacr: 0x00800000 }
        expect: { outputs: { time: 3 } }
      - name: for the emulator interrupt
        asm: tst.l d7
        code: 4A87
        events: [{ after: 1, debug: 0x1C }]
        expect: { exception: { vector: 12 }, outputs: { time: 1 19 } }
      - name: for a non-pipelined mode
        asm: tst.l d7
        code: 4A87
        events: [{ after: 0, debug: [0x02, 0x06, 0x01] }]
        expect: { outputs: { time: 1 } }

  # Each expects the nearest formula of UM 10.3, with w = 2.
  - name: The formulas do not cover
    rules: [timing.unlisted]
    timing: misses
    asm: tst.l d7; tst.l (a0)
    code: 4A87 4A90
    steps: 2
    initial: { a0: 0x40000, cacr: 0x80008000 }
    cases:
      - name: a search that sets U in a pointer descriptor
        pages: [{ logical: 0x40000, cm: 2, u: true, pointer: { u: false } }]
        expect: { outputs: { time: '- 19' } }
      - name: a search through an indirect descriptor
        pages: [{ logical: 0x20000, cm: 2, u: true, indirect: true }]
        initial: { a0: 0x20000 }
        expect: { outputs: { time: '- 19' } }
      - name: a search that ends at an invalid page
        pages: [{ logical: 0x20000, u: true, invalid: page }]
        initial: { a0: 0x20000 }
        expect: { exception: { vector: 2 } }
      - name: a search that meets a bus error
        pages: [{ logical: 0x20000, u: true }]
        bus: [{ access: search, nth: 4, response: error }]
        initial: { a0: 0x20000 }
        expect: { exception: { vector: 2 } }
      - name: the frame of an interrupt in writethrough memory
        steps: 1
        events: [{ after: 1, level: 7 }]
        expect: { exception: { vector: 31 }, outputs: { time: 1 23 } }
      - name: a writethrough read miss
        expect: { outputs: { time: 1 5 } }
      - name: a writethrough write
        asm: tst.l d7; clr.l (a0)
        code: 4A87 4290
        expect: { outputs: { time: 1 6 } }
      - name: a buffered write
        asm: tst.l d7; clr.l (a0)
        code: 4A87 4290
        initial: { cacr: 0xA0008000, dtt0: 0xC060 }
        expect: { outputs: { time: 1 1 } }
      - name: a misaligned operand in one line
        initial: { a0: 0x40002, dtt0: 0xC020 }
        expect: { outputs: { time: 1 6 } }
      - name: a noncachable double
        asm: tst.l d7; fmove.d (a0),fp0
        code: 4A87 F210 5400
        initial: { dtt0: 0xC040 }
        expect: { outputs: { time: 1 9 } }
      - name: a retried read
        bus: [{ address: 0x40000, nth: 1, response: retry }]
        initial: { dtt0: 0xC040 }
        expect: { outputs: { time: 1 9 } }
      - name: wait states in the search of PLPA
        asm: tst.l d7; plpar (a0)
        code: 4A87 F5C8
        bus: [{ wait: 1 }]
        pages: [{ logical: 0x20000, u: true }]
        initial: { a0: 0x20000, dfc: 5 }
        expect: { outputs: { time: '- 31' } }
