# UM 10.2, items 3, 5 and 6, and the overlap of the FPU in 10.1.2.
format: 1
vectors:
  - name: Change and use
    rules: [timing.stall.change-use]
    timing: hits
    steps: 4
    initial: { a0: 0x20000, a1: 0x21000 }
    expect: { unexercised: &open [timing.stall.unsettled, timing.unlisted] }
    cases:
      - name: a base waits 2
        asm: 'addq.l #4,a0; tst.l (a0); move.l a1,a0; clr.l (4,a0)'
        code: 5888 4A90 2049 42A8 0004
        expect: { outputs: { stall: 0 2 0 2, clocks: 1 3 1 3 } }
      - name: an index waits 2 or 3
        asm: 'addq.l #4,d0; lea (a1,d0.l),a2; addq.l #4,d0; lea (a1,d0.l*4),a2; addq.l #4,d0; lea (a1,d0.l*2),a2; addq.l #4,d0; lea (a1,d0.l*8),a2; addq.l #4,d0; lea (a1,d0.w),a2'
        code: 5880 45F1 0800 5880 45F1 0C00 5880 45F1 0A00 5880 45F1 0E00 5880 45F1 0000
        steps: 10
        expect: { outputs: { stall: 0 2 0 2 0 3 0 3 0 3 } }
      - name: a loaded data register has no shortcut
        asm: move.l (a0),d0; lea (a1,d0.l),a2; move.l (a0),d0; lea (a1,d0.w),a2
        code: 2010 45F1 0800 2010 45F1 0000
        expect: { outputs: { stall: 0 2 0 3 } }
      - name: nor has CLR.W or MOVE.W
        asm: 'clr.w d0; lea (a1,d0.l),a2; move.w #4,d0; lea (a1,d0.l),a2; move.w #0x7000,a0; tst.l (a0)'
        code: 4240 45F1 0800 303C 0004 45F1 0800 307C 7000 4A90
        steps: 6
        expect: { outputs: { stall: 0 2 0 2 0 2 } }
      - name: the longer wait counts
        asm: 'addq.l #4,a0; lea (a0,a0.w),a2'
        code: 5888 45F0 8000
        steps: 2
        expect: { outputs: { stall: 0 3 } }
      - name: the destination of a MOVE waits
        asm: 'addq.l #4,a1; move.l d0,(a1)'
        code: 5889 2280
        steps: 2
        expect: { outputs: { stall: 0 2 } }
      - name: a change in the sOEP
        asm: 'tst.l d7; addq.l #4,a0; tst.l (a0)'
        code: 4A87 5888 4A90
        steps: 3
        initial: { pcr: 0x04300001 }
        expect: { outputs: { pipe: pOEP sOEP pOEP, stall: 0 0 2 } }
      - name: only an address waits
        asm: 'addq.l #4,a0; move.l a0,d0; addq.l #4,a1; tst.l (a1)'
        code: 5888 2008 5889 4A91
        expect: { outputs: { stall: 0 0 0 2 } }

  - name: An early result
    rules: [timing.stall.early]
    timing: hits
    steps: 4
    initial: { a0: 0x20000, a1: 0x21000 }
    expect: { outputs: { stall: 0 0 0 3 }, unexercised: *open }
    cases:
      - name: as base
        asm: 'lea (4,a1),a0; tst.l (a0); move.l #0x20000,a0; tst.l (a0)+; tst.l -(a0); tst.l (a0)'
        code: 41E9 0004 4A90 207C 0002 0000 4A98 4AA0 4A90
        steps: 6
        expect: { outputs: { stall: 0*6 } }
      - name: MOVEQ as index
        asm: 'moveq #4,d0; lea (a1,d0.l),a2; moveq #4,d0; lea (a1,d0.l*4),a2; moveq #4,d0; lea (a1,d0.l*2),a2; moveq #4,d0; lea (a1,d0.l*8),a2; moveq #4,d0; lea (a1,d0.w),a2'
        code: 7004 45F1 0800 7004 45F1 0C00 7004 45F1 0A00 7004 45F1 0E00 7004 45F1 0000
        steps: 10
        expect: { outputs: { stall: 0 0 0 0 0 3 0 3 0 3 } }
      - name: CLR.L as index
        asm: clr.l d0; lea (a1,d0.l*4),a2; clr.l d0; lea (a1,d0.w),a2
        code: 4280 45F1 0C00 4280 45F1 0000
      - name: MOVE.L of an immediate as index
        asm: 'move.l #0x1234,d0; lea (a1,d0.l),a2; move.l #0x1234,d0; lea (a1,d0.l*8),a2'
        code: 203C 0000 1234 45F1 0800 203C 0000 1234 45F1 0E00
      - name: LEA as index
        asm: lea (4,a1),a3; lea (a1,a3.l),a2; lea (4,a1),a3; lea (a1,a3.l*2),a2
        code: 47E9 0004 45F1 B800 47E9 0004 45F1 BA00
      - name: a stepped register as index
        asm: tst.l (a0)+; lea (a1,a0.l*4),a2; tst.l -(a0); lea (a1,a0.w),a2
        code: 4A98 45F1 8C00 4AA0 45F1 8000

  - name: Each link of a chain of pointers waits 1
    rules: [timing.stall.load]
    timing: hits
    asm: move.l (a0),a0; move.l (a0),a0; lea (4,a0),a1
    code: 2050 2050 43E8 0004
    steps: 3
    initial: { a0: 0x20000, memory: { 0x20000: 00020000 } }
    expect: { outputs: { stall: 0 1 1, clocks: 1 2 2 }, unexercised: *open }

  - name: Misalignment
    rules: [timing.misaligned]
    timing: hits
    steps: 3
    initial: { a0: 0x20000, a1: 0x21000, cacr: 0x80000000 }
    expect: { unexercised: *open }
    cases:
      - name: a read adds 1
        asm: tst.b (1,a0); tst.w (1,a0); tst.w (2,a0); tst.l (1,a0); tst.l (2,a0); tst.l (3,a0); tst.l (4,a0)
        code: 4A28 0001 4A68 0001 4A68 0002 4AA8 0001 4AA8 0002 4AA8 0003 4AA8 0004
        steps: 7
        expect: { outputs: { time: 1 2 1 2 2 2 1 } }
      - name: a write adds 2
        asm: move.w d0,(1,a0); move.l d0,(2,a0); clr.l (3,a0)
        code: 3140 0001 2140 0002 42A8 0003
        expect: { outputs: { time: 3 3 3 } }
      - name: a read-modify-write adds 2
        asm: 'addq.w #1,(1,a0); not.l (2,a0)'
        code: 5268 0001 46A8 0002
        steps: 2
        expect: { outputs: { time: 3 3 } }
      - name: each operand of a MOVE
        asm: move.l (2,a0),(a1); move.l (a0),(2,a1); move.l (2,a0),(2,a1)
        code: 22A8 0002 2350 0002 2368 0002 0002
        expect: { outputs: { time: 3 4 5 } }
      - name: a double is aligned on 8
        asm: fmove.d (4,a0),fp0; fmove.d (8,a0),fp0; fmove.d fp0,(4,a0)
        code: F228 5400 0004 F228 5400 0008 F228 7400 0004
        expect: { outputs: { time: 2 1 3 } }
      - name: an extended is aligned on 4
        asm: fmove.x (4,a0),fp0; fmove.x (2,a0),fp0; fmove.x fp0,(4,a0); fmove.x fp0,(2,a0)
        code: F228 4800 0004 F228 4800 0002 F228 6800 0004 F228 6800 0002
        steps: 4
        expect: { outputs: { time: 3 4 3 5 } }
      - name: a push
        asm: pea (a0)
        code: 4850
        steps: 1
        initial: { ssp: 0xDFFE }
        expect: { outputs: { time: 3 } }

  # FDIV leaves the pOEP after the first of its 37 clocks.
  - name: Synchronization waits for FDIV
    rules: [timing.synchronize]
    timing: hits
    steps: 2
    initial: { a0: 0x20000, fp0: 1.0, fp1: 1.0 }
    cases:
      - name: SR, MOVEC, NOP, CAS and TAS
        asm: 'fdiv.x fp1,fp0; andi #0x2700,sr; fdiv.x fp1,fp0; eori #1,sr; fdiv.x fp1,fp0; ori #1,sr; fdiv.x fp1,fp0; move #0x2700,sr; fdiv.x fp1,fp0; movec vbr,d0; fdiv.x fp1,fp0; nop; fdiv.x fp1,fp0; cas.l d0,d1,(a0); fdiv.x fp1,fp0; tas (a0)'
        code: F200 0420 027C 2700 F200 0420 0A7C 0001 F200 0420 007C 0001 F200 0420 46FC 2700 F200 0420 4E7A 0801 F200 0420 4E71 F200 0420 0ED0 0040 F200 0420 4AD0
        steps: 16
        expect: { outputs: { stall: 0 36 0 36 0 36 0 36 0 36 0 36 0 36 0 36 } }
      - name: PFLUSH, PLPA, RESET and CINV
        asm: fdiv.x fp1,fp0; pflusha; fdiv.x fp1,fp0; plpar (a0); fdiv.x fp1,fp0; reset; fdiv.x fp1,fp0; cinvl dc,(a0)
        code: F200 0420 F518 F200 0420 F5C8 F200 0420 4E70 F200 0420 F448
        steps: 8
        initial: { dfc: 5 }
        expect: { outputs: { stall: 0 36 0 36 0 36 0 36 } }
      - name: CPUSH
        asm: fdiv.x fp1,fp0; cpushl dc,(a0)
        code: F200 0420 F468
        expect: { outputs: { stall: 0 36 } }
      - name: RTE
        asm: fdiv.x fp1,fp0; rte
        code: F200 0420 4E73
        initial: { memory: { 0xE000: 2700 00010100 0000 } }
        expect: { outputs: { stall: 0 36 } }
      - name: STOP
        asm: 'fdiv.x fp1,fp0; stop #0x2700'
        code: F200 0420 4E72 2700
        expect: { state: stopped, outputs: { stall: 0 36 } }
      - name: LPSTOP
        asm: 'fdiv.x fp1,fp0; lpstop #0x2700'
        code: F200 0420 F800 01C0 2700
        expect: { state: stopped, outputs: { stall: 0 36 } }
      - name: HALT
        asm: fdiv.x fp1,fp0; halt
        code: F200 0420 4AC8
        expect: { state: halted, outputs: { stall: 0 36 } }
      - name: BKPT
        asm: 'fdiv.x fp1,fp0; bkpt #1'
        code: F200 0420 4849
        expect: { exception: { vector: 4 }, outputs: { stall: 0 36 } }
      - name: others do not
        asm: 'fdiv.x fp1,fp0; move sr,d0; andi #1,ccr; move usp,a1; trapf; nop'
        code: F200 0420 40C0 023C 0001 4E69 51FC 4E71
        steps: 6
        expect: { outputs: { stall: 0 0 0 0 0 32 } }

  - name: FPU overlap
    timing: hits
    steps: 4
    initial: { fp0: 1.0, fp1: 1.0 }
    expect: { unexercised: *open }
    cases:
      - name: the next floating-point instruction waits
        rules: [timing.fpu.overlap]
        asm: fdiv.x fp1,fp0; fadd.x fp1,fp1; fabs.x fp1
        code: F200 0420 F200 04A2 F200 0498
        steps: 3
        expect: { outputs: { stall: 0 36 2, clocks: 1 37 3 } }
      - name: integer instructions go on
        rules: [timing.fpu.overlap]
        asm: fdiv.x fp1,fp0; mulu.w d0,d1; tst.l d7; fabs.x fp1
        code: F200 0420 C2C0 4A87 F200 0498
        expect: { outputs: { stall: 0 0 0 33, clocks: 1 2 1 34 } }
      - name: in both pipelines
        rules: [timing.fpu.overlap]
        asm: fdiv.x fp1,fp0; tst.l d7; tst.l d7; tst.l d7; fabs.x fp1
        code: F200 0420 4A87 4A87 4A87 F200 0498
        steps: 5
        initial: { pcr: 0x04300001 }
        expect: { outputs: { pipe: pOEP sOEP pOEP sOEP pOEP, clocks: 1 0 1 0 36 } }
      - name: two clocks hide FMUL
        rules: [timing.fpu.overlap]
        asm: fmul.x fp1,fp0; tst.l d7; tst.l d7; fmul.x fp1,fp0
        code: F200 0423 4A87 4A87 F200 0423
        expect: { outputs: { clocks: 1*4 } }
      - name: FBcc and a move of FPSR wait
        rules: [timing.fpu.overlap]
        asm: '0: fmul.x fp1,fp0; fbeq 0b; fmul.x fp1,fp0; fmove.l fpsr,d0'
        code: F200 0423 F281 FFFA F200 0423 F200 A800
        expect: { outputs: { stall: 0 2 0 2 } }
      - name: none after class pOEP-only
        rules: [timing.time.fpu]
        asm: 'fdiv.s #0r1,fp0; tst.l d7; fabs.x fp1'
        code: F23C 4420 3F80 0000 4A87 F200 0498
        steps: 3
        expect: { outputs: { clocks: 38 1 1 } }

  - name: The wait for a register is over
    timing: hits
    initial: { a0: 0x20000, a1: 0x21000 }
    expect: { unexercised: [timing.stall.unsettled] }
    cases:
      - name: after two clocks
        rules: [timing.stall.change-use]
        asm: 'addq.l #4,a0; mulu.w d0,d1; tst.l (a0)'
        code: 5888 C2C0 4A90
        steps: 3
        expect: { outputs: { stall: 0 0 0 } }
      - name: after three for a word index
        rules: [timing.stall.change-use]
        asm: 'addq.l #4,d2; mulu.w d0,d1; tst.l d7; tst.l (a0,d2.w)'
        code: 5882 C2C0 4A87 4AB0 2000
        steps: 4
        expect: { outputs: { stall: 0*4 } }
      - name: at once after LEA, for an instruction of several clocks too
        rules: [timing.stall.early]
        asm: lea (4,a1),a0; mulu.w (a0),d0
        code: 41E9 0004 C0D0
        steps: 2
        expect: { outputs: { stall: 0 0 } }
      - name: at once after a push
        rules: [timing.stall.early]
        asm: pea (a0); tst.l (a7)
        code: 4850 4A97
        steps: 2
        expect: { outputs: { stall: 0 0 } }

  - name: An implied base waits 2
    rules: [timing.stall.change-use]
    timing: hits
    steps: 2
    initial: { a6: 0x20000 }
    expect: { outputs: { stall: 0 2 }, unexercised: [timing.stall.unsettled] }
    cases:
      - { name: the stack pointer of PEA, asm: 'addq.l #4,a7; pea (a0)', code: 588F 4850 }
      - { name: the frame pointer of UNLK, asm: 'addq.l #4,a6; unlk a6', code: 588E 4E5E }

  - name: A post-instruction exception leaves the FPU free
    rules: [timing.time.exception]
    timing: hits
    asm: fmove.b fp0,(a0)
    code: F210 7800
    steps: 2
    handlers: { 52: { asm: nop, code: '4E71' } }
    initial: { a0: 0x20000, fpcr: 0x2000, fp0: 1000.0 }
    expect: { outputs: { stall: 0 0, clocks: 22 9 } }

  - name: An FPU operation of one clock overlaps nothing
    rules: [timing.time.fpu]
    timing: hits
    asm: fabs.x fp1; fneg.x fp1
    code: F200 0498 F200 049A
    steps: 2
    initial: { fp1: 1.0 }
    expect: { outputs: { clocks: 1 1 }, unexercised: [timing.fpu.overlap, timing.fpu.held] }

  - name: FDIV leaves the pOEP after one clock
    rules: [timing.fpu.overlap]
    timing: hits
    asm: fdiv.x fp1,fp0; tst.l d7
    code: F200 0420 4A87
    steps: 2
    initial: { fp0: 1.0, fp1: 1.0 }
    expect: { outputs: { time: 37 1, clocks: 1 1 }, unexercised: [timing.fpu.held] }

  - name: The base's wait counts though the index is ready
    rules: [timing.stall.change-use]
    timing: hits
    asm: 'addq.l #4,a0; moveq #4,d0; lea (a0,d0.l),a2'
    code: 5888 7004 45F0 0800
    steps: 3
    initial: { pcr: 0x04300001 }
    expect: { outputs: { pipe: pOEP sOEP pOEP, stall: 0 0 2 } }
