# FSQRT, FABS, FNEG, FINT and FINTRZ.
format: 1
vectors:
  - name: FSQRT
    rules: [fpu.sqrt]
    asm: fsqrt.x fp1,fp0
    code: F200 0404
    cases:
      - name: of a 64-bit square is exact
        initial: { fp1: 403E FFFFFFFE 00000001 }
        expect: { fp0: 4294967295.0, fpsr: 0 }
      - name: of an odd exponent
        initial: { fp1: 2.0 }
        expect: { fp0: 3FFF B504F333 F9DE6484, fpsr: 0x0208 }
      - name: just below a tie rounds down
        rules: [fpu.round.nearest]
        initial: { fp1: 3FFF 80000000 00000001 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: of the largest number carries toward plus
        rules: [fpu.round.plus]
        initial: { fpcr: 0x30, fp1: 7FFE FFFFFFFF FFFFFFFF }
        expect: { fp0: 0x1.0p+8192, fpsr: 0x0208 }
      - name: of the smallest normal number
        initial: { fp1: 0000 80000000 00000000 }
        expect: { fp0: 1FFF B504F333 F9DE6484, fpsr: 0x0208 }
      - { name: of -0 is -0, initial: { fp1: -0.0 }, expect: { fp0: -0.0, fpsr: 0x0C000000 } }
      - name: of +infinity
        rules: [fpu.infinity]
        initial: { fp1: inf }
        expect: { fp0: { value: inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x02000000 }
      - name: of a negative number is an operand error
        rules: [fpu.exception.operr, fpu.nan.default]
        initial: { fp0: 5.0, fp1: -4.0 }
        expect: { fp0: 7FFF FFFFFFFF FFFFFFFF, fpsr: 0x01002080 }
      - name: of -infinity is an operand error
        rules: [fpu.exception.operr, fpu.nan.default]
        initial: { fp0: 5.0, fp1: -inf }
        expect: { fp0: 7FFF FFFFFFFF FFFFFFFF, fpsr: 0x01002080 }
      # The operand exceeds the square of 3FFF E64B449C 63673F4B by 7 * 2^-126.
      - name: barely above a representable root rounds up toward plus
        initial: { fpcr: 0x30, fp1: 4000 CF2B556A 48A33892 }
        expect: { fp0: 3FFF E64B449C 63673F4C, fpsr: 0x0208 }

  - name: FABS
    rules: [fpu.abs-neg]
    asm: fabs.x fp1,fp0
    code: F200 0418
    cases:
      - name: leaves a positive number
        initial: { fp1: 3FFF FFFFFFFF FFFFFFFF }
        expect: { fp0: 3FFF FFFFFFFF FFFFFFFF, fpsr: 0 }
      - name: clears the sign before it rounds
        rules: [fpu.round.plus]
        initial: { fpcr: 0x70, fp1: BFFF 80000002 00000000 }
        expect: { fp0: 0x1.000002p+0, fpsr: 0x0208 }
      - { name: of -0, initial: { fp1: -0.0 }, expect: { fp0: 0.0, fpsr: 0x04000000 } }
      - name: of -infinity
        rules: [fpu.infinity]
        initial: { fp1: -inf }
        expect: { fp0: { value: inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x02000000 }

  - name: FNEG
    rules: [fpu.abs-neg]
    asm: fneg.x fp1,fp0
    code: F200 041A
    cases:
      - name: inverts the sign before it rounds
        rules: [fpu.round.minus]
        initial: { fpcr: 0xA0, fp1: 3FFF 80000000 00000008 }
        expect: { fp0: BFFF 80000000 00000800, fpsr: 0x08000208 }
      - { name: of +0 is -0, initial: { fp1: 0.0 }, expect: { fp0: -0.0, fpsr: 0x0C000000 } }
      - name: of +infinity
        rules: [fpu.infinity]
        initial: { fp1: inf }
        expect: { fp0: { value: -inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000000 }

  - name: FINT
    rules: [fpu.int]
    asm: fint.x fp1,fp0
    code: F200 0401
    cases:
      - name: ties down to even
        initial: { fp1: 2.5 }
        expect:
          fp0: 2.0
          fpsr: 0x0208
          blame: { fp0: fpu.int }
          unexercised: [fpu.int.precision, fpu.round.precision]
      - { name: ties up to even, initial: { fp1: -3.5 }, expect: { fp0: -4.0, fpsr: 0x08000208 } }
      - { name: of one half is zero, initial: { fp1: 0.5 }, expect: { fp0: 0.0, fpsr: 0x04000208 } }
      - name: just above one half is one
        initial: { fp1: 3FFE 80000000 00000001 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: toward zero
        initial: { fpcr: 0x10, fp1: 2.75 }
        expect: { fp0: 2.0, fpsr: 0x0208 }
      - name: toward minus
        initial: { fpcr: 0x20, fp1: -2.25 }
        expect: { fp0: -3.0, fpsr: 0x08000208 }
      - name: of a tiny number toward plus is one
        initial: { fpcr: 0x30, fp1: 0x1.0p-16000 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: of a negative fraction toward plus is -0
        initial: { fpcr: 0x30, fp1: -0.75 }
        expect: { fp0: -0.0, fpsr: 0x0C000208 }
      - name: rounds the last fraction bit up to 2^63
        initial: { fp1: 403D FFFFFFFF FFFFFFFF }
        expect: { fp0: 0x1.0p+63, fpsr: 0x0208 }
      - name: leaves an odd 64-bit integer
        initial: { fp1: 403E 80000000 00000001 }
        expect: { fp0: 403E 80000000 00000001, fpsr: 0 }
      - name: leaves a number beyond every integer format
        initial: { fp1: FFFE FFFFFFFF FFFFFFFF }
        expect: { fp0: FFFE FFFFFFFF FFFFFFFF, fpsr: 0x08000000 }
      - name: of an infinity is no operand error
        rules: [fpu.infinity]
        initial: { fp1: -inf }
        expect: { fp0: { value: -inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000000 }

  - name: FINTRZ
    rules: [fpu.int]
    asm: fintrz.x fp1,fp0
    code: F200 0403
    cases:
      - name: ignores rounding to nearest
        initial: { fp1: 3FFF FFFFFFFF FFFFFFFF }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: ignores rounding toward minus
        initial: { fpcr: 0x20, fp1: -2.25 }
        expect: { fp0: -2.0, fpsr: 0x08000208 }
      - name: of a negative fraction is -0
        initial: { fp1: -0.75 }
        expect: { fp0: -0.0, fpsr: 0x0C000208 }
      - { name: of -0 is exact, initial: { fp1: -0.0 }, expect: { fp0: -0.0, fpsr: 0x0C000000 } }

  - name: FINT under single precision
    rules: [fpu.int]
    asm: fint.x fp1,fp0
    code: F200 0401
    initial: { fpcr: 0x40, fp1: 1.5 }
    expect: { fp0: 2.0, fpsr: 0x0208, readings: { fpu.int.precision: { fp0: 2.0, fpsr: 0x0208 } } }
