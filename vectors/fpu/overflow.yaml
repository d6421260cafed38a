# Overflow, which traps whether enabled or not, and the results that just avoid it.
format: 1
vectors:
  - name: Overflow
    rules: [fpu.exception.overflow, fpu.exception.destination]
    steps: 2
    expect:
      exception: { vector: 53, format: 0, pc: 0x10004 }
      fpiar: 0x10000
      fpsr: { value: 0x1040, mask: 0xFCD0 }
      fsave: 0xE005
    cases:
      - name: of an exact product
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fp0: 0x1.0p+16383, fp1: 2.0 }
        expect: { fp0: 0x1.0p+16383 }
      - name: when enabled
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fpcr: 0x1000, fp0: 0x1.0p+16383, fp1: -2.0 }
        expect: { fp0: 0x1.0p+16383 }
      - name: goes before an enabled INEX2
        rules: [fpu.exception.priority]
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fpcr: 0x0200, fp0: 7FFE FFFFFFFF FFFFFFFF, fp1: 3.0 }
        expect: { fp0: 7FFE FFFFFFFF FFFFFFFF }
      - name: by rounding a tie up
        asm: fadd.x fp1,fp0; fnop
        code: F200 0422 F280 0000
        initial: { fp0: 7FFE FFFFFFFF FFFFFFFF, fp1: 0x1.0p+16319 }
        expect: { fp0: 7FFE FFFFFFFF FFFFFFFF }
      - name: by a sticky bit toward minus
        asm: fsub.x fp1,fp0; fnop
        code: F200 0428 F280 0000
        initial: { fpcr: 0x20, fp0: FFFE FFFFFFFF FFFFFFFF, fp1: 1.0 }
        expect: { fp0: FFFE FFFFFFFF FFFFFFFF }
      - name: toward zero, where the package would saturate
        asm: fadd.x fp1,fp0; fnop
        code: F200 0422 F280 0000
        initial: { fpcr: 0x10, fp0: 7FFE FFFFFFFF FFFFFFFF, fp1: 7FFE FFFFFFFF FFFFFFFF }
        expect: { fp0: 7FFE FFFFFFFF FFFFFFFF }
      - name: of the greatest quotient
        asm: fdiv.x fp1,fp0; fnop
        code: F200 0420 F280 0000
        initial: { fp0: 7FFE FFFFFFFF FFFFFFFF, fp1: 0000 80000000 00000000 }
        expect: { fp0: 7FFE FFFFFFFF FFFFFFFF }
      - name: of single precision by a tie
        rules: [fpu.round.precision]
        asm: fadd.x fp1,fp0; fnop
        code: F200 0422 F280 0000
        initial: { fpcr: 0x40, fp0: 0x1.FFFFFEp+127, fp1: 0x1.0p+103 }
        expect: { fp0: 0x1.FFFFFEp+127 }
      - name: of double precision
        rules: [fpu.round.precision]
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fpcr: 0x80, fp0: 0x1.0p+1023, fp1: 2.0 }
        expect: { fp0: 0x1.0p+1023 }
      - name: in FSMOVE
        rules: [fpu.round.forced]
        asm: fsmove.x fp1,fp0; fnop
        code: F200 0440 F280 0000
        initial: { fp0: 5.0, fp1: 0x1.0p+128 }
        expect: { fp0: 5.0 }
      - name: in FSSQRT
        rules: [fpu.round.forced]
        asm: fssqrt.x fp1,fp0; fnop
        code: F200 0441 F280 0000
        initial: { fp0: 5.0, fp1: 0x1.0p+256 }
        expect: { fp0: 5.0 }
      - name: in FSGLMUL at the extended limit
        rules: [fpu.sglmul]
        asm: fsglmul.x fp1,fp0; fnop
        code: F200 0427 F280 0000
        initial: { fp0: 0x1.0p+16383, fp1: 2.0 }
        expect: { fp0: 0x1.0p+16383 }

  - name: No overflow
    steps: 2
    cases:
      - name: just below the tie
        rules: [fpu.round.nearest]
        asm: fadd.x fp1,fp0; fnop
        code: F200 0422 F280 0000
        initial: { fp0: 7FFE FFFFFFFF FFFFFFFF, fp1: 7FBD FFFFFFFF FFFFFFFF }
        expect: { fp0: 7FFE FFFFFFFF FFFFFFFF, fpsr: 0x0208 }
      - name: when the mode rounds back into range
        rules: [fpu.round.zero]
        asm: fadd.x fp1,fp0; fnop
        code: F200 0422 F280 0000
        initial: { fpcr: 0x10, fp0: 7FFE FFFFFFFF FFFFFFFF, fp1: 7FBE FFFFFFFF FFFFFFFF }
        expect: { fp0: 7FFE FFFFFFFF FFFFFFFF, fpsr: 0x0208 }
      - name: at the largest single
        rules: [fpu.round.forced]
        asm: fsmove.x fp1,fp0; fnop
        code: F200 0440 F280 0000
        initial: { fp1: 407E FFFFFF7F FFFFFFFF }
        expect: { fp0: 0x1.FFFFFEp+127, fpsr: 0x0208 }
      - name: at the largest double
        rules: [fpu.round.precision]
        asm: fmove.x fp1,fp0; fnop
        code: F200 0400 F280 0000
        initial: { fpcr: 0xB0, fp1: C3FE FFFFFFFF FFFFFFFF }
        expect: { fp0: C3FE FFFFFFFF FFFFF800, fpsr: 0x08000208 }

  - name: A store overflows
    rules: [fpu.exception.overflow, fpu.exception.post-instruction]
    initial: { a0: 0x20000 }
    expect:
      exception: { vector: 53, format: 3, pc: 0x10004, address: 0x20000 }
      fpiar: 0x10000
      fsave: 0xE005
      fpsr: { value: 0x1040, mask: 0xFCD0 }
    cases:
      - name: a single by rounding a tie up
        asm: fmove.s fp0,(a0)
        code: F210 6400
        initial: { fp0: 0x1.FFFFFFp+127 }
      - name: a double, with An stepped
        asm: fmove.d fp0,(a0)+
        code: F218 7400
        initial: { fp0: -0x1.0p+1024, fpcr: 0x1000 }
        expect: { a0: 0x20008 }
      - name: a data register
        asm: fmove.s fp0,d0
        code: F200 6400
        initial: { fp0: 0x1.0p+128 }
        expect: { exception: { vector: 53, format: 3, pc: 0x10004 } }
