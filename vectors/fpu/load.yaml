# Source operands in every format, and how they are addressed.
format: 1
vectors:
  - name: FMOVE from a data register
    rules: [fpu.source.formats, fpu.move-in]
    cases:
      - name: sign-extends the low byte
        asm: fmove.b d0,fp0
        code: F200 5800
        initial: { d0: 0x12345680 }
        expect: { fp0: -128.0, fpsr: 0x08000000 }
      - name: sign-extends the low word
        asm: fmove.w d0,fp0
        code: F200 5000
        initial: { d0: 0x12348000 }
        expect: { fp0: -32768.0, fpsr: 0x08000000 }
      - name: takes the least long
        asm: fmove.l d0,fp0
        code: F200 4000
        initial: { d0: 0x80000000 }
        expect: { fp0: -2147483648.0, fpsr: 0x08000000 }
      - name: rounds a long to single precision
        rules: [fpu.round.precision]
        asm: fmove.l d0,fp0
        code: F200 4000
        initial: { d0: 0x01000003, fpcr: 0x40 }
        expect: { fp0: 16777220.0, fpsr: 0x0208 }
      - name: gives +0 for an integer zero toward minus
        asm: fmove.w d0,fp0
        code: F200 5000
        initial: { d0: 0xFFFF0000, fpcr: 0x20 }
        expect: { fp0: 0.0, fpsr: 0x04000000 }
      - name: reads a single as its bits
        asm: fmove.s d7,fp5
        code: F207 4680
        initial: { d7: 0xC0200000 }
        expect: { fp5: -2.5, fpsr: 0x08000000 }

  - name: FMOVE.S
    rules: [fpu.source.formats]
    asm: fmove.s (a0),fp0
    code: F210 4400
    initial: { a0: 0x20000 }
    cases:
      - name: of the largest number
        initial: { memory: { 0x20000: '7F7FFFFF' } }
        expect: { fp0: 0x1.FFFFFEp+127, fpsr: 0 }
      - name: of the smallest normal number
        initial: { memory: { 0x20000: '00800000' } }
        expect: { fp0: 0x1.0p-126, fpsr: 0 }
      - name: of -0
        initial: { memory: { 0x20000: '80000000' } }
        expect: { fp0: -0.0, fpsr: 0x0C000000 }
      - name: of -infinity
        initial: { memory: { 0x20000: 'FF800000' } }
        expect: { fp0: { value: -inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000000 }
      - name: of a NaN aligns its payload
        initial: { memory: { 0x20000: 'FFC12345' } }
        expect:
          fp0: { value: FFFF C1234500 00000000, mask: FFFF 7FFFFFFF FFFFFFFF }
          fpsr: 0x09000000
      - name: of a signalling NaN
        rules: [fpu.exception.snan]
        initial: { memory: { 0x20000: '7F800001' } }
        expect:
          fp0: { value: 7FFF C0000100 00000000, mask: FFFF 7FFFFFFF FFFFFFFF }
          fpsr: 0x01004080

  - name: FMOVE.D
    rules: [fpu.source.formats]
    asm: fmove.d (a0),fp0
    code: F210 5400
    initial: { a0: 0x20000 }
    cases:
      - name: of the largest number
        initial: { memory: { 0x20000: '7FEFFFFF FFFFFFFF' } }
        expect: { fp0: 43FE FFFFFFFF FFFFF800, fpsr: 0 }
      - name: of the smallest normal number
        initial: { memory: { 0x20000: '80100000 00000000' } }
        expect: { fp0: -0x1.0p-1022, fpsr: 0x08000000 }
      - name: of +infinity
        initial: { memory: { 0x20000: '7FF00000 00000000' } }
        expect: { fp0: { value: inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x02000000 }
      - name: of a NaN with its payload in the second long
        rules: [fpu.exception.snan]
        initial: { memory: { 0x20000: '7FF00000 00000001' } }
        expect:
          fp0: { value: 7FFF C0000000 00000800, mask: FFFF 7FFFFFFF FFFFFFFF }
          fpsr: 0x01004080

  - name: FMOVE.X
    rules: [fpu.source.formats]
    asm: fmove.x (a0),fp0
    code: F210 4800
    initial: { a0: 0x20000 }
    cases:
      - name: ignores the second word
        initial: { memory: { 0x20000: '3FFFA5A5 81234567 89ABCDEF' } }
        expect: { fp0: 3FFF 81234567 89ABCDEF, fpsr: 0 }
      - name: takes exponent 0 with the integer bit as normal
        initial: { memory: { 0x20000: '00000000 80000000 00000000' } }
        expect: { fp0: 0000 80000000 00000000, fpsr: 0 }
      - name: takes an infinity with the integer bit set
        rules: [fpu.infinity]
        initial: { memory: { 0x20000: 'FFFF0000 80000000 00000000' } }
        expect: { fp0: { value: -inf, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000000 }

  - name: An operand is addressed by its size
    rules: [fpu.source.formats]
    initial: { fp0: 10.0 }
    cases:
      - name: byte at (A7)+
        rules: [ea.stack-byte]
        asm: fadd.b (a7)+,fp0
        code: F21F 5822
        initial: { ssp: 0x20000, memory: { 0x20000: 'FF01' } }
        expect: { fp0: 9.0, a7: 0x20002 }
      - name: word at -(An)
        rules: [ea.predecrement]
        asm: fsub.w -(a0),fp0
        code: F220 5028
        initial: { a0: 0x20002, memory: { 0x20000: 'FFFE' } }
        expect: { fp0: 12.0, a0: 0x20000 }
      - name: double at an odd (An)+
        rules: [ea.postincrement]
        asm: fmul.d (a0)+,fp0
        code: F218 5423
        initial: { a0: 0x20001, memory: { 0x20001: '3FF80000 00000000' } }
        expect: { fp0: 15.0, a0: 0x20009 }
      - name: extended at -(An)
        rules: [ea.predecrement]
        asm: fdiv.x -(a0),fp0
        code: F220 4820
        initial: { a0: 0x2000C, memory: { 0x20000: '40010000 80000000 00000000' } }
        expect: { fp0: 2.5, a0: 0x20000 }
      # FADD.B #-2,FP0, with a high byte that must be ignored.
      - name: immediate byte
        rules: [ea.immediate]
        code: F23C 5822 12FE
        expect: { fp0: 8.0, pc: 0x10006 }
      - name: immediate double
        asm: 'fadd.d #0r1.5,fp0'
        code: F23C 5422 3FF8 0000 0000 0000
        expect: { fp0: 11.5, pc: 0x1000C }
      - name: long relative to the PC after the command word
        rules: [ea.pc-relative]
        asm: fadd.l (0x100,pc),fp0
        code: F23A 4022 0100
        initial: { memory: { 0x10104: '00000005' } }
        expect: { fp0: 15.0, pc: 0x10006 }
