# Underflow, which traps whether enabled or not, and the results that just avoid it.
format: 1
vectors:
  - name: Underflow
    rules: [fpu.exception.underflow, fpu.exception.destination]
    steps: 2
    expect:
      exception: { vector: 51, format: 0, pc: 0x10004 }
      fpiar: 0x10000
      fpsr: { value: 0x0800, mask: 0xFCD0 }
      fsave: 0xE003
    cases:
      - name: of an exact quotient
        asm: fdiv.x fp1,fp0; fnop
        code: F200 0420 F280 0000
        initial: { fp0: 0000 80000000 00000000, fp1: 2.0 }
        expect:
          fp0: 0000 80000000 00000000
          blame: { fpsr: { fpu.exception.underflow: 0x0800, fpu.exception.status: 0x0228 } }
      - name: when enabled
        asm: fdiv.x fp1,fp0; fnop
        code: F200 0420 F280 0000
        initial: { fpcr: 0x0800, fp0: 0000 80000000 00000000, fp1: -2.0 }
        expect: { fp0: 0000 80000000 00000000 }
      - name: goes before an enabled INEX2
        rules: [fpu.exception.priority]
        asm: fdiv.x fp1,fp0; fnop
        code: F200 0420 F280 0000
        initial: { fpcr: 0x0200, fp0: 0000 80000000 00000000, fp1: 3.0 }
        expect: { fp0: 0000 80000000 00000000 }
      - name: by cancellation
        asm: fsub.x fp1,fp0; fnop
        code: F200 0428 F280 0000
        initial: { fp0: 0000 80000000 00000001, fp1: 0000 80000000 00000000 }
        expect: { fp0: 0000 80000000 00000001 }
      - name: of the least product
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fp0: 0000 80000000 00000000, fp1: 0000 80000000 00000000 }
        expect: { fp0: 0000 80000000 00000000, blame: { fsave: fpu.exception.underflow } }
      - name: of single precision
        rules: [fpu.round.precision]
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fpcr: 0x40, fp0: 0x1.0p-126, fp1: 0.5 }
        expect: { fp0: 0x1.0p-126 }
      - name: of double precision
        rules: [fpu.round.precision]
        asm: fdiv.x fp1,fp0; fnop
        code: F200 0420 F280 0000
        initial: { fpcr: 0x80, fp0: 0x1.0p-1022, fp1: 2.0 }
        expect: { fp0: 0x1.0p-1022 }
      - name: in FSMOVE, though rounding would reach the normal range
        rules: [fpu.round.forced]
        asm: fsmove.x fp1,fp0; fnop
        code: F200 0440 F280 0000
        initial: { fp0: 5.0, fp1: 3F80 FFFFFFFF FFFFFFFF }
        expect: { fp0: 5.0 }
      - name: in FDABS, though rounding would reach the normal range
        rules: [fpu.round.forced]
        asm: fdabs.x fp1,fp0; fnop
        code: F200 045C F280 0000
        initial: { fpcr: 0x30, fp0: 5.0, fp1: BC00 FFFFFFFF FFFFFFFF }
        expect: { fp0: 5.0 }
      - name: in FSGLDIV at the extended limit
        rules: [fpu.sgldiv]
        asm: fsgldiv.x fp1,fp0; fnop
        code: F200 0424 F280 0000
        initial: { fp0: 0000 80000000 00000000, fp1: 2.0 }
        expect: { fp0: 0000 80000000 00000000 }

  - name: A normal product with exponent 0 underflows
    rules: [fpu.exception.multiply-underflow]
    steps: 2
    expect:
      exception: { vector: 51, format: 0, pc: 0x10004 }
      fpiar: 0x10000
      fpsr: { value: 0x0800, mask: 0x0800 }
      fsave: 0xE003
      blame: { fsave: fpu.exception.multiply-underflow }
    cases:
      - name: at the bottom of the binade
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fp0: 0x1.0p-16382, fp1: 0.5 }
        expect: { fp0: 0x1.0p-16382 }
      - name: at the top of the binade
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fp0: 0000 FFFFFFFF FFFFFFFF, fp1: 1.0 }
        expect: { fp0: 0000 FFFFFFFF FFFFFFFF }
      - name: in FSGLMUL
        asm: fsglmul.x fp1,fp0; fnop
        code: F200 0427 F280 0000
        initial: { fp0: 0x1.0p-16382, fp1: 0.5 }
        expect: { fp0: 0x1.0p-16382 }

  - name: No underflow
    steps: 2
    cases:
      - name: for a product with exponent 1
        rules: [fpu.mul]
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fp0: 0000 C0000000 00000000, fp1: 1.5 }
        expect: { fp0: 0x1.2p-16382, fpsr: 0 }
      - name: for a quotient with exponent 0
        rules: [fpu.div]
        asm: fdiv.x fp1,fp0; fnop
        code: F200 0420 F280 0000
        initial: { fp0: 0x1.0p-16382, fp1: 2.0 }
        expect: { fp0: 0000 80000000 00000000, fpsr: 0 }
      - name: for a difference with exponent 0
        rules: [fpu.sub]
        asm: fsub.x fp1,fp0; fnop
        code: F200 0428 F280 0000
        initial: { fp0: 0x1.8p-16382, fp1: 0x1.0p-16382 }
        expect: { fp0: 0000 80000000 00000000, fpsr: 0 }
      - name: at the smallest normal single
        rules: [fpu.round.forced]
        asm: fsmul.x fp1,fp0; fnop
        code: F200 0463 F280 0000
        initial: { fp0: 0x1.0p-125, fp1: 0.5 }
        expect: { fp0: 0x1.0p-126, fpsr: 0 }
      - name: at the smallest normal double
        rules: [fpu.round.precision]
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fpcr: 0x80, fp0: 0x1.0p-1021, fp1: 0.5 }
        expect: { fp0: 0x1.0p-1022, fpsr: 0 }

  - name: A store underflows
    rules: [fpu.exception.underflow, fpu.exception.post-instruction]
    initial: { a0: 0x20000 }
    expect:
      exception: { vector: 51, format: 3, pc: 0x10004, address: 0x20000 }
      fpiar: 0x10000
      fsave: 0xE003
      fpsr: { value: 0x0800, mask: 0xFCD0 }
    cases:
      - name: a single that would be an exact denormal
        asm: fmove.s fp0,(a0)
        code: F210 6400
        initial: { fp0: 0x1.0p-127 }
      - name: a double that would round to a normal number
        asm: fmove.d fp0,(a0)
        code: F210 7400
        initial: { fp0: 3C00 FFFFFFFF FFFFFFFF, fpcr: 0x0800 }
