# The condition codes beside an enabled exception, as Motorola's ftest.S expects them.
format: 1
vectors:
  - name: The condition codes describe the undelivered result
    rules: [fpu.exception.condition]
    steps: 2
    cases:
      - name: a negative NaN, for SNAN
        asm: 'fadd.b #2,fp0; fnop'
        code: F23C 5822 0002 F280 0000
        initial: { fpcr: 0x4000, fp0: FFFF 00000000 00000001 }
        expect: { fpsr: 0x09004080, fp0: FFFF 00000000 00000001, exception: { vector: 54 } }
      - name: the default NaN, for OPERR
        asm: fadd.x fp1,fp0; fnop
        code: F200 0422 F280 0000
        initial: { fpcr: 0x2000, fp0: -inf, fp1: inf }
        expect: { fpsr: 0x01002080, fp0: -inf, exception: { vector: 52 } }
      - name: an infinity, for DZ
        asm: 'fdiv.b #0,fp0; fnop'
        code: F23C 5820 0000 F280 0000
        initial: { fpcr: 0x0400, fp0: 2.0 }
        expect: { fpsr: 0x02000410, fp0: 2.0, exception: { vector: 50 } }
