# FScc, FDBcc and FTRAPcc.
format: 1
vectors:
  - name: FSEQ sets only the low byte
    rules: [support.conditional]
    profile: sp
    asm: 'fseq d0'
    code: 'F240 0001'
    initial: { d0: 0x12345600, fpsr: 0x04000000, ccr: 0x11 }
    expect: { d0: 0x123456FF, ccr: 0x11, blame: { d0: support.conditional } }
  - name: FSNE steps the user stack by 2
    rules: [support.conditional]
    profile: sp
    asm: 'fsne -(sp)'
    code: 'F267 000E'
    initial: { sr: 0x0700, fpsr: 0x04000000, memory: { 0xBFFE: 'AAAA' } }
    expect: { usp: 0xBFFE, memory: { 0xBFFE: '00AA' } }
  - name: FSUGT on a NaN raises no BSUN
    rules: [support.conditional]
    profile: sp
    asm: 'fsugt d0'
    code: 'F240 000A'
    initial: { fpcr: 0x8000, fpsr: 0x01000000 }
    expect: { d0: 0xFF, fpsr: 0x01000000 }
  - name: FSGT on a NaN
    rules: [support.conditional]
    profile: sp
    asm: 'fsgt d0'
    code: 'F240 0012'
    initial: { d0: 0x55, fpsr: 0x01000000 }
    cases:
      - name: sets BSUN and IOP
        expect: { d0: 0, fpsr: 0x01008080 }
      - name: takes an enabled BSUN before writing
        initial: { fpcr: 0x8000 }
        expect: { d0: 0x55, exception: { vector: 48, format: 0, pc: 0x10000 } }
  - name: FDBEQ
    rules: [support.conditional]
    profile: sp
    asm: 'fdbeq d0,.+0x104'
    code: 'F248 0001 0100'
    cases:
      - name: falls through uncounted when true
        initial: { d0: 5, fpsr: 0x04000000 }
        expect: { d0: 5, pc: 0x10006 }
      - name: branches from its displacement word
        initial: { d0: 1, fpsr: 0 }
        expect: { d0: 0, pc: 0x10104 }
      - name: ends when the low word wraps
        initial: { d0: 0x12340000, fpsr: 0 }
        expect: { d0: 0x1234FFFF, pc: 0x10006 }
  - name: FTRAPEQ
    rules: [support.conditional]
    profile: sp
    initial: { fpsr: 0x04000000 }
    cases:
      - name: traps without an operand
        asm: 'ftrapeq'
        code: 'F27C 0001'
        expect:
          {
            exception: { vector: 7, format: 2, pc: 0x10004, address: 0x10000 },
            blame: { stacked pc: support.conditional },
          }
      # Musashi stacked the PC of TRAPcc before its operand: https://github.com/kstenerud/Musashi/pull/74
      - name: stacks the PC past a word
        asm: 'ftrapeq.w #1'
        code: 'F27A 0001 0001'
        expect: { exception: { vector: 7, format: 2, pc: 0x10006, address: 0x10000 } }
      - name: skips a long word when false
        asm: 'ftrapeq.l #1'
        code: 'F27B 0001 0000 0001'
        initial: { fpsr: 0 }
        expect: { pc: 0x10008 }
