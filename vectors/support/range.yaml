# Default results of overflow and underflow. The package finishes a register operation at the FNOP.
format: 1
vectors:
  - name: FMUL overflows
    rules: [support.overflow]
    profile: sp
    asm: 'fmul.x fp1,fp0; fnop'
    code: 'F200 0423 F280 0000'
    steps: 2
    initial: { fp1: 3.0 }
    cases:
      - name: to infinity when rounding to nearest
        initial: { fp0: 7FFE FFFFFFFF FFFFFFFF }
        expect:
          { fp0: { value: 7FFF 00000000 00000000, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x02001248 }
      - name: to the largest number toward zero
        initial: { fpcr: 0x10, fp0: FFFE FFFFFFFF FFFFFFFF }
        expect:
          {
            fp0: FFFE FFFFFFFF FFFFFFFF,
            fpsr: 0x08001248,
            blame: { fp0: { support.overflow: FFFF FFFFFFFF FFFFFFFF } },
          }
      - name: to the largest positive number toward minus
        initial: { fpcr: 0x20, fp0: 7FFE FFFFFFFF FFFFFFFF }
        expect:
          {
            fp0: 7FFE FFFFFFFF FFFFFFFF,
            fpsr: 0x1248,
            unexercised: [support.enabled, support.denormal],
          }
      - name: to minus infinity toward minus
        initial: { fpcr: 0x20, fp0: FFFE FFFFFFFF FFFFFFFF }
        expect:
          { fp0: { value: FFFF 00000000 00000000, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A001248 }
      - name: to the largest negative double toward plus
        initial: { fpcr: 0xB0, fp0: C3FE FFFFFFFF FFFFF800 }
        expect: { fp0: C3FE FFFFFFFF FFFFF800, fpsr: 0x08001248 }
  - name: FSMOVE overflows to the largest single
    rules: [support.overflow]
    profile: sp
    asm: 'fsmove.x fp1,fp0; fnop'
    code: 'F200 0440 F280 0000'
    steps: 2
    initial: { fpcr: 0x10, fp1: 1.0e+50 }
    expect: { fp0: 407E FFFFFF00 00000000, fpsr: 0x1248 }
  - name: FMOVE.S overflows by rounding alone
    rules: [support.overflow]
    profile: sp
    asm: 'fmove.s fp0,d0'
    code: 'F200 6400'
    initial: { fp0: 407E FFFFFF80 00000000 }
    expect: { d0: 0x7F800000, fpsr: 0x1248, blame: { d0: support.overflow } }
  - name: FMOVE.D stores the largest double and steps An once
    rules: [support.overflow]
    profile: sp
    asm: 'fmove.d fp0,(a0)+'
    code: 'F218 7400'
    initial: { a0: 0x20000, fpcr: 0x10, fp0: -1.0e+400 }
    expect: { a0: 0x20008, fpsr: 0x1248, memory: { 0x20000: 'FFEFFFFF FFFFFFFF' } }
  - name: FMUL
    rules: [support.underflow]
    profile: sp
    asm: 'fmul.x fp1,fp0; fnop'
    code: 'F200 0423 F280 0000'
    steps: 2
    cases:
      - name: with a normal product at exponent 0 does not underflow
        initial: { fp0: 0001 80000000 00000000, fp1: 0.5 }
        expect: { fp0: 0000 80000000 00000000, fpsr: 0 }
      - name: underflows exactly and accrues nothing
        initial: { fp0: 0001 80000000 00000000, fp1: 0.25 }
        expect:
          {
            fp0: 0000 40000000 00000000,
            fpsr: 0x0800,
            blame: { fp0: { support.underflow: FFFF FFFFFFFF FFFFFFFF } },
          }
      - name: rounds a denormal tie to even
        initial: { fp0: 0001 80000000 00000003, fp1: 0.25 }
        expect: { fp0: 0000 40000000 00000002, fpsr: 0x0A28 }
      - name: 'rounds once, not before denormalizing too'
        initial: { fp0: 0001 C0000000 00000001, fp1: 3FFC 80000000 00000003 }
        expect: { fp0: 0000 30000000 00000001, fpsr: 0x0A28 }
      - name: underflows to a signed zero
        initial: { fp0: -0x1.0p-16000, fp1: 0x1.0p-16000 }
        expect: { fp0: -0.0, fpsr: 0x0C000A28 }
      - name: underflows to the least denormal toward plus
        initial: { fpcr: 0x30, fp0: 0x1.0p-16000, fp1: 0x1.0p-16000 }
        expect: { fp0: 0000 00000000 00000001, fpsr: 0x0A28 }
      - name: in single precision rounds at 2^-149
        initial: { fpcr: 0x40, fp0: 0x1.0p-100, fp1: 0x1.6p-48 }
        expect: { fp0: 0x1.8p-148, fpsr: 0x0A28 }
  - name: FMOVE.S underflows
    rules: [support.underflow]
    profile: sp
    asm: 'fmove.s fp0,d0'
    code: 'F200 6400'
    initial: { d0: -1 }
    cases:
      - name: to zero from half the least denormal
        initial: { fp0: 0x1.0p-150 }
        expect: { d0: 0, fpsr: 0x0A28 }
      - name: though it rounds up to a normal number
        initial: { fp0: 3F80 FFFFFFFF 00000000 }
        expect: { d0: 0x00800000, fpsr: 0x0A28 }
  - name: FMOVE.D stores an exact denormal
    rules: [support.underflow]
    profile: sp
    asm: 'fmove.d fp0,(a0)'
    code: 'F210 7400'
    initial: { a0: 0x20000, fp0: -0x1.8p-1073 }
    expect:
      {
        fpsr: 0x0800,
        memory: { 0x20000: '80000000 00000003' },
        blame: { 0x20000: support.underflow },
      }
  - name: A narrow underflow leaves in the register
    rules: [support.underflow, support.underflow.encoding]
    profile: sp
    asm: 'fmove.x fp1,fp0; fnop'
    code: 'F200 0400 F280 0000'
    steps: 2
    cases:
      - name: the least single
        initial: { fpcr: 0x40, fp1: -0x1.0p-149 }
        expect:
          {
            fp0: -0x1.0p-149,
            readings: { support.underflow.encoding: { fp0: BF81 00000100 00000000 } },
          }
      - name: a double denormal
        initial: { fpcr: 0x80, fp1: 0x1.8p-1023 }
        expect:
          {
            fp0: 0x1.8p-1023,
            readings: { support.underflow.encoding: { fp0: 3C01 60000000 00000000 } },
          }
      - name: a zero
        initial: { fpcr: 0x40, fp1: 0x1.0p-200 }
        expect:
          { fp0: 0.0, readings: { support.underflow.encoding: { fp0: 3F81 00000000 00000000 } } }
  - name: A result has one form in the register
    profile: sp
    steps: 2
    expect: { unexercised: [support.underflow.encoding] }
    cases:
      - name: if it underflows but rounds up to a normal single
        rules: [support.underflow]
        asm: 'fsmove.x fp1,fp0; fnop'
        code: 'F200 0440 F280 0000'
        initial: { fp1: 3F80 FFFFFFFF 00000000 }
        expect: { fp0: 0x1.0p-126, fpsr: 0x0A28 }
