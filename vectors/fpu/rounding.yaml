# The four rounding modes in each of the three precisions.
format: 1
vectors:
  - name: A sum in extended precision
    rules: [fpu.exception.inexact]
    asm: fadd.x fp1,fp0
    code: F200 0422
    cases:
      - name: ties down to even
        rules: [fpu.round.nearest]
        initial: { fp0: 1.0, fp1: 0x1.0p-64 }
        expect: { fp0: 1.0, fpsr: 0x0208, blame: { fp0: fpu.round.nearest, outcome: none } }
      - name: ties up to even
        rules: [fpu.round.nearest]
        initial: { fp0: BFFF 80000000 00000001, fp1: -0x1.0p-64 }
        expect: { fp0: BFFF 80000000 00000002, fpsr: 0x08000208 }
      - name: just below a tie
        rules: [fpu.round.nearest]
        initial: { fp0: 3FFF 80000000 00000001, fp1: 3FBE FFFFFFFF FFFFFFE0 }
        expect: { fp0: 3FFF 80000000 00000001, fpsr: 0x0208 }
      - name: positive toward zero
        rules: [fpu.round.zero]
        initial: { fpcr: 0x10, fp0: 1.0, fp1: 0x1.Cp-64 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: negative toward zero
        rules: [fpu.round.zero]
        initial: { fpcr: 0x10, fp0: -1.0, fp1: -0x1.Cp-64 }
        expect: { fp0: -1.0, fpsr: 0x08000208 }
      - name: positive toward minus
        rules: [fpu.round.minus]
        initial: { fpcr: 0x20, fp0: 1.0, fp1: 0x1.Cp-64 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: negative toward minus
        rules: [fpu.round.minus]
        initial: { fpcr: 0x20, fp0: -1.0, fp1: -0x1.0p-100 }
        expect: { fp0: BFFF 80000000 00000001, fpsr: 0x08000208 }
      - name: positive toward plus carries
        rules: [fpu.round.plus]
        initial: { fpcr: 0x30, fp0: 3FFF FFFFFFFF FFFFFFFF, fp1: 0x1.0p-100 }
        expect: { fp0: 2.0, fpsr: 0x0208 }
      - name: negative toward plus
        rules: [fpu.round.plus]
        initial: { fpcr: 0x30, fp0: -1.0, fp1: -0x1.Cp-64 }
        expect: { fp0: -1.0, fpsr: 0x08000208 }

  # The cases just above a tie come out wrong if the sum is first rounded to 64 bits.
  - name: A sum in single precision
    rules: [fpu.round.precision]
    asm: fadd.x fp1,fp0
    code: F200 0422
    cases:
      - name: ties down to even
        rules: [fpu.round.nearest]
        initial: { fpcr: 0x40, fp0: 1.0, fp1: 0x1.0p-24 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: ties up to even
        rules: [fpu.round.nearest]
        initial: { fpcr: 0x40, fp0: -0x1.000002p+0, fp1: -0x1.0p-24 }
        expect: { fp0: -0x1.000004p+0, fpsr: 0x08000208 }
      - name: just above a tie
        rules: [fpu.round.nearest]
        initial: { fpcr: 0x40, fp0: 1.0, fp1: 3FE7 80000000 00000010 }
        expect: { fp0: 0x1.000002p+0, fpsr: 0x0208 }
      - name: positive toward zero
        rules: [fpu.round.zero]
        initial: { fpcr: 0x50, fp0: 1.0, fp1: 0x1.Cp-24 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: negative toward zero
        rules: [fpu.round.zero]
        initial: { fpcr: 0x50, fp0: -1.0, fp1: -0x1.Cp-24 }
        expect: { fp0: -1.0, fpsr: 0x08000208 }
      - name: positive toward minus
        rules: [fpu.round.minus]
        initial: { fpcr: 0x60, fp0: 1.0, fp1: 0x1.Cp-24 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: negative toward minus
        rules: [fpu.round.minus]
        initial: { fpcr: 0x60, fp0: -1.0, fp1: -0x1.0p-100 }
        expect: { fp0: -0x1.000002p+0, fpsr: 0x08000208 }
      - name: positive toward plus carries
        rules: [fpu.round.plus]
        initial: { fpcr: 0x70, fp0: 0x1.FFFFFEp+0, fp1: 0x1.0p-100 }
        expect: { fp0: 2.0, fpsr: 0x0208 }
      - name: negative toward plus
        rules: [fpu.round.plus]
        initial: { fpcr: 0x70, fp0: -1.0, fp1: -0x1.Cp-24 }
        expect: { fp0: -1.0, fpsr: 0x08000208 }

  - name: A sum in double precision
    rules: [fpu.round.precision]
    asm: fadd.x fp1,fp0
    code: F200 0422
    cases:
      - name: ties down to even
        rules: [fpu.round.nearest]
        initial: { fpcr: 0x80, fp0: 1.0, fp1: 0x1.0p-53 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: ties up to even
        rules: [fpu.round.nearest]
        initial: { fpcr: 0x80, fp0: BFFF 80000000 00000800, fp1: -0x1.0p-53 }
        expect: { fp0: BFFF 80000000 00001000, fpsr: 0x08000208 }
      - name: just above a tie
        rules: [fpu.round.nearest]
        initial: { fpcr: 0x80, fp0: 1.0, fp1: 3FCA 80000000 00000010 }
        expect: { fp0: 3FFF 80000000 00000800, fpsr: 0x0208 }
      - name: positive toward zero
        rules: [fpu.round.zero]
        initial: { fpcr: 0x90, fp0: 1.0, fp1: 0x1.Cp-53 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: negative toward zero
        rules: [fpu.round.zero]
        initial: { fpcr: 0x90, fp0: -1.0, fp1: -0x1.Cp-53 }
        expect: { fp0: -1.0, fpsr: 0x08000208 }
      - name: positive toward minus
        rules: [fpu.round.minus]
        initial: { fpcr: 0xA0, fp0: 1.0, fp1: 0x1.Cp-53 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: negative toward minus
        rules: [fpu.round.minus]
        initial: { fpcr: 0xA0, fp0: -1.0, fp1: -0x1.0p-100 }
        expect: { fp0: BFFF 80000000 00000800, fpsr: 0x08000208 }
      - name: positive toward plus carries
        rules: [fpu.round.plus]
        initial: { fpcr: 0xB0, fp0: 3FFF FFFFFFFF FFFFF800, fp1: 0x1.0p-100 }
        expect: { fp0: 2.0, fpsr: 0x0208 }
      - name: negative toward plus
        rules: [fpu.round.plus]
        initial: { fpcr: 0xB0, fp0: -1.0, fp1: -0x1.Cp-53 }
        expect: { fp0: -1.0, fpsr: 0x08000208 }

  - name: The precision in FPCR
    rules: [fpu.round.precision]
    cases:
      - name: rounds a product once
        rules: [fpu.mul]
        asm: fmul.x fp1,fp0
        code: F200 0423
        initial: { fpcr: 0x80, fp0: 3FFF 80000000 000003FF, fp1: 3FFF 80000000 00000001 }
        expect: { fp0: 3FFF 80000000 00000800, fpsr: 0x0208 }
      - name: rounds a quotient
        rules: [fpu.div]
        asm: fdiv.x fp1,fp0
        code: F200 0420
        initial: { fpcr: 0xB0, fp0: 1.0, fp1: 3.0 }
        expect: { fp0: 3FFD AAAAAAAA AAAAB000, fpsr: 0x0208 }
      - name: rounds a root
        rules: [fpu.sqrt]
        asm: fsqrt.x fp1,fp0
        code: F200 0404
        initial: { fpcr: 0x70, fp1: 2.0 }
        expect: { fp0: 0x1.6A09E8p+0, fpsr: 0x0208 }
      - name: rounds a move between registers
        rules: [fpu.move-in]
        asm: fmove.x fp1,fp0
        code: F200 0400
        initial: { fpcr: 0x40, fp1: 3FFF FFFFFFFF FFFFFFFF }
        expect: { fp0: 2.0, fpsr: 0x0208 }
      - name: does not round the operands
        rules: [fpu.sub]
        asm: fsub.x fp1,fp0
        code: F200 0428
        initial: { fpcr: 0x40, fp0: 3FFF 80000000 00000001, fp1: 1.0 }
        expect: { fp0: 0x1.0p-63, fpsr: 0 }
