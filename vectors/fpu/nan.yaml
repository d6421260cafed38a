# NaNs as operands of arithmetic.
format: 1
vectors:
  - name: Of two NaNs the register wins
    rules: [fpu.nan.propagate]
    asm: fadd.x fp1,fp0
    code: F200 0422
    expect: { blame: { fp0: fpu.nan.propagate } }
    cases:
      - name: both quiet
        initial: { fp0: 7FFF C1234567 89ABCDEF, fp1: FFFF D0000000 00000002 }
        expect: { fp0: 7FFF C1234567 89ABCDEF, fpsr: 0x01000000 }
      - name: over a signalling source
        rules: [fpu.exception.snan]
        initial: { fp0: FFFF D0000000 00000002, fp1: 7FFF A1234567 89ABCDEF }
        expect: { fp0: FFFF D0000000 00000002, fpsr: 0x09004080 }
      - name: and is made quiet
        rules: [fpu.exception.snan]
        initial: { fp0: 7FFF A1234567 89ABCDEF, fp1: FFFF D0000000 00000002 }
        expect: { fp0: 7FFF E1234567 89ABCDEF, fpsr: 0x01004080 }

  - name: A NaN keeps its sign and payload
    rules: [fpu.nan.propagate]
    cases:
      - name: FSUB
        asm: fsub.x fp1,fp0
        code: F200 0428
        initial: { fp0: 1.0, fp1: 7FFF C1234567 89ABCDEF }
        expect: { fp0: 7FFF C1234567 89ABCDEF, fpsr: 0x01000000 }
      - name: FMUL by a negative
        asm: fmul.x fp1,fp0
        code: F200 0423
        initial: { fp0: FFFF D0000000 00000002, fp1: -1.0 }
        expect: { fp0: FFFF D0000000 00000002, fpsr: 0x09000000 }
      - name: FABS
        asm: fabs.x fp1,fp0
        code: F200 0418
        initial: { fp0: 1.0, fp1: FFFF D0000000 00000002 }
        expect: { fp0: FFFF D0000000 00000002, fpsr: 0x09000000 }
      - name: FNEG
        asm: fneg.x fp1,fp0
        code: F200 041A
        initial: { fp0: 1.0, fp1: 7FFF C1234567 89ABCDEF }
        expect: { fp0: 7FFF C1234567 89ABCDEF, fpsr: 0x01000000 }
      - name: FSQRT of a negative NaN
        asm: fsqrt.x fp1,fp0
        code: F200 0404
        initial: { fp0: 1.0, fp1: FFFF D0000000 00000002 }
        expect: { fp0: FFFF D0000000 00000002, fpsr: 0x09000000 }
      - name: FINT
        rules: [fpu.exception.snan]
        asm: fint.x fp1,fp0
        code: F200 0401
        initial: { fp0: 1.0, fp1: 7FFF A1234567 89ABCDEF }
        expect: { fp0: 7FFF E1234567 89ABCDEF, fpsr: 0x01004080 }
      - name: FMOVE ignores a NaN in the register
        asm: fmove.x fp1,fp0
        code: F200 0400
        initial: { fp0: 7FFF A1234567 89ABCDEF, fp1: FFFF D0000000 00000002 }
        expect: { fp0: FFFF D0000000 00000002, fpsr: 0x09000000 }

  # The mistake that ARAnyM made in FCMP: aranym/aranym commit f1c6cbb3.
  - name: A NaN goes before an infinity or a zero
    rules: [fpu.nan.propagate]
    cases:
      - name: FADD
        asm: fadd.x fp1,fp0
        code: F200 0422
        initial: { fp0: inf, fp1: 7FFF C1234567 89ABCDEF }
        expect: { fp0: 7FFF C1234567 89ABCDEF, fpsr: 0x01000000 }
      - name: FMUL
        asm: fmul.x fp1,fp0
        code: F200 0423
        initial: { fp0: 0.0, fp1: 7FFF C1234567 89ABCDEF }
        expect: { fp0: 7FFF C1234567 89ABCDEF, fpsr: 0x01000000 }
      - name: FDIV by zero
        asm: fdiv.x fp1,fp0
        code: F200 0420
        initial: { fp0: 7FFF C1234567 89ABCDEF, fp1: 0.0 }
        expect: { fp0: 7FFF C1234567 89ABCDEF, fpsr: 0x01000000 }

  - name: A NaN with a clear integer bit
    rules: [fpu.nan.propagate]
    asm: fmul.x fp1,fp0
    code: F200 0423
    cases:
      # The x87 rejects such encodings: QEMU commit d159dd05.
      - name: is quiet by bit 62
        initial: { fp0: 1.0, fp1: 7FFF 40000000 00000001 }
        expect:
          fp0: { value: 7FFF 40000000 00000001, mask: FFFF 7FFFFFFF FFFFFFFF }
          fpsr: 0x01000000

  - name: The default NaN has 64 ones in single precision too
    rules: [fpu.nan.default]
    asm: fsdiv.x fp1,fp0
    code: F200 0460
    initial: { fp0: 0.0, fp1: 0.0 }
    expect: { fp0: 7FFF FFFFFFFF FFFFFFFF, fpsr: 0x01002080 }
