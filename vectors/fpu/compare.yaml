# FCMP and FTST.
format: 1
vectors:
  - name: FCMP
    rules: [fpu.cmp]
    asm: fcmp.x fp1,fp0
    code: F200 0438
    cases:
      - name: less leaves the register
        initial: { fp0: 1.0, fp1: 2.0 }
        expect: { fp0: 1.0, fpsr: 0x08000000, blame: { fpsr: { fpu.cmp: 0x0F000000 } } }
      - { name: greater among negatives, initial: { fp0: -1.0, fp1: -2.0 }, expect: { fpsr: 0 } }
      - name: equal
        initial: { fp0: 3.0, fp1: 3.0 }
        expect: { fpsr: 0x04000000, blame: { fpsr: { fpu.cmp: 0x0F000000 } } }
      - name: sees the last bit under single precision
        initial: { fpcr: 0x40, fp0: 1.0, fp1: 3FFF 80000000 00000001 }
        expect: { fpsr: 0x08000000 }
      - name: does not overflow
        initial: { fp0: FFFE FFFFFFFF FFFFFFFF, fp1: 7FFE FFFFFFFF FFFFFFFF }
        expect: { fpsr: 0x08000000 }
      - name: does not underflow
        initial: { fp0: 0000 80000000 00000001, fp1: 0000 80000000 00000000 }
        expect: { fpsr: 0 }
      - { name: -0 with +0, initial: { fp0: -0.0, fp1: 0.0 }, expect: { fpsr: 0x0C000000 } }
      - name: +0 with +0 toward minus
        initial: { fpcr: 0x20, fp0: 0.0, fp1: 0.0 }
        expect: { fpsr: 0x04000000 }
      - { name: -0 with a negative, initial: { fp0: -0.0, fp1: -1.0 }, expect: { fpsr: 0 } }
      - name: equal positive infinities
        initial: { fp0: inf, fp1: inf }
        expect: { fpsr: 0x04000000 }
      - name: equal negative infinities
        initial: { fp0: -inf, fp1: -inf }
        expect: { fpsr: 0x0C000000 }
      - name: leaves I clear for an infinite register
        rules: [fpu.infinity]
        initial: { fp0: inf, fp1: 7FFE FFFFFFFF FFFFFFFF }
        expect: { fpsr: 0 }
      - name: leaves I clear for an infinite source
        initial: { fp0: 7FFE FFFFFFFF FFFFFFFF, fp1: inf }
        expect: { fpsr: 0x08000000 }
      - name: ignores the integer bit of an infinity
        rules: [fpu.infinity]
        initial: { fp0: 7FFF 80000000 00000000, fp1: 7FFF 00000000 00000000 }
        expect: { fpsr: 0x04000000 }

  - name: FCMP is unordered
    rules: [fpu.cmp.nan]
    asm: fcmp.x fp1,fp0
    code: F200 0438
    cases:
      # ARAnyM once tested for infinity first: aranym/aranym commit f1c6cbb3.
      - name: for an infinity and a NaN
        initial: { fp0: inf, fp1: 7FFF FFFFFFFF FFFFFFFF }
        expect: { fpsr: 0x01000000 }
      - name: for a NaN and an infinity
        initial: { fp0: 7FFF C1234567 89ABCDEF, fp1: inf }
        expect: { fpsr: 0x01000000 }
      # The 68040 copies the sign: tonioni/WinUAE commit ad809a4b.
      - name: with N clear for a negative NaN
        initial: { fp0: 1.0, fp1: FFFF D0000000 00000002 }
        expect: { fpsr: 0x01000000 }
      - name: for identical NaNs
        initial: { fp0: FFFF D0000000 00000002, fp1: FFFF D0000000 00000002 }
        expect: { fpsr: 0x01000000 }
      - name: and leaves a signalling NaN as it is
        rules: [fpu.exception.snan]
        initial: { fp0: 7FFF A1234567 89ABCDEF, fp1: 0.0 }
        expect: { fp0: 7FFF A1234567 89ABCDEF, fpsr: 0x01004080 }

  - name: FTST
    rules: [fpu.tst]
    asm: ftst.x fp1
    code: F200 043A
    initial: { fp0: 5.0, fpsr: 0x0F000000 }
    expect: { fp0: 5.0 }
    cases:
      - name: clears all four codes for a positive number
        initial: { fp1: 1.0 }
        expect: { fpsr: 0 }
      - name: of -0
        initial: { fp1: -0.0 }
        expect: { fpsr: 0x0C000000, blame: { fpsr: { fpu.tst: 0x0F000000 } } }
      - { name: of -infinity, initial: { fp1: -inf }, expect: { fpsr: 0x0A000000 } }
      - name: of a negative NaN sets N
        initial: { fp1: FFFF D0000000 00000002 }
        expect: { fpsr: 0x09000000 }
      - name: of a signalling NaN
        rules: [fpu.exception.snan]
        initial: { fp1: 7FFF A1234567 89ABCDEF }
        expect: { fp1: 7FFF A1234567 89ABCDEF, fpsr: 0x01004080 }
      - name: neither rounds nor checks the range
        initial: { fpcr: 0x40, fp1: FFFE FFFFFFFF FFFFFFFF }
        expect: { fpsr: 0x08000000 }
