# Denormal and unnormal operands. The package finishes a register operation at the FNOP.
format: 1
vectors:
  - name: FMOVE.S normalizes the least denormal
    rules: [support.denormal]
    profile: sp
    asm: 'fmove.s d0,fp0; fnop'
    code: 'F200 4400 F280 0000'
    steps: 2
    initial: { d0: 1 }
    expect: { fp0: 0x1.0p-149, fpsr: 0, blame: { fp0: { fpu.move-in: FFFF FFFFFFFF FFFFFFFF } } }
  - name: FMOVE.D normalizes the largest denormal and steps An once
    rules: [support.denormal]
    profile: sp
    asm: 'fmove.d (a0)+,fp0; fnop'
    code: 'F218 5400 F280 0000'
    steps: 2
    initial: { a0: 0x20000, memory: { 0x20000: '800FFFFF FFFFFFFF' } }
    expect: { a0: 0x20008, fp0: BC00 FFFFFFFF FFFFF000, fpsr: 0x08000000 }
  - name: FMUL scales a denormal destination into range
    rules: [support.denormal]
    profile: sp
    asm: 'fmul.x fp1,fp0; fnop'
    code: 'F200 0423 F280 0000'
    steps: 2
    initial: { fp0: 0000 00000000 00000001, fp1: 0x1.0p+16383 }
    expect: { fp0: 0x1.0p-63, fpsr: 0 }
  - name: FADD takes an unnormal by its value
    rules: [support.denormal]
    profile: sp
    asm: 'fadd.x fp1,fp0; fnop'
    code: 'F200 0422 F280 0000'
    steps: 2
    initial: { fp0: 1.0, fp1: 4001 30000000 00000000 }
    expect: { fp0: 2.5, fpsr: 0 }
  - name: FCMP finds an unnormal equal to its normal form
    rules: [support.denormal]
    profile: sp
    asm: 'fcmp.x fp1,fp0; fnop'
    code: 'F200 0438 F280 0000'
    steps: 2
    initial: { fp0: 1.0, fp1: 403E 00000000 00000001 }
    expect: { fpsr: 0x04000000 }
  - name: FSQRT of a denormal is normal
    rules: [support.denormal]
    profile: sp
    asm: 'fsqrt.x fp1,fp0; fnop'
    code: 'F200 0404 F280 0000'
    steps: 2
    initial: { fp1: 0000 00000000 00000001 }
    expect: { fp0: 0x1.0p-8223, fpsr: 0 }
  - name: FMOVE.X of a denormal underflows
    rules: [support.denormal, support.underflow]
    profile: sp
    asm: 'fmove.x fp1,fp0; fnop'
    code: 'F200 0400 F280 0000'
    steps: 2
    initial: { fp1: 8000 00000000 00000005 }
    expect:
      { fp0: 8000 00000000 00000005, fpsr: 0x08000800, unexercised: [support.underflow.encoding] }
  - name: FMOVE.L rounds a denormal up to 1 without underflow
    rules: [support.denormal]
    profile: sp
    asm: 'fmove.l fp0,d0'
    code: 'F200 6000'
    initial: { fpcr: 0x30, fp0: 0000 00000000 00000001 }
    expect:
      {
        d0: 1,
        fpsr: 0x0208,
        fpiar: 0x10000,
        blame: { d0: fpu.store.integer, untouched: support.denormal },
      }
  - name: A denormal source
    rules: [support.denormal]
    profile: sp
    steps: 2
    cases:
      - name: may be a double immediate
        code: 'F23C 5400 00000000 00000003 F280 0000'
        expect: { fp0: 0x1.8p-1073, fpsr: 0 }
      - name: may be extended in memory
        asm: 'fadd.x (a0),fp0; fnop'
        code: 'F210 4822 F280 0000'
        initial:
          {
            a0: 0x20000,
            fp0: 0001 80000000 00000000,
            memory: { 0x20000: '00000000 00000000 00000002' },
          }
        expect: { fp0: 0001 80000000 00000001, fpsr: 0 }
      - name: makes a sum inexact
        asm: 'fadd.x fp1,fp0; fnop'
        code: 'F200 0422 F280 0000'
        initial: { fp0: 1.0, fp1: 0000 00000000 00000001 }
        expect:
          { fp0: 1.0, fpsr: 0x0208, blame: { fp0: { fpu.round.nearest: FFFF FFFFFFFF FFFFFFFF } } }
      - name: is not zero to FTST
        asm: 'ftst.x fp1; fnop'
        code: 'F200 043A F280 0000'
        initial: { fp0: 1.0, fp1: 8000 00000000 00000001 }
        expect: { fp0: 1.0, fpsr: 0x08000000, blame: { fpsr: { fpu.tst: 0x0F000000 } } }
      - name: keeps 24 bits in FSGLMUL
        asm: 'fsglmul.x fp1,fp0; fnop'
        code: 'F200 0427 F280 0000'
        initial: { fp0: 0x1.0p+16383, fp1: 0000 00000000 00000003 }
        expect: { fp0: 0x1.8p-62, fpsr: 0 }
  - name: FMUL scales a denormal destination by an extended in memory
    rules: [support.denormal]
    profile: sp
    asm: 'fmul.x (a0),fp0; fnop'
    code: 'F210 4823 F280 0000'
    steps: 2
    initial:
      {
        a0: 0x20000,
        fp0: 0000 00000000 00000001,
        memory: { 0x20000: 'FFFE0000 C0000000 00000000' },
      }
    expect: { fp0: -0x1.8p-63, fpsr: 0x08000000 }
