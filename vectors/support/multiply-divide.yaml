# MULx.L and DIVx.L with 64 bits.
format: 1
vectors:
  - name: MULU.L
    rules: [support.multiply]
    profile: sp
    asm: 'mulu.l d2,d1:d0'
    code: '4C02 0401'
    cases:
      - name: of the largest operands sets N and keeps X
        initial: { d0: -1, d2: -1, ccr: 0x17 }
        expect:
          {
            d1: 0xFFFFFFFE,
            d0: 1,
            ccr: 0x18,
            fsave: 0,
            blame: { d0: support.multiply, ccr: { support.multiply: 0x0F } },
            unexercised: [support.trace, support.underflow],
          }
      - name: with a zero low half is not zero
        initial: { d0: 0x10000, d2: 0x10000, ccr: 0x04 }
        expect: { d1: 1, d0: 0, ccr: 0 }
      - name: takes N from bit 63 only
        initial: { d0: 0x40000000, d1: -1, d2: 2 }
        expect: { d1: 0, d0: 0x80000000, ccr: 0 }
  - name: MULS.L
    rules: [support.multiply]
    profile: sp
    asm: 'muls.l d2,d1:d0'
    code: '4C02 0C01'
    cases:
      - name: squares the most negative number
        initial: { d0: 0x80000000, d2: 0x80000000 }
        expect: { d1: 0x40000000, d0: 0, ccr: 0 }
      - name: carries a negation into the high half
        initial: { d0: -65536, d2: 0x10000 }
        expect: { d1: -1, d0: 0, ccr: 0x08 }
      - name: of a negative number and zero is zero
        initial: { d0: -5, d1: 7, ccr: 0x0B }
        expect: { d1: 0, d0: 0, ccr: 0x04 }
  - name: MULS.L pops its source from the user stack
    rules: [support.multiply]
    profile: sp
    asm: 'muls.l (sp)+,d1:d0'
    code: '4C1F 0C01'
    initial: { sr: 0x0700, d0: 3, memory: { 0xC000: 'FFFFFFFE' } }
    expect: { d1: -1, d0: -6, usp: 0xC004, ssp: 0xE000, sr: 0x0708 }
  - name: DIVU.L
    rules: [support.divide]
    profile: sp
    asm: 'divu.l d2,d1:d0'
    code: '4C42 0401'
    cases:
      - name: gives the largest quotient and remainder
        initial: { d1: 0xFFFFFFFE, d0: -1, d2: -1, ccr: 0x13 }
        expect:
          {
            d0: -1,
            d1: 0xFFFFFFFE,
            ccr: 0x18,
            blame: { d0: support.divide, ccr: { support.divide: 0x0F } },
          }
      - name: sets Z by the quotient alone
        initial: { d0: 5, d2: 7 }
        expect: { d0: 0, d1: 5, ccr: 0x04 }
      - name: overflows at 2^32 and clears C
        initial: { d1: 7, d0: 3, d2: 7, ccr: 0x11 }
        expect:
          {
            d1: 7,
            d0: 3,
            ccr: { value: 0x12, mask: 0x13 },
            blame: { ccr: { support.divide: 0x03, support.undefined-flags: 0x0C } },
          }
      - name: by zero traps
        initial: { d1: 1, d0: 2 }
        expect:
          {
            d1: 1,
            d0: 2,
            exception: { vector: 5, format: 2, pc: 0x10004, address: 0x10000 },
            blame:
              {
                stacked pc: support.divide,
                ccr: { support.divide: 0x01, support.undefined-flags: 0x0E },
              },
          }
  - name: DIVS.L
    rules: [support.divide]
    profile: sp
    asm: 'divs.l d2,d1:d0'
    code: '4C42 0C01'
    cases:
      - name: gives the remainder the dividend's sign
        initial: { d1: -1, d0: -7, d2: -2 }
        expect: { d0: 3, d1: -1, ccr: 0 }
      - name: fits a quotient of -2^31
        initial: { d1: 1, d0: 1, d2: -2 }
        expect: { d0: 0x80000000, d1: 1, ccr: 0x08 }
      - name: overflows at +2^31
        initial: { d1: 1, d0: 0, d2: 2 }
        expect: { d0: 0, d1: 1, ccr: { value: 0x02, mask: 0x13 } }
      # MAME left C set after an overflow: https://github.com/mamedev/mame/pull/3670
      - name: overflows on -2^63 by -1
        initial: { d1: 0x80000000, d2: -1, ccr: 0x01 }
        expect: { d0: 0, d1: 0x80000000, ccr: { value: 0x02, mask: 0x13 } }
  - name: DIVU.L keeps the undefined flags
    rules: [support.undefined-flags]
    profile: sp
    asm: 'divu.l d2,d1:d0'
    code: '4C42 0401'
    initial: { d1: 7, d0: 3 }
    cases:
      - { name: set in an overflow, initial: { d2: 7, ccr: 0x0C }, expect: { ccr: 0x0E } }
      - { name: clear in an overflow, initial: { d2: 7, ccr: 0 }, expect: { ccr: 0x02 } }
      - name: at a zero divisor
        initial: { ccr: 0x0F }
        expect: { exception: { vector: 5, sr: 0x270E } }
