# FADD and FSUB: alignment, cancellation, signed zeros and infinities.
format: 1
vectors:
  - name: FADD
    rules: [fpu.add]
    asm: fadd.x fp1,fp0
    code: F200 0422
    cases:
      - name: carries into the next binade
        initial: { fp0: 1.5, fp1: 2.75 }
        expect:
          fp0: 4.25
          fpsr: 0
          blame:
            {
              fp0: fpu.add,
              fpiar: fpu.fpiar,
              fpsr:
                {
                  fpu.fpsr.condition: 0x0F000000,
                  fpu.fpsr.exception: 0xFF00,
                  fpu.fpsr.accrued: 0xF8,
                },
            }
          unexercised:
            [
              fpu.infinity,
              fpu.round.forced,
              fpu.source.formats,
              fpu.state.null,
              fpu.exception.priority,
            ]
      - name: keeps an addend at the last bit
        initial: { fp0: 1.0, fp1: 0x1.0p-63 }
        expect: { fp0: 3FFF 80000000 00000001, fpsr: 0 }
      - name: rounds the bit that a carry shifts out
        initial: { fp0: 3FFF FFFFFFFF FFFFFFFF, fp1: 0x1.0p-61 }
        expect: { fp0: 4000 80000000 00000002, fpsr: 0x0208 }
      - name: renormalizes when rounding carries out of the mantissa
        rules: [fpu.round.nearest]
        initial: { fp0: 3FFF FFFFFFFF FFFFFFFF, fp1: 0x1.0p-64 }
        expect: { fp0: 2.0, fpsr: 0x0208 }
      - name: breaks a tie by a sticky bit 63 places down
        rules: [fpu.round.nearest]
        initial: { fp0: 1.0, fp1: 3FBF 80000000 00000001 }
        expect: { fp0: 3FFF 80000000 00000001, fpsr: 0x0208 }
      - name: keeps a sticky bit across the whole exponent range
        rules: [fpu.round.plus]
        initial: { fpcr: 0x30, fp0: 0x1.0p+16383, fp1: 0x1.0p-16382 }
        expect: { fp0: 7FFE 80000000 00000001, fpsr: 0x0208 }
      - name: of zero still rounds the other operand
        rules: [fpu.round.precision]
        initial: { fpcr: 0x40, fp0: 3FFF 80000002 00000000, fp1: 0.0 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: of opposites is +0
        rules: [fpu.zero.sign]
        initial: { fp0: 3.0, fp1: -3.0 }
        expect: { fp0: 0.0, fpsr: 0x04000000, blame: { fp0: fpu.zero.sign } }
      - name: of opposites is -0 toward minus
        rules: [fpu.zero.sign]
        initial: { fpcr: 0x20, fp0: 3.0, fp1: -3.0 }
        expect: { fp0: -0.0, fpsr: 0x0C000000 }
      - name: of -0 and -0 is -0 even toward plus
        rules: [fpu.zero.sign]
        initial: { fpcr: 0x30, fp0: -0.0, fp1: -0.0 }
        expect: { fp0: -0.0, fpsr: 0x0C000000 }
      - name: of +0 and +0 is +0 even toward minus
        rules: [fpu.zero.sign]
        initial: { fpcr: 0x20, fp0: 0.0, fp1: 0.0 }
        expect: { fp0: 0.0, fpsr: 0x04000000 }
      - name: of +0 and -0 is -0 toward minus
        rules: [fpu.zero.sign]
        initial: { fpcr: 0x20, fp0: 0.0, fp1: -0.0 }
        expect: { fp0: -0.0, fpsr: 0x0C000000 }
      - name: of like infinities is exact
        rules: [fpu.infinity]
        initial: { fp0: -inf, fp1: -inf }
        expect: { fp0: { value: -inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000000 }
      - name: of an infinity does not overflow single precision
        rules: [fpu.infinity]
        initial: { fpcr: 0x40, fp0: 1.0, fp1: inf }
        expect:
          fp0: { value: inf, mask: FFFF 7FFFFFFF FFFFFFFF }
          fpsr: 0x02000000
          blame: { fp0: { fpu.infinity: FFFF 7FFFFFFF FFFFFFFF } }
      - name: of unlike infinities is an operand error
        rules: [fpu.exception.operr, fpu.nan.default]
        initial: { fp0: -inf, fp1: inf }
        expect:
          fp0: 7FFF FFFFFFFF FFFFFFFF
          fpsr: 0x01002080
          blame:
            {
              fp0: fpu.nan.default,
              fpsr: { fpu.exception.operr: 0x2000, fpu.fpsr.exception: 0xDF00 },
            }

  - name: FSUB
    rules: [fpu.sub]
    asm: fsub.x fp1,fp0
    code: F200 0428
    cases:
      - name: takes the source from the register
        initial: { fp0: 1.0, fp1: 3.0 }
        expect: { fp0: -2.0, fpsr: 0x08000000, blame: { fp0: fpu.sub } }
      - name: cancels exactly across a binade
        initial: { fp0: 1.0, fp1: 3FFE FFFFFFFF FFFFFFFF }
        expect: { fp0: 0x1.0p-64, fpsr: 0 }
      - name: borrows from a distant subtrahend
        rules: [fpu.round.zero]
        initial: { fpcr: 0x10, fp0: 1.0, fp1: 0x1.0p-200 }
        expect: { fp0: 3FFE FFFFFFFF FFFFFFFF, fpsr: 0x0208 }
      - name: ties in the finer spacing below a power of two
        rules: [fpu.round.nearest]
        initial: { fp0: 1.0, fp1: 0x1.0p-65 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: falls below that tie by a sticky bit
        rules: [fpu.round.nearest]
        initial: { fp0: 1.0, fp1: 3FBE 80000000 00000001 }
        expect: { fp0: 3FFE FFFFFFFF FFFFFFFF, fpsr: 0x0208 }
      - name: from zero negates before it rounds
        rules: [fpu.round.minus]
        initial: { fpcr: 0x60, fp0: 0.0, fp1: 3FFF 80000002 00000000 }
        expect: { fp0: -0x1.000002p+0, fpsr: 0x08000208 }
      - name: of +0 from -0 is -0
        rules: [fpu.zero.sign]
        initial: { fp0: -0.0, fp1: 0.0 }
        expect: { fp0: -0.0, fpsr: 0x0C000000, blame: { fp0: fpu.zero.sign } }
      - name: of +0 from +0 is -0 toward minus
        rules: [fpu.zero.sign]
        initial: { fpcr: 0x20, fp0: 0.0, fp1: 0.0 }
        expect: { fp0: -0.0, fpsr: 0x0C000000 }
      - name: of an infinity inverts its sign
        rules: [fpu.infinity]
        initial: { fp0: 1.0, fp1: inf }
        expect: { fp0: { value: -inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000000 }
      - name: of unlike infinities keeps the register
        rules: [fpu.infinity]
        initial: { fp0: inf, fp1: -inf }
        expect: { fp0: { value: inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x02000000 }
      - name: of like infinities is an operand error
        rules: [fpu.exception.operr, fpu.nan.default]
        initial: { fp0: inf, fp1: inf }
        expect: { fp0: 7FFF FFFFFFFF FFFFFFFF, fpsr: 0x01002080 }

  - name: FADD of a register to itself doubles it
    rules: [fpu.add]
    asm: fadd.x fp7,fp7
    code: F200 1FA2
    initial: { fp7: -1.5 }
    expect: { fp7: -3.0, fpsr: 0x08000000 }
