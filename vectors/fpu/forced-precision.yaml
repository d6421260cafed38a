# The FS and FD forms, mostly run with the other precision selected in FPCR.
format: 1
vectors:
  - name: The FS forms
    rules: [fpu.round.forced]
    cases:
      - name: FSMOVE
        rules: [fpu.move-in]
        asm: fsmove.x fp1,fp0
        code: F200 0440
        initial: { fp1: 0x1.000003p+0 }
        expect: { fp0: 0x1.000004p+0, fpsr: 0x0208 }
      - name: FSABS
        rules: [fpu.abs-neg]
        asm: fsabs.x fp1,fp0
        code: F200 0458
        initial: { fpcr: 0xB0, fp1: BFFF 80000000 00000001 }
        expect: { fp0: 0x1.000002p+0, fpsr: 0x0208 }
      - name: FSNEG
        rules: [fpu.abs-neg]
        asm: fsneg.x fp1,fp0
        code: F200 045A
        initial: { fpcr: 0x90, fp1: 3FFF FFFFFFFF FFFFFFFF }
        expect: { fp0: -0x1.FFFFFEp+0, fpsr: 0x08000208 }
      - name: FSSQRT
        rules: [fpu.sqrt]
        asm: fssqrt.x fp1,fp0
        code: F200 0441
        initial: { fpcr: 0x80, fp1: 3.0 }
        expect: { fp0: 0x1.BB67AEp+0, fpsr: 0x0208 }
      - name: FSADD
        rules: [fpu.add]
        asm: fsadd.x fp1,fp0
        code: F200 0462
        initial: { fpcr: 0x80, fp0: 1.0, fp1: 3FE7 80000000 00000010 }
        expect: { fp0: 0x1.000002p+0, fpsr: 0x0208 }
      - name: FSSUB
        rules: [fpu.sub]
        asm: fssub.x fp1,fp0
        code: F200 0468
        initial: { fpcr: 0xA0, fp0: 1.0, fp1: 0x1.0p-100 }
        expect: { fp0: 0x1.FFFFFEp-1, fpsr: 0x0208 }
      # Unlike FSGLMUL, it uses all 64 bits of the operands.
      - name: FSMUL
        rules: [fpu.mul]
        asm: fsmul.x fp1,fp0
        code: F200 0463
        initial: { fpcr: 0x80, fp0: 3FFF 800000FF FFFFFFFF, fp1: 3.0 }
        expect: { fp0: 0x1.800002p+1, fpsr: 0x0208 }
      - name: FSDIV
        rules: [fpu.div]
        asm: fsdiv.x fp1,fp0
        code: F200 0460
        initial: { fpcr: 0xA0, fp0: -1.0, fp1: 3.0 }
        expect: { fp0: -0x1.555556p-2, fpsr: 0x08000208 }

  - name: The FD forms
    rules: [fpu.round.forced]
    cases:
      - name: FDMOVE
        rules: [fpu.move-in]
        asm: fdmove.x fp1,fp0
        code: F200 0444
        initial: { fp1: 3FFF 80000000 00000C00 }
        expect: { fp0: 3FFF 80000000 00001000, fpsr: 0x0208 }
      - name: FDABS
        rules: [fpu.abs-neg]
        asm: fdabs.x fp1,fp0
        code: F200 045C
        initial: { fpcr: 0x70, fp1: BFFF 80000000 00000001 }
        expect: { fp0: 3FFF 80000000 00000800, fpsr: 0x0208 }
      - name: FDNEG
        rules: [fpu.abs-neg]
        asm: fdneg.x fp1,fp0
        code: F200 045E
        initial: { fpcr: 0x50, fp1: 3FFF FFFFFFFF FFFFFFFF }
        expect: { fp0: BFFF FFFFFFFF FFFFF800, fpsr: 0x08000208 }
      - name: FDSQRT
        rules: [fpu.sqrt]
        asm: fdsqrt.x fp1,fp0
        code: F200 0445
        initial: { fpcr: 0x40, fp1: 3.0 }
        expect: { fp0: 3FFF DDB3D742 C2655000, fpsr: 0x0208 }
      - name: FDADD
        rules: [fpu.add]
        asm: fdadd.x fp1,fp0
        code: F200 0466
        initial: { fpcr: 0x40, fp0: 1.0, fp1: 3FCA 80000000 00000010 }
        expect: { fp0: 3FFF 80000000 00000800, fpsr: 0x0208 }
      - name: FDSUB
        rules: [fpu.sub]
        asm: fdsub.x fp1,fp0
        code: F200 046C
        initial: { fpcr: 0x60, fp0: 1.0, fp1: 0x1.0p-100 }
        expect: { fp0: 3FFE FFFFFFFF FFFFF800, fpsr: 0x0208 }
      - name: FDMUL
        rules: [fpu.mul]
        asm: fdmul.x fp1,fp0
        code: F200 0467
        initial: { fpcr: 0x40, fp0: 3FFF 80000000 000007FF, fp1: 3.0 }
        expect: { fp0: 4000 C0000000 00000800, fpsr: 0x0208 }
      - name: FDDIV
        rules: [fpu.div]
        asm: fddiv.x fp1,fp0
        code: F200 0464
        initial: { fpcr: 0x60, fp0: -1.0, fp1: 3.0 }
        expect: { fp0: BFFD AAAAAAAA AAAAB000, fpsr: 0x08000208 }

  - name: A forced precision
    rules: [fpu.round.forced]
    cases:
      - name: brings its own exponent range
        asm: fdmul.x fp1,fp0
        code: F200 0467
        initial: { fpcr: 0x40, fp0: 0x1.0p+500, fp1: 0x1.0p+500 }
        expect: { fp0: 0x1.0p+1000, fpsr: 0 }
      - name: takes operands outside its range
        asm: fsdiv.x fp1,fp0
        code: F200 0460
        initial: { fp0: 0x1.0p+5000, fp1: 0x1.0p+4999 }
        expect: { fp0: 2.0, fpsr: 0 }

  - name: A forced precision lasts one instruction
    rules: [fpu.round.forced]
    asm: fsmove.x fp1,fp2; fmove.x fp1,fp0
    code: F200 0540 F200 0400
    steps: 2
    initial: { fp1: 3FFF 80000000 00000001 }
    expect: { fp2: 1.0, fp0: 3FFF 80000000 00000001, fpcr: 0, fpsr: 8 }
