# UM 10.15, table 10-25. Its columns are those of a single operand.
# The sOEP is off, and `time` leaves stalls out, so each instruction shows its own cell.
format: 1
vectors:
  - name: Time in the FPU
    rules: [timing.time.fpu]
    timing: hits
    steps: 14
    initial:
      {
        fp0: 1.0,
        fp1: 1.0,
        d1: 0x3F800000,
        a0: 0x20000,
        a2: 0x23000,
        d6: 0x10000,
        memory:
          {
            0x7000: 3F800000,
            0x10400: 3F800000,
            0x20000: 3F800000,
            0x20010: 3F800000,
            0x20400: 3F800000,
            0x23000: 00020000,
          },
      }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: FABS from each mode
        asm: '0: fabs.x fp1,fp0; fabs.s d1,fp0; fabs.s (a0),fp0; fabs.s (a0)+,fp0; fabs.s -(a0),fp0; fabs.s (16,a0),fp0; fabs.s (0b+0x400,pc),fp0; fabs.s (16,a0,d7.l),fp0; fabs.s (0b,pc,d6.l),fp0; fabs.s (0x400,a0,d7.l),fp0; fabs.s (0b+0x400,pc,d7.l),fp0; fabs.s ([a2],d7.l),fp0; fabs.s 0x20000,fp0; fabs.s #0r1,fp0'
        code: F200 0418 F201 4418 F210 4418 F218 4418 F220 4418 F228 4418 0010 F23A 4418 03E2 F230 4418 7810 F23B 4418 68D6 F230 4418 7920 0400 F23B 4418 7920 03C8 F232 4418 7915 F239 4418 0002 0000 F23C 4418 3F80 0000
        expect: { outputs: { time: 1 3 1*5 2 2 3 3 5 2 2 } }
      - name: the lines like FABS
        asm: 'fdabs.s d1,fp0; fdabs.s #0r1,fp0; fsabs.s d1,fp0; fsabs.s #0r1,fp0; fcmp.s d1,fp0; fcmp.s #0r1,fp0; fneg.s d1,fp0; fneg.s #0r1,fp0; fdneg.s d1,fp0; fdneg.s #0r1,fp0; fsneg.s d1,fp0; fsneg.s #0r1,fp0; fsneg.x fp1,fp0'
        code: F201 445C F23C 445C 3F80 0000 F201 4458 F23C 4458 3F80 0000 F201 4438 F23C 4438 3F80 0000 F201 441A F23C 441A 3F80 0000 F201 445E F23C 445E 3F80 0000 F201 445A F23C 445A 3F80 0000 F200 045A
        steps: 13
        expect: { outputs: { time: 3 2 3 2 3 2 3 2 3 2 3 2 1 } }
      - name: FADD from each mode
        asm: '0: fadd.x fp1,fp0; fadd.s d1,fp0; fadd.s (a0),fp0; fadd.s (a0)+,fp0; fadd.s -(a0),fp0; fadd.s (16,a0),fp0; fadd.s (0b+0x400,pc),fp0; fadd.s (16,a0,d7.l),fp0; fadd.s (0b,pc,d6.l),fp0; fadd.s (0x400,a0,d7.l),fp0; fadd.s (0b+0x400,pc,d7.l),fp0; fadd.s ([a2],d7.l),fp0; fadd.s 0x20000,fp0; fadd.s #0r1,fp0'
        code: F200 0422 F201 4422 F210 4422 F218 4422 F220 4422 F228 4422 0010 F23A 4422 03E2 F230 4422 7810 F23B 4422 68D6 F230 4422 7920 0400 F23B 4422 7920 03C8 F232 4422 7915 F239 4422 0002 0000 F23C 4422 3F80 0000
        expect: { outputs: { time: 3 5 3*5 4 4 5 5 7 4 4 } }
      - name: the lines like FADD
        asm: 'fdadd.s d1,fp0; fdadd.s #0r1,fp0; fsadd.s d1,fp0; fsadd.s #0r1,fp0; fmul.s d1,fp0; fmul.s #0r1,fp0; fdmul.s d1,fp0; fdmul.s #0r1,fp0; fsmul.s d1,fp0; fsmul.s #0r1,fp0; fsglmul.s d1,fp0; fsglmul.s #0r1,fp0; fsglmul.x fp1,fp0'
        code: F201 4466 F23C 4466 3F80 0000 F201 4462 F23C 4462 3F80 0000 F201 4423 F23C 4423 3F80 0000 F201 4467 F23C 4467 3F80 0000 F201 4463 F23C 4463 3F80 0000 F201 4427 F23C 4427 3F80 0000 F200 0427
        steps: 13
        expect: { outputs: { time: 5 4 5 4 5 4 5 4 5 4 5 4 3 } }
      - name: FDIV from each mode
        asm: '0: fdiv.x fp1,fp0; fdiv.s d1,fp0; fdiv.s (a0),fp0; fdiv.s (a0)+,fp0; fdiv.s -(a0),fp0; fdiv.s (16,a0),fp0; fdiv.s (0b+0x400,pc),fp0; fdiv.s (16,a0,d7.l),fp0; fdiv.s (0b,pc,d6.l),fp0; fdiv.s (0x400,a0,d7.l),fp0; fdiv.s (0b+0x400,pc,d7.l),fp0; fdiv.s ([a2],d7.l),fp0; fdiv.s 0x20000,fp0; fdiv.s #0r1,fp0'
        code: F200 0420 F201 4420 F210 4420 F218 4420 F220 4420 F228 4420 0010 F23A 4420 03E2 F230 4420 7810 F23B 4420 68D6 F230 4420 7920 0400 F23B 4420 7920 03C8 F232 4420 7915 F239 4420 0002 0000 F23C 4420 3F80 0000
        expect: { outputs: { time: 37 39 37*5 38 38 39 39 41 38 38 } }
      - name: the lines like FDIV
        asm: 'fddiv.s d1,fp0; fddiv.s #0r1,fp0; fsdiv.s d1,fp0; fsdiv.s #0r1,fp0; fsgldiv.s d1,fp0; fsgldiv.s #0r1,fp0; fsgldiv.x fp1,fp0'
        code: F201 4464 F23C 4464 3F80 0000 F201 4460 F23C 4460 3F80 0000 F201 4424 F23C 4424 3F80 0000 F200 0424
        steps: 7
        expect: { outputs: { time: 39 38 39 38 39 38 37 } }
      - name: FMOVE from each mode
        asm: '0: fmove.x fp1,fp0; fmove.s d1,fp0; fmove.s (a0),fp0; fmove.s (a0)+,fp0; fmove.s -(a0),fp0; fmove.s (16,a0),fp0; fmove.s (0b+0x400,pc),fp0; fmove.s (16,a0,d7.l),fp0; fmove.s (0b,pc,d6.l),fp0; fmove.s (0x400,a0,d7.l),fp0; fmove.s (0b+0x400,pc,d7.l),fp0; fmove.s ([a2],d7.l),fp0; fmove.s 0x20000,fp0; fmove.s #0r1,fp0'
        code: F200 0400 F201 4400 F210 4400 F218 4400 F220 4400 F228 4400 0010 F23A 4400 03E2 F230 4400 7810 F23B 4400 68D6 F230 4400 7920 0400 F23B 4400 7920 03C8 F232 4400 7915 F239 4400 0002 0000 F23C 4400 3F80 0000
        expect: { outputs: { time: 1 3 1*5 2 2 3 3 5 2 1 } }
      - name: the lines like FMOVE
        asm: 'fdmove.s d1,fp0; fdmove.s #0r1,fp0; fsmove.s d1,fp0; fsmove.s #0r1,fp0; ftst.s d1; ftst.s #0r1; ftst.x fp1'
        code: F201 4444 F23C 4444 3F80 0000 F201 4440 F23C 4440 3F80 0000 F201 443A F23C 443A 3F80 0000 F200 043A
        steps: 7
        expect: { outputs: { time: 3 1 3 1 3 1 1 } }
      - name: FINT from each mode
        asm: '0: fint.x fp1,fp0; fint.s d1,fp0; fint.s (a0),fp0; fint.s (a0)+,fp0; fint.s -(a0),fp0; fint.s (16,a0),fp0; fint.s (0b+0x400,pc),fp0; fint.s (16,a0,d7.l),fp0; fint.s (0b,pc,d6.l),fp0; fint.s (0x400,a0,d7.l),fp0; fint.s (0b+0x400,pc,d7.l),fp0; fint.s ([a2],d7.l),fp0; fint.s 0x20000,fp0; fint.s #0r1,fp0'
        code: F200 0401 F201 4401 F210 4401 F218 4401 F220 4401 F228 4401 0010 F23A 4401 03E2 F230 4401 7810 F23B 4401 68D6 F230 4401 7920 0400 F23B 4401 7920 03C8 F232 4401 7915 F239 4401 0002 0000 F23C 4401 3F80 0000
        expect: { outputs: { time: 3 4 3*7 5 5 7 3 3 } }
      - name: the lines like FINT
        asm: 'fintrz.s d1,fp0; fintrz.s #0r1,fp0; fintrz.x fp1,fp0'
        code: F201 4403 F23C 4403 3F80 0000 F200 0403
        steps: 3
        expect: { outputs: { time: 4 3 3 } }
      - name: FSUB from each mode
        asm: '0: fsub.x fp1,fp0; fsub.s d1,fp0; fsub.s (a0),fp0; fsub.s (a0)+,fp0; fsub.s -(a0),fp0; fsub.s (16,a0),fp0; fsub.s (0b+0x400,pc),fp0; fsub.s (16,a0,d7.l),fp0; fsub.s (0b,pc,d6.l),fp0; fsub.s (0x400,a0,d7.l),fp0; fsub.s (0b+0x400,pc,d7.l),fp0; fsub.s ([a2],d7.l),fp0; fsub.s 0x20000,fp0; fsub.s #0r1,fp0'
        code: F200 0428 F201 4428 F210 4428 F218 4428 F220 4428 F228 4428 0010 F23A 4428 03E2 F230 4428 7810 F23B 4428 68D6 F230 4428 7920 0400 F23B 4428 7920 03C8 F232 4428 7915 F239 4428 0002 0000 F23C 4428 3F80 0000
        expect: { outputs: { time: 3 5 3*5 4 4 5 5 7 4 3 } }
      - name: the lines like FSUB
        asm: 'fdsub.s d1,fp0; fdsub.s #0r1,fp0; fssub.s d1,fp0; fssub.s #0r1,fp0; fssub.x fp1,fp0'
        code: F201 446C F23C 446C 3F80 0000 F201 4468 F23C 4468 3F80 0000 F200 0468
        steps: 5
        expect: { outputs: { time: 5 3 5 3 3 } }
      - name: FSQRT from each mode
        asm: '0: fsqrt.x fp1,fp0; fsqrt.s d1,fp0; fsqrt.s (a0),fp0; fsqrt.s (a0)+,fp0; fsqrt.s -(a0),fp0; fsqrt.s (16,a0),fp0; fsqrt.s (0b+0x400,pc),fp0; fsqrt.s (16,a0,d7.l),fp0; fsqrt.s (0b,pc,d6.l),fp0; fsqrt.s (0x400,a0,d7.l),fp0; fsqrt.s (0b+0x400,pc,d7.l),fp0; fsqrt.s ([a2],d7.l),fp0; fsqrt.s 0x20000,fp0; fsqrt.s #0r1,fp0'
        code: F200 0404 F201 4404 F210 4404 F218 4404 F220 4404 F228 4404 0010 F23A 4404 03E2 F230 4404 7810 F23B 4404 68D6 F230 4404 7920 0400 F23B 4404 7920 03C8 F232 4404 7915 F239 4404 0002 0000 F23C 4404 3F80 0000
        expect: { outputs: { time: 68 70 68*5 69 69 70 70 72 69 69 } }
      - name: the lines like FSQRT
        asm: 'fssqrt.s d1,fp0; fssqrt.s #0r1,fp0; fdsqrt.s d1,fp0; fdsqrt.s #0r1,fp0; fdsqrt.x fp1,fp0'
        code: F201 4441 F23C 4441 3F80 0000 F201 4445 F23C 4445 3F80 0000 F200 0445
        steps: 5
        expect: { outputs: { time: 70 69 70 69 68 } }
      - name: FMOVE to each mode
        asm: fmove.s fp0,d1; fmove.s fp0,(a0); fmove.s fp0,(a0)+; fmove.s fp0,-(a0); fmove.s fp0,(16,a0); fmove.s fp0,(16,a0,d7.l); fmove.s fp0,(0x400,a0,d7.l); fmove.s fp0,([a2],d7.l); fmove.s fp0,0x20000
        code: F201 6400 F210 6400 F218 6400 F220 6400 F228 6400 0010 F230 6400 7810 F230 6400 7920 0400 F232 6400 7915 F239 6400 0002 0000
        steps: 9
        expect: { outputs: { time: 3 1*4 2 3 5 2 } }
      - name: an integer source adds 3
        asm: 'fadd.b (a0),fp0; fadd.w (a0),fp0; fadd.l (a0),fp0; fadd.l d1,fp0; fadd.w #1,fp0; fmove.l (a0),fp0'
        code: F210 5822 F210 5022 F210 4022 F201 4022 F23C 5022 0001 F210 4000
        steps: 6
        expect: { outputs: { time: 6 6 6 8 7 4 } }
      - name: an extended source adds 2, and a double immediate 1
        asm: 'fadd.x (32,a0),fp0; fadd.d (a0),fp0; fadd.d #0r1,fp0; fmove.d #0r1,fp0'
        code: F228 4822 0020 F210 5422 F23C 5422 3FF0 0000 0000 0000 F23C 5400 3FF0 0000 0000 0000
        steps: 4
        expect: { outputs: { time: 5 3 5 2 } }
      - name: the format of a destination
        asm: fmove.b fp0,(a0); fmove.w fp0,(a0); fmove.l fp0,d1; fmove.d fp0,(a0); fmove.x fp0,(a0)
        code: F210 7800 F210 7000 F201 6000 F210 7400 F210 6800
        steps: 5
        expect: { outputs: { time: 4 4 6 1 3 } }

  - name: Time of an FPU system instruction
    rules: [timing.time.fpu-system]
    timing: hits
    steps: 2
    initial: { fp0: 1.0, a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: FMOVE to FPCR from each mode
        asm: '0: fmove.l d1,fpcr; fmove.l (a0),fpcr; fmove.l (a0)+,fpcr; fmove.l -(a0),fpcr; fmove.l (16,a0),fpcr; fmove.l (0b+0x400,pc),fpcr; fmove.l (16,a0,d7.l),fpcr; fmove.l (0b,pc,d6.l),fpcr; fmove.l (0x400,a0,d7.l),fpcr; fmove.l (0b+0x400,pc,d7.l),fpcr; fmove.l ([a2],d7.l),fpcr; fmove.l 0x20000,fpcr; fmove.l #0,fpcr'
        code: F201 9000 F210 9000 F218 9000 F220 9000 F228 9000 0010 F23A 9000 03E6 F230 9000 7810 F23B 9000 68DA F230 9000 7920 0400 F23B 9000 7920 03CC F232 9000 7915 F239 9000 0002 0000 F23C 9000 0000 0000
        steps: 13
        expect: { outputs: { time: 8 6*5 7 7 8 8 10 7 7 } }
      - name: FMOVE from FPCR to each mode
        asm: fmove.l fpcr,d1; fmove.l fpcr,(a0); fmove.l fpcr,(a0)+; fmove.l fpcr,-(a0); fmove.l fpcr,(16,a0); fmove.l fpcr,(16,a0,d7.l); fmove.l fpcr,(0x400,a0,d7.l); fmove.l fpcr,([a2],d7.l); fmove.l fpcr,0x20000
        code: F201 B000 F210 B000 F218 B000 F220 B000 F228 B000 0010 F230 B000 7810 F230 B000 7920 0400 F232 B000 7915 F239 B000 0002 0000
        steps: 9
        expect: { outputs: { time: 4 2*4 3 4 6 3 } }
      # The last is from (d16,PC), which the assembler refuses.
      - name: FMOVEM of two registers from each mode
        asm: fmovem.x (a0),fp0-fp1; fmovem.x (16,a0),fp0-fp1; fmovem.x (16,a0,d7.l),fp0-fp1; fmovem.x (0x400,a0,d7.l),fp0-fp1; fmovem.x ([a2],d7.l),fp0-fp1; fmovem.x 0x20000,fp0-fp1; fmovem.x (a0)+,fp0-fp1; .word 0xF23A,0xD0C0,0x3DA
        code: F210 D0C0 F228 D0C0 0010 F230 D0C0 7810 F230 D0C0 7920 0400 F232 D0C0 7915 F239 D0C0 0002 0000 F218 D0C0 F23A D0C0 03DA
        steps: 8
        expect: { outputs: { time: 7 7 8 9 11 8 7 7 } }
      - name: FMOVEM of one register to each mode
        asm: fmovem.x fp0,(a0); fmovem.x fp0,(16,a0); fmovem.x fp0,(16,a0,d7.l); fmovem.x fp0,(0x400,a0,d7.l); fmovem.x fp0,([a2],d7.l); fmovem.x fp0,0x20000; fmovem.x fp0,-(a0)
        code: F210 F080 F228 F080 0010 F230 F080 7810 F230 F080 7920 0400 F232 F080 7915 F239 F080 0002 0000 F220 E001
        steps: 7
        expect: { outputs: { time: 4 4 5 6 8 5 4 } }
      - name: FMOVEM of eight registers
        asm: fmovem.x fp0-fp7,(a0); fmovem.x (a0),fp0-fp7
        code: F210 F0FF F210 D0FF
        expect: { outputs: { time: 25 25 } }
      - name: FMOVEM of control registers
        asm: fmovem.l fpcr/fpsr,(a0); fmovem.l fpcr/fpsr/fpiar,(a0); fmovem.l (a0),fpcr/fpsr; fmovem.l (a0),fpcr/fpsr/fpiar
        code: F210 B800 F210 BC00 F210 9800 F210 9C00
        steps: 4
        expect: { outputs: { time: 5 5 7 7 } }
      - name: FSAVE and FRESTORE
        asm: fsave (a0); frestore (a0)
        code: F310 F350
        expect: { outputs: { time: 3 6 } }
