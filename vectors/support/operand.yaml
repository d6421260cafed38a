# The exception operand that a handler finds with FSAVE (UM 6.7).
format: 1
vectors:
  - name: The handler of an operation finds
    rules: [support.operand]
    profile: sp
    steps: 3
    initial: { a1: 0x20000 }
    cases:
      # 1.5 × 2^16384: $3FFF - $6000 + $4000
      - name: an overflowed product, rebiased
        asm: 'fmul.x fp1,fp0; fnop'
        code: 'F200 0423 F280 0000'
        handlers: { 53: { asm: fsave (a1), code: F311 } }
        initial: { fpcr: 0x1000, fp0: 0x1.0p+16383, fp1: 3.0 }
        expect:
          {
            taken: [53],
            memory: { 0x20000: '1FFFE005 C0000000 00000000' },
            blame: { 0x20004: support.operand },
          }
      # -4/3 × 2^-16384: $3FFF + $6000 - $4000
      - name: an underflowed quotient, with all 64 bits
        asm: 'fdiv.x fp1,fp0; fnop'
        code: 'F200 0420 F280 0000'
        handlers: { 51: { asm: fsave (a1), code: F311 } }
        initial: { fpcr: 0x0800, fp0: 0x1.0p-16382, fp1: -3.0 }
        expect: { taken: [51], memory: { 0x20000: 'DFFFE003 AAAAAAAA AAAAAAAB' } }
      - name: a single zero as a true zero
        asm: 'fdiv.s d0,fp0; fnop'
        code: 'F200 4420 F280 0000'
        handlers: { 50: { asm: fsave (a1), code: F311 } }
        initial: { fpcr: 0x0400, fp0: 1.0, d0: 0x80000000 }
        expect: { taken: [50], memory: { 0x20000: '8000E002 00000000 00000000' } }
      - name: the source of an emulated instruction
        asm: 'flogn.x fp1,fp0; fnop'
        code: 'F200 0414 F280 0000'
        handlers: { 52: { asm: fsave (a1), code: F311 } }
        initial: { fpcr: 0x2000, fp1: -3.0 }
        expect:
          {
            taken: [52],
            memory: { 0x20000: 'C000E004 C0000000 00000000' },
            blame: { 0x20004: support.operand },
          }
      - name: a signalling source as it was
        asm: 'flogn.x fp1,fp0; fnop'
        code: 'F200 0414 F280 0000'
        handlers: { 54: { asm: fsave (a1), code: F311 } }
        initial: { fpcr: 0x4000, fp1: 7FFF A0123456 789ABCDE }
        expect:
          {
            taken: [54],
            memory: { 0x20000: '7FFFE006', 0x20005: '123456 789ABCDE' },
            blame: { 0x20004: { fpu.state.undefined: 0x80, support.operand: 0x7F } },
          }
  - name: The handler of a store finds the result rounded to 24 bits
    rules: [support.operand]
    profile: sp
    asm: 'fmove.s fp0,d0'
    code: 'F200 6400'
    steps: 2
    handlers: { 53: { asm: fsave (a1), code: F311 } }
    initial: { a1: 0x20000, fpcr: 0x1000, fp0: 40C7 AAAAAAAA AAAAAAAB }
    expect: { taken: [53], memory: { 0x20000: '40C7E005 AAAAAB00 00000000' } }
  - name: The handler of a store finds
    rules: [support.operand]
    profile: sp
    steps: 2
    initial: { a1: 0x20000 }
    cases:
      - name: the source after OPERR
        asm: 'fmove.b fp0,d0'
        code: 'F200 7800'
        handlers: { 52: { asm: fsave (a1), code: F311 } }
        initial: { fpcr: 0x2000, fp0: 384.0 }
        expect: { taken: [52], memory: { 0x20000: '4007E004 C0000000 00000000' } }
  - name: The handler finds no fixed operand
    rules: [fpu.state.undefined]
    profile: sp
    steps: 3
    initial: { a1: 0x20000 }
    cases:
      - name: after INEX
        asm: 'fdiv.x fp1,fp0; fnop'
        code: 'F200 0420 F280 0000'
        handlers: { 49: { asm: fsave (a1), code: F311 } }
        initial: { fpcr: 0x0200, fp0: 1.0, fp1: 3.0 }
        expect: { taken: [49], blame: { 0x20005: fpu.state.undefined } }
      - name: after FSGLMUL overflows
        asm: 'fsglmul.x fp1,fp0; fnop'
        code: 'F200 0427 F280 0000'
        handlers: { 53: { asm: fsave (a1), code: F311 } }
        initial: { fpcr: 0x1000, fp0: 0x1.0p+16383, fp1: 3.0 }
        expect: { taken: [53], blame: { 0x20005: fpu.state.undefined } }
      - name: after FSCALE overflows
        asm: 'fscale.x fp1,fp0; fnop'
        code: 'F200 0426 F280 0000'
        handlers: { 53: { asm: fsave (a1), code: F311 } }
        initial: { fpcr: 0x1000, fp0: 0x1.0p+16383, fp1: 3.0 }
        expect: { taken: [53], blame: { 0x20005: fpu.state.undefined } }
      - name: after INEX of a store
        asm: 'fmove.s fp0,d0'
        code: 'F200 6400'
        handlers: { 49: { asm: fsave (a1), code: F311 } }
        initial: { fpcr: 0x0200, fp0: 0.1 }
        expect: { taken: [49], blame: { 0x20005: fpu.state.undefined } }
        steps: 2
