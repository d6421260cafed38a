# LEA, PEA, EXG, SWAP, EXT, EXTB, LINK and UNLK.
format: 1
vectors:
  - name: LEA
    rules: [integer.lea]
    cases:
      - name: a zero address sets no flag
        asm: lea -16(a0),a1
        code: 43E8 FFF0
        initial: { a0: 0x10, a1: -1, ccr: 0x0B }
        expect: { a1: 0, ccr: 0x0B }
      - name: one register as base, index and destination
        asm: lea 1(a0,a0.l*2),a0
        code: 41F0 8A01
        initial: { a0: 0x40000000 }
        expect: { a0: 0xC0000001, ccr: 0x00 }

  - name: PEA
    rules: [integer.pea]
    cases:
      - name: an odd address is pushed without being read
        asm: pea 1(a0)
        code: 4868 0001
        initial: { a0: 0xFFFF0000, ccr: 0x1F }
        expect: { a7: 0xDFFC, ccr: 0x1F, memory: { 0xDFFC: FFFF0001 } }
      - name: A7 as a base is taken before the push
        asm: pea (a7)
        code: '4857'
        expect: { a7: 0xDFFC, memory: { 0xDFFC: '0000E000' } }
      - name: a short address is pushed sign-extended on the user stack
        asm: pea -2.w
        code: 4878 FFFE
        initial: { sr: 0x0700 }
        expect: { usp: 0xBFFC, ssp: 0xE000, memory: { 0xBFFC: FFFFFFFE } }

  - name: EXG
    rules: [integer.exg]
    cases:
      - name: data registers
        asm: exg d0,d7
        code: C147
        initial: { d0: 0x80000001, ccr: 0x13 }
        expect: { d0: 0, d7: 0x80000001, ccr: 0x13 }
      - name: address registers, A7 being the user stack pointer
        asm: exg a0,a7
        code: C14F
        initial: { sr: 0x0700, a0: 0x20000 }
        expect: { a0: 0xC000, usp: 0x20000, ssp: 0xE000 }
      - name: a data and an address register of one number
        asm: exg d1,a1
        code: C389
        initial: { d1: 0x11112222, a1: 0x83334444 }
        expect: { d1: 0x83334444, a1: 0x11112222, ccr: 0x00 }
      - name: a register with itself
        asm: exg d2,d2
        code: C542
        initial: { d2: 0x12345678 }
        expect: { d2: 0x12345678 }

  - name: SWAP
    rules: [integer.swap]
    asm: swap d0
    code: '4840'
    cases:
      - name: N comes from bit 31
        initial: { d0: 0x12348000, ccr: 0x13 }
        expect: { d0: 0x80001234, ccr: 0x18 }
      - name: a zero low word does not set Z
        initial: { d0: 1, ccr: 0x04 }
        expect: { d0: 0x10000, ccr: 0x00 }
      - { name: zero sets Z, initial: { d0: 0 }, expect: { d0: 0, ccr: 0x04 } }

  - name: Sign extension
    rules: [integer.ext]
    cases:
      - name: EXT.W of a negative byte keeps the upper word
        asm: ext.w d0
        code: '4880'
        initial: { d0: 0x12340080, ccr: 0x13 }
        expect: { d0: 0x1234FF80, ccr: 0x18 }
      - name: EXT.W takes Z from the word
        asm: ext.w d0
        code: '4880'
        initial: { d0: 0x8234FF00 }
        expect: { d0: 0x82340000, ccr: 0x04 }
      - name: EXT.L of a negative word
        asm: ext.l d0
        code: 48C0
        initial: { d0: 0x12348000 }
        expect: { d0: 0xFFFF8000, ccr: 0x08 }
      - name: EXT.L ignores bit 7
        asm: ext.l d0
        code: 48C0
        initial: { d0: 0xFFFF7F80, ccr: 0x0F }
        expect: { d0: 0x7F80, ccr: 0x00 }
      - name: EXTB.L of a negative byte
        asm: extb.l d0
        code: 49C0
        initial: { d0: 0x12340080 }
        expect: { d0: 0xFFFFFF80, ccr: 0x08 }
      - name: EXTB.L ignores bit 15
        asm: extb.l d0
        code: 49C0
        initial: { d0: 0xFFFFFF00, ccr: 0x1B }
        expect: { d0: 0, ccr: 0x14 }

  - name: LINK
    rules: [integer.link]
    initial: { a6: 0x87654321, a7: 0x30000, ccr: 0x15 }
    expect:
      a6: 0x2FFFC
      ccr: 0x15
      memory: { 0x2FFFC: '87654321' }
      unexercised: [integer.link.stack-pointer]
    cases:
      - name: the most negative word
        asm: 'link.w a6,#-32768'
        code: 4E56 8000
        expect: { a7: 0x27FFC, pc: 0x10004 }
      - { name: a positive word, asm: 'link.w a6,#8', code: 4E56 0008, expect: { a7: 0x30004 } }
      - name: a long is not sign-extended from bit 15
        asm: 'link.l a6,#$8000'
        code: 480E 0000 8000
        expect: { a7: 0x37FFC, pc: 0x10006 }
      - name: a long below the word range
        asm: 'link.l a6,#-65540'
        code: 480E FFFE FFFC
        expect: { a7: 0x1FFF8 }

  - name: UNLK pops from An and forgets the old user stack pointer
    rules: [integer.unlk]
    asm: unlk a6
    code: 4E5E
    initial: { sr: 0x0715, a6: 0x20000, memory: { 0x20000: '87654321' } }
    expect:
      a6: 0x87654321
      usp: 0x20004
      ssp: 0xE000
      ccr: 0x15
      unexercised: [integer.unlk.stack-pointer]
