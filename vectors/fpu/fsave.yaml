# FSAVE, and the null, idle and exception states.
format: 1
vectors:
  - name: FSAVE pushes 12 bytes
    rules: [fpu.state.save]
    asm: fsave -(a0)
    code: F320
    initial: { a0: 0x2000C, memory: { 0x20000: '55555555 55555555 55555555' } }
    expect: { a0: 0x20000 }
    cases:
      - name: when null, and stays null
        rules: [fpu.state.null]
        expect: { memory: { 0x20002: '00' }, fsave: { value: 0, mask: 0xFF00 } }
      - name: when idle, and changes no register
        rules: [fpu.fpiar]
        initial: { fp0: 3.0, fp7: -1.0, fpcr: 0x10, fpsr: 0x08000008, fpiar: 0x12345678 }
        expect:
          fp0: 3.0
          fp7: -1.0
          fpcr: 0x10
          fpsr: 0x08000008
          fpiar: 0x12345678
          memory: { 0x20002: '60' }
      - name: with an exception, which it clears
        initial: { fsave: 0xE003 }
        expect:
          memory: { 0x20002: 'E003' }
          fsave: { value: 0x6000, mask: 0xFF00 }
          blame: { 0x20002: fpu.state.save, 0x20003: fpu.state.save }

  - name: A null FPU becomes idle
    rules: [fpu.state.null]
    initial: { a0: 0x20000 }
    expect: { fsave: { value: 0x6000, mask: 0xFF00 }, blame: { fsave: fpu.state.null } }
    cases:
      - { name: by FTST, asm: ftst.l d0, code: F200 403A }
      - { name: by a write of zero to FPCR, asm: 'fmove.l d0,fpcr', code: F200 9000 }
      - { name: by FMOVEM.X, asm: 'fmovem.x (a0),fp0', code: F210 D080 }

  - name: A null FPU stays null
    rules: [fpu.state.null-branch]
    expect: { fsave: { value: 0, mask: 0xFF00 }, blame: { fsave: fpu.state.null-branch } }
    cases:
      - { name: after FNOP, asm: fnop, code: F280 0000 }
      - { name: after a taken branch, asm: fbt .+0x100, code: F28F 00FE, expect: { pc: 0x10100 } }

  # The byte with the integer bit of a rebiased operand is left out.
  - name: The frame holds the source operand
    rules: [fpu.state.operand, fpu.state.save]
    steps: 2
    initial: { a0: 0x20100, a1: 0x20000, fp0: 1.0 }
    cases:
      - name: of an overflow, rather than the result
        asm: fmul.x fp1,fp0; fsave (a1)
        code: F200 0423 F311
        initial: { fp0: 7FFE FFFFFFFF FFFFFFFF, fp1: -3.0 }
        expect:
          memory: { 0x20000: 'C000E005 C0000000 00000000' }
          blame: { 0x20000: fpu.state.operand, 0x2000B: fpu.state.operand }
      - name: of an underflow, from a single
        asm: fdiv.s d0,fp0; fsave (a1)
        code: F200 4420 F311
        initial: { fp0: 0000 80000000 00000000, d0: 0x40400000 }
        expect: { memory: { 0x20000: '4000E003 C0000000 00000000' } }
      - name: of an inexact result, from a word
        asm: fdiv.w d0,fp0; fsave (a1)
        code: F200 5020 F311
        initial: { fpcr: 0x0200, d0: 0xFFFD }
        expect: { memory: { 0x20000: 'C000E001 C0000000 00000000' } }
      - name: a NaN, still signalling
        asm: fadd.x fp1,fp0; fsave (a1)
        code: F200 0422 F311
        initial: { fpcr: 0x4000, fp1: 7FFF A1234567 89ABCDEF }
        expect: { memory: { 0x20000: '7FFFE006 A1234567 89ABCDEF' } }
      - name: a single zero with exponent $3F80
        asm: fdiv.s d0,fp0; fsave (a1)
        code: F200 4420 F311
        initial: { fpcr: 0x0400, d0: 0x80000000 }
        expect:
          memory: { 0x20000: 'BF80E002', 0x20005: '000000 00000000' }
          blame: { 0x20004: { fpu.state.undefined: 0x80, fpu.state.operand: 0x7F } }
      - name: a double zero with exponent $3C00
        asm: fdiv.d (a0),fp0; fsave (a1)
        code: F210 5420 F311
        initial: { fpcr: 0x0400 }
        expect: { memory: { 0x20000: '3C00E002', 0x20005: '000000 00000000' } }
      - name: a single NaN with exponent $407F
        asm: fadd.s d0,fp0; fsave (a1)
        code: F200 4422 F311
        initial: { fpcr: 0x4000, d0: 0x7F812345 }
        expect:
          memory: { 0x20000: '407FE006', 0x20005: '234500 00000000' }
          blame: { 0x20004: { fpu.state.undefined: 0x80, fpu.state.operand: 0x7F } }
      - name: a double infinity with exponent $43FF
        asm: fsqrt.d (a0),fp0; fsave (a1)
        code: F210 5404 F311
        initial: { fpcr: 0x2000, memory: { 0x20100: 'FFF00000 00000000' } }
        expect: { memory: { 0x20000: 'C3FFE004', 0x20005: '000000 00000000' } }
      - name: a long unconverted, for FNEG
        asm: fsneg.l d0,fp0; fsave (a1)
        code: F200 405A F311
        initial: { fpcr: 0x0200, d0: 0xFEFFFFFF }
        expect:
          { memory: { 0x20000: '401EE001 FEFFFFFF' }, blame: { 0x20008: fpu.state.undefined } }
      - name: a double converted, for FNEG
        asm: fsneg.d (a0),fp0; fsave (a1)
        code: F210 545A F311
        initial: { fpcr: 0x0200, memory: { 0x20100: '3FF00000 00000001' } }
        expect: { memory: { 0x20000: '3FFFE001 80000000 00000800' } }
      - name: a long converted, for an operand error
        asm: fsqrt.l d0,fp0; fsave (a1)
        code: F200 4004 F311
        initial: { fpcr: 0x2000, d0: -3 }
        expect: { memory: { 0x20000: 'C000E004 C0000000 00000000' } }
      - name: unless it is a long in an inexact FDIV
        asm: fdiv.l d0,fp0; fsave (a1)
        code: F200 4020 F311
        initial: { fpcr: 0x0200, d0: 3 }
        expect: { memory: { 0x20002: 'E001' }, blame: { 0x20000: fpu.state.undefined } }

  # The TRAP ends the run in the same place, whenever vector 55 is taken.
  - name: The frame of vector 55 holds a single denormal unnormalized
    rules: [fpu.state.operand, fpu.unsupported.denormal]
    asm: fadd.s d0,fp0; fnop
    code: F200 4422 F280 0000
    steps: 4
    handlers: { 55: { asm: 'fsave (a1); trap #0', code: F311 4E40 } }
    initial: { a1: 0x20000, fp0: 1.0, d0: 0x12345 }
    expect:
      taken: [55, 32]
      exception: { vector: 32, format: 0, pc: 0xA004 }
      memory: { 0x20000: '3F80E007', 0x20005: '234500 00000000' }

  - name: The frame of a trapping store holds the register
    rules: [fpu.state.operand, fpu.exception.post-instruction]
    asm: fmove.s fp0,(a0)
    code: F210 6400
    steps: 2
    handlers: { 49: { asm: fsave (a1), code: F311 } }
    initial: { a0: 0x20100, a1: 0x20000, fpcr: 0x0200, fp0: 3FFF 80000000 00000001 }
    expect: { taken: [49], memory: { 0x20000: '3FFFE001 80000000 00000001' } }

  - name: FSAVE is privileged
    rules: [exception.privilege]
    asm: fsave -(a0)
    code: F320
    initial: { sr: 0x0700, a0: 0x2000C }
    expect: { exception: { vector: 8, format: 0, pc: 0x10000 }, a0: 0x2000C }

  - name: FSAVE after FNOP
    rules: [fpu.state.save]
    steps: 3
    initial: { a1: 0x20000 }
    cases:
      - name: finds the FPU null
        asm: fnop; nop; fsave (a1)
        code: F280 0000 4E71 F311
        expect: { memory: { 0x20002: '00' }, blame: { 0x20002: fpu.state.null-branch } }
      - name: and FTST finds it idle
        asm: fnop; ftst.l d0; fsave (a1)
        code: F280 0000 F200 403A F311
        expect: { memory: { 0x20002: '60' }, blame: { 0x20002: fpu.state.null } }
