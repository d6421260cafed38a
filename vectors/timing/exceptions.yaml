# UM 10.16, table 10-26. The trace is in open.yaml.
format: 1
vectors:
  - name: Time of an exception
    rules: [timing.time.exception]
    timing: hits
    initial: { a0: 0x20000 }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: reset
        events: [{ after: 1, reset: true }]
        asm: nop
        code: 4E71
        initial: { memory: { 0: 0000E000 00010100 } }
        expect: { outputs: { time: 9 45 } }
      - name: bus error
        bus: [{ address: 0x60000000, response: error }]
        asm: tst.l (a1)
        code: 4A91
        initial: { a1: 0x60000000 }
        expect: { exception: { vector: 2 }, outputs: { time: 19 } }
      - name: address error
        asm: jmp (1,a0)
        code: 4EE8 0001
        expect: { exception: { vector: 3 }, outputs: { time: 19 } }
      - name: illegal instruction
        asm: illegal
        code: 4AFC
        expect: { exception: { vector: 4 }, outputs: { time: 19 } }
      - name: division by zero
        asm: divu.w d1,d0
        code: 80C1
        expect: { exception: { vector: 5 }, outputs: { time: 20 } }
      - name: division by zero adds its address
        asm: divu.w (0x400,a0,d7.l),d0
        code: 80F0 7920 0400
        expect: { exception: { vector: 5 }, outputs: { time: 21 } }
      - name: CHK
        asm: chk.w d1,d0
        code: 4181
        initial: { d0: 1 }
        expect: { exception: { vector: 6 }, outputs: { time: 20 } }
      - name: CHK adds its address
        asm: chk.w ([a0],0x7000),d0
        code: 41B0 0152 7000
        initial: { d0: 1 }
        expect: { exception: { vector: 6 }, outputs: { time: 23 } }
      - name: TRAPV
        asm: trapv
        code: 4E76
        initial: { ccr: 2 }
        expect: { exception: { vector: 7 }, outputs: { time: 19 } }
      - name: TRAPcc
        asm: trapt
        code: 50FC
        expect: { exception: { vector: 7 }, outputs: { time: 19 } }
      - name: privilege violation
        asm: reset
        code: 4E70
        initial: { sr: 0 }
        expect: { exception: { vector: 8 }, outputs: { time: 19 } }
      - name: line A
        asm: .word 0xA000
        code: A000
        expect: { exception: { vector: 10 }, outputs: { time: 19 } }
      - name: line F
        asm: .word 0xFFFF
        code: FFFF
        expect: { exception: { vector: 11 }, outputs: { time: 19 } }
      - name: unimplemented address
        asm: 'fadd.x #0r1,fp0'
        code: F23C 4822 3FFF 0000 0000 0000 0000 0000
        expect: { exception: { vector: 60 }, outputs: { time: 19 } }
      - name: unimplemented integer instruction
        asm: .word 0x0108,0
        code: 0108 0000
        expect: { exception: { vector: 61 }, outputs: { time: 19 } }
      - name: format error
        asm: rte
        code: 4E73
        initial: { memory: { 0xE000: 2700 00010100 F000 } }
        expect: { exception: { vector: 14 }, outputs: { time: 23 } }
      - name: unimplemented floating-point instruction
        asm: .word 0xF200,0x000E
        code: F200 000E
        expect: { exception: { vector: 11 }, outputs: { time: 19 } }
      - name: interrupt
        events: [{ after: 1, level: 2 }]
        asm: tst.l d7
        code: 4A87
        initial: { sr: 0x2000 }
        expect: { exception: { vector: 26 }, outputs: { time: 1 23 } }
      - name: TRAP
        asm: 'trap #1'
        code: 4E41
        expect: { exception: { vector: 33 }, outputs: { time: 19 } }
      - name: BSUN
        asm: '0: fbgt 0b'
        code: F292 FFFE
        initial: { fpcr: 0x8000, fpsr: 0x01000000 }
        expect: { exception: { vector: 48 }, outputs: { time: 21 } }
      - name: floating-point division by zero
        asm: fdiv.x fp1,fp0; fabs.x fp1
        code: F200 0420 F200 0498
        steps: 2
        initial: { fpcr: 0x0400, fp0: 1.0, fp1: 0.0 }
        expect: { exception: { vector: 50 }, outputs: { time: 37 19 } }
      - name: unimplemented data type
        asm: fmove.p (a0),fp0
        code: F210 4C00
        expect: { exception: { vector: 55 }, outputs: { time: 19 } }

  # 19 and the time of the FMOVE, less 1.
  - name: Time of a post-instruction exception
    rules: [timing.time.exception]
    timing: hits
    initial: { a0: 0x20000 }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: inexact result
        asm: fmove.s fp0,(a0)
        code: F210 6400
        initial: { fpcr: 0x0200, fp0: 0.1 }
        expect: { exception: { vector: 49 }, outputs: { time: 19 } }
      - name: underflow
        asm: fmove.s fp0,d0
        code: F200 6400
        initial: { fpcr: 0x0800, fp0: 1.0e-60 }
        expect: { exception: { vector: 51 }, outputs: { time: 21 } }
      - name: operand error
        asm: fmove.b fp0,(a0)
        code: F210 7800
        initial: { fpcr: 0x2000, fp0: 1000.0 }
        expect: { exception: { vector: 52 }, outputs: { time: 22 } }
      - name: overflow
        asm: fmove.s fp0,0x20000
        code: F239 6400 0002 0000
        initial: { fpcr: 0x1000, fp0: 1.0e+60 }
        expect: { exception: { vector: 53 }, outputs: { time: 20 } }
      - name: signalling NaN
        asm: fmove.x fp0,(a0)
        code: F210 6800
        initial: { fpcr: 0x4000, fp0: 7FFF 80000000 00000001 }
        expect: { exception: { vector: 54 }, outputs: { time: 21 } }

  - name: An instruction whose fetch fails takes the time of a bus error
    rules: [timing.time.exception]
    timing: hits
    asm: nop
    code: '4E71'
    bus: [{ address: 0x10000, response: error }]
    expect: { exception: { vector: 2 }, outputs: { time: 19 }, unexercised: [timing.unlisted] }
