# FMOVEM.X with a static list.
format: 1
vectors:
  - name: FMOVEM.X out
    rules: [fpu.movem]
    initial: { fp2: 2.0, fp3: 3.0, fpsr: 0x0F55FFF8, fpiar: 0x12345678 }
    expect: { fp2: 2.0, fp3: 3.0, fpsr: 0x0F55FFF8, fpiar: 0x12345678 }
    cases:
      # Granny Smith once swapped load and store: https://github.com/pappadf/granny-smith/pull/64.
      - name: stores in a control mode
        asm: fmovem.x fp2/fp3,(8,a6)
        code: F22E F030 0008
        initial: { a6: 0x20000 }
        expect:
          a6: 0x20000
          memory: { 0x20008: '40000000 80000000 00000000 40000000 C0000000 00000000' }
          unexercised: [fpu.movem.order]
      - name: pushes with the lowest register lowest
        asm: fmovem.x fp2/fp3,-(a6)
        code: F226 E00C
        initial: { a6: 0x20018 }
        expect:
          a6: 0x20000
          memory: { 0x20000: '40000000 80000000 00000000 40000000 C0000000 00000000' }
          unexercised: [fpu.movem.order]
      - name: at -(An) ignores a postincrement mode field
        rules: [fpu.movem.order]
        code: F226 F00C
        initial: { a6: 0x20018 }
        expect:
          a6: 0x20000
          memory: { 0x20000: '40000000 80000000 00000000 40000000 C0000000 00000000' }
      - name: at (An) ignores a predecrement mode field
        rules: [fpu.movem.order]
        code: F216 E030
        initial: { a6: 0x20000 }
        expect:
          a6: 0x20000
          memory: { 0x20000: '40000000 80000000 00000000 40000000 C0000000 00000000' }
      - name: of an empty list moves nothing
        code: F226 E000
        initial: { a6: 0x20018 }
        expect: { a6: 0x20018, pc: 0x10004 }

  - name: FMOVEM.X in
    rules: [fpu.movem]
    initial:
      a6: 0x20000
      fpsr: 0x0F55FFF8
      fpiar: 0x12345678
      memory: { 0x20000: '40000000 80000000 00000000 40000000 C0000000 00000000' }
    expect: { fpsr: 0x0F55FFF8, fpiar: 0x12345678 }
    cases:
      - name: loads in a control mode
        asm: fmovem.x (a6),fp2/fp3
        code: F216 D030
        expect:
          a6: 0x20000
          fp2: 2.0
          fp3: 3.0
          memory: { 0x20000: '40000000 80000000 00000000 40000000 C0000000 00000000' }
      - name: pops the two ends of the list
        asm: fmovem.x (a6)+,fp0/fp7
        code: F21E D081
        expect: { a6: 0x20018, fp0: 2.0, fp7: 3.0, unexercised: [fpu.movem.order] }
      - name: loads relative to the PC
        rules: [ea.pc-relative]
        code: F23A D040 0100
        initial: { memory: { 0x10104: '40000000 C0000000 00000000' } }
        expect: { fp1: 3.0 }
      - name: at (An)+ ignores a predecrement mode field
        rules: [fpu.movem.order]
        code: F21E C030
        expect: { a6: 0x20018, fp2: 2.0, fp3: 3.0, blame: { outcome: fpu.movem.order } }

  - name: FMOVEM.X pushes and pops all eight registers
    rules: [fpu.movem]
    asm: fmovem.x fp0-fp7,-(a0); move.l (84,a0),d0; fmovem.x (a0)+,fp0-fp7
    code: F220 E0FF 2028 0054 F218 D0FF
    steps: 3
    initial:
      a0: 0x20060
      fp0: 1.0
      fp1: 2.0
      fp2: 4.0
      fp3: 8.0
      fp4: 16.0
      fp5: 32.0
      fp6: 64.0
      fp7: 128.0
    expect:
      a0: 0x20060
      d0: 0x40060000
      fp0: 1.0
      fp1: 2.0
      fp2: 4.0
      fp3: 8.0
      fp4: 16.0
      fp5: 32.0
      fp6: 64.0
      fp7: 128.0

  - name: FMOVEM.X converts nothing and raises nothing
    rules: [fpu.movem, fpu.register.storage]
    asm: fmovem.x (a0),fp0; fmovem.x fp0,(12,a0); fnop
    code: F210 D080 F228 F080 000C F280 0000
    steps: 3
    initial: { a0: 0x20000, fpcr: 0xFF40 }
    expect: { fpsr: 0 }
    cases:
      - name: signalling NaN
        initial: { memory: { 0x20000: '7FFFA5A5 A1234567 89ABCDEF' } }
        expect: { fp0: 7FFF A1234567 89ABCDEF, memory: { 0x2000C: '7FFF0000 A1234567 89ABCDEF' } }
      - name: denormal
        initial: { memory: { 0x20000: '8000A5A5 00000000 00000001' } }
        expect: { fp0: 8000 00000000 00000001, memory: { 0x2000C: '80000000 00000000 00000001' } }
      - name: number beyond the precision and range
        initial: { memory: { 0x20000: '7FFEA5A5 FFFFFFFF FFFFFFFF' } }
        expect: { fp0: 7FFE FFFFFFFF FFFFFFFF, memory: { 0x2000C: '7FFE0000 FFFFFFFF FFFFFFFF' } }
