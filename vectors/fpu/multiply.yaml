# FMUL, FDIV and their 24-bit forms FSGLMUL and FSGLDIV.
format: 1
vectors:
  - name: FMUL
    rules: [fpu.mul]
    asm: fmul.x fp1,fp0
    code: F200 0423
    cases:
      - name: of two negatives is positive
        initial: { fp0: -1.5, fp1: -2.5 }
        expect: { fp0: 3.75, fpsr: 0 }
      - name: fills 64 bits exactly
        initial: { fp0: 4294967295.0, fp1: 4294967295.0 }
        expect: { fp0: 403E FFFFFFFE 00000001, fpsr: 0 }
      - name: sees the last bit of the 128-bit product
        rules: [fpu.round.plus]
        initial: { fpcr: 0x30, fp0: 3FFF FFFFFFFF FFFFFFFF, fp1: 3FFF FFFFFFFF FFFFFFFF }
        expect: { fp0: 4000 FFFFFFFF FFFFFFFF, fpsr: 0x0208, unexercised: [fpu.sglmul.inexact] }
      - name: rounds a tie up to even
        rules: [fpu.round.nearest]
        initial: { fp0: 3FFF 80000000 00000001, fp1: 1.5 }
        expect: { fp0: 3FFF C0000000 00000002, fpsr: 0x0208 }
      - name: adds the extreme exponents
        initial: { fp0: 0x1.0p+16383, fp1: 0x1.0p-16382 }
        expect: { fp0: 2.0, fpsr: 0 }
      - name: of zero and a negative is -0
        initial: { fp0: 0.0, fp1: -5.0 }
        expect: { fp0: -0.0, fpsr: 0x0C000000, blame: { fp0: fpu.mul } }
      - name: of two negative zeros is +0 even toward minus
        initial: { fpcr: 0x20, fp0: -0.0, fp1: -0.0 }
        expect: { fp0: 0.0, fpsr: 0x04000000 }
      - name: of an infinity and a negative
        rules: [fpu.infinity]
        initial: { fp0: inf, fp1: -2.0 }
        expect: { fp0: { value: -inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000000 }
      - name: of zero by an infinity is an operand error
        rules: [fpu.exception.operr, fpu.nan.default]
        initial: { fp0: -0.0, fp1: inf }
        expect: { fp0: 7FFF FFFFFFFF FFFFFFFF, fpsr: 0x01002080 }

  # QEMU once applied the x87 rule for invalid encodings: QEMU commit d159dd05.
  - name: An infinity with a clear integer bit is a valid operand
    rules: [fpu.mul, fpu.infinity]
    asm: fmove.x (a0),fp0; fmul.x fp1,fp0
    code: F210 4800 F200 0423
    steps: 2
    initial: { a0: 0x20000, fp1: 2.0, memory: { 0x20000: '7FFF0000 00000000 00000000' } }
    expect: { fp0: { value: inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x02000000 }

  - name: FDIV
    rules: [fpu.div]
    asm: fdiv.x fp1,fp0
    code: F200 0420
    cases:
      - name: divides the register by the source
        initial: { fp0: -3.0, fp1: 4.0 }
        expect: { fp0: -0.75, fpsr: 0x08000000 }
      - name: keeps a tiny remainder as a sticky bit
        rules: [fpu.round.plus]
        initial: { fpcr: 0x30, fp0: 3FFF FFFFFFFF FFFFFFFE, fp1: 3FFF FFFFFFFF FFFFFFFF }
        expect: { fp0: 3FFE FFFFFFFF FFFFFFFF, fpsr: 0x0208 }
      - name: rounds up a quotient barely above a tie
        rules: [fpu.round.nearest]
        initial: { fp0: 1.0, fp1: 3FFF FFFFFFFF FFFFFFFF }
        expect: { fp0: 3FFE 80000000 00000001, fpsr: 0x0208 }
      - name: of zero by a negative is -0
        initial: { fp0: 0.0, fp1: -5.0 }
        expect: { fp0: -0.0, fpsr: 0x0C000000 }
      - name: by an infinity is an exact zero
        rules: [fpu.infinity]
        initial: { fp0: -5.0, fp1: inf }
        expect: { fp0: -0.0, fpsr: 0x0C000000 }
      - name: by -0 gives the opposite infinity
        rules: [fpu.exception.dz]
        initial: { fp0: 5.0, fp1: -0.0 }
        expect:
          fp0: { value: -inf, mask: FFFF 7FFFFFFF FFFFFFFF }
          fpsr: 0x0A000410
          blame: { fp0: { fpu.exception.dz: FFFF 7FFFFFFF FFFFFFFF } }
      - name: by zero gives an infinity even toward zero
        rules: [fpu.exception.dz]
        initial: { fpcr: 0x10, fp0: -5.0, fp1: -0.0 }
        expect: { fp0: { value: inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x02000410 }
      - name: of an infinity by zero raises nothing
        rules: [fpu.infinity]
        initial: { fp0: inf, fp1: -0.0 }
        expect: { fp0: { value: -inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000000 }
      - name: of zero by zero is an operand error without DZ
        rules: [fpu.exception.operr, fpu.nan.default]
        initial: { fp0: -0.0, fp1: 0.0 }
        expect: { fp0: 7FFF FFFFFFFF FFFFFFFF, fpsr: 0x01002080 }
      - name: of infinities is an operand error
        rules: [fpu.exception.operr, fpu.nan.default]
        initial: { fp0: -inf, fp1: inf }
        expect: { fp0: 7FFF FFFFFFFF FFFFFFFF, fpsr: 0x01002080 }

  - name: FSGLMUL
    rules: [fpu.sglmul]
    asm: fsglmul.x fp1,fp0
    code: F200 0427
    cases:
      - name: rounds to 24 bits under double precision
        initial: { fpcr: 0xB0, fp0: 0x1.000002p+0, fp1: 0x1.000002p+0 }
        expect: { fp0: 0x1.000006p+0, fpsr: 0x0208 }
      - name: truncates the register first
        initial: { fp0: 3FFF 800000FF FFFFFFFF, fp1: 3.0 }
        expect: { fp0: 3.0, fpsr: { value: 0, mask: 0xFFFFFDF7 } }
      - name: truncates the source first
        initial: { fp0: 3.0, fp1: 3FFF 800000FF FFFFFFFF }
        expect: { fp0: 3.0, fpsr: { value: 0, mask: 0xFFFFFDF7 } }
      - name: keeps the extended range under single precision
        initial: { fpcr: 0x40, fp0: 0x1.0p+200, fp1: -0x1.0p+300 }
        expect:
          fp0: -0x1.0p+500
          fpsr: 0x08000000
          unexercised: [fpu.sglmul.inexact, fpu.round.forced]
      - name: of zero by an infinity is an operand error
        rules: [fpu.exception.operr]
        initial: { fp0: 0.0, fp1: inf }
        expect: { fp0: 7FFF FFFFFFFF FFFFFFFF, fpsr: 0x01002080 }
      - name: of zero is exact whatever the other operand loses
        initial: { fp0: 0.0, fp1: 3FFF 80000000 00000001 }
        expect: { fp0: 0.0, fpsr: 0x04000000, unexercised: [fpu.sglmul.inexact] }

  - name: FSGLDIV
    rules: [fpu.sgldiv]
    asm: fsgldiv.x fp1,fp0
    code: F200 0424
    cases:
      - name: rounds to 24 bits
        initial: { fp0: 1.0, fp1: 3.0 }
        expect: { fp0: 0x1.555556p-2, fpsr: 0x0208 }
      - name: obeys the rounding mode
        initial: { fpcr: 0x30, fp0: -1.0, fp1: 3.0 }
        expect: { fp0: -0x1.555554p-2, fpsr: 0x08000208 }
      - name: keeps the extended range under single precision
        initial: { fpcr: 0x40, fp0: 0x1.0p-200, fp1: 0x1.0p+300 }
        expect: { fp0: 0x1.0p-500, fpsr: 0 }
      - name: by zero sets DZ
        rules: [fpu.exception.dz]
        initial: { fp0: -1.0, fp1: 0.0 }
        expect: { fp0: { value: -inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000410 }
      - name: of zero by zero is an operand error
        rules: [fpu.exception.operr]
        initial: { fp0: 0.0, fp1: 0.0 }
        expect: { fp0: 7FFF FFFFFFFF FFFFFFFF, fpsr: 0x01002080 }

  - name: Zero times minus infinity is an operand error
    rules: [fpu.exception.operr]
    asm: fmul.x fp1,fp0
    code: F200 0423
    initial: { fp0: 0.0, fp1: -inf }
    expect: { fp0: nan, fpsr: 0x01002080 }
