# AND, ANDI and NOT.
format: 1
vectors:
  - name: AND
    rules: [integer.logic.result, integer.logic.flags]
    cases:
      - name: disjoint bytes set Z
        asm: and.b d1,d0
        code: C001
        initial: { d1: 0xABCDEF55, d0: 0x123456AA, ccr: 0x1B }
        expect: { d0: 0x12345600, ccr: 0x14 }
      - name: a word from memory sets N
        asm: and.w (a0)+,d0
        code: C058
        initial: { a0: 0x20000, d0: 0x1234F0F0, ccr: 0x07, memory: { 0x20000: FF00 } }
        expect: { a0: 0x20002, d0: 0x1234F000, ccr: 0x08 }
      - name: a long with a zero low word is not zero
        asm: and.l d1,d0
        code: C081
        initial: { d1: 0xF0FFFF00, d0: 0x7F0F00FF, ccr: 0x0F }
        expect: { d0: 0x700F0000, ccr: 0x00 }
      - name: words keep the upper half
        asm: and.w d1,d0
        code: C041
        initial: { d1: 0xABCD00FF, d0: 0x12340FF0 }
        expect: { d0: 0x123400F0, ccr: 0x00 }
      - name: a byte from memory
        asm: and.b -(a0),d0
        code: C020
        initial: { a0: 0x20001, d0: 0x123456FF, memory: { 0x20000: '80' } }
        expect: { a0: 0x20000, d0: 0x12345680, ccr: 0x08 }
      - name: a zero long from memory
        asm: and.l (a0),d0
        code: C090
        initial: { a0: 0x20000, d0: 0xFFFFFFFF, memory: { 0x20000: '00000000' } }
        expect: { d0: 0, ccr: 0x04 }
      - name: a byte to (A7)+
        rules: [ea.stack-byte]
        asm: and.b d1,(a7)+
        code: C31F
        initial: { d1: 0xABCDEFAA, a7: 0x22000, memory: { 0x22000: CC 5A } }
        expect: { a7: 0x22002, ccr: 0x08, memory: { 0x22000: 88 5A } }
      - name: a word to memory takes N from bit 15
        asm: and.w d1,(a0)
        code: C350
        initial: { d1: 0xABCD7FCC, a0: 0x20000, memory: { 0x20000: 80F0 5A } }
        expect: { ccr: 0x00, memory: { 0x20000: 00C0 5A } }
      - name: a long to memory
        asm: and.l d1,-(a0)
        code: C3A0
        initial: { d1: 0xA000000A, a0: 0x20004, memory: { 0x20000: C000000C } }
        expect: { a0: 0x20000, ccr: 0x08, memory: { 0x20000: '80000008' } }
      - name: an immediate word as the effective address
        code: C07C 00FF
        initial: { d0: 0x1234FF00 }
        expect: { d0: 0x12340000, ccr: 0x04, pc: 0x10004 }
      - name: an immediate byte as the effective address
        code: C03C 0081
        initial: { d0: 0x123456F0 }
        expect: { d0: 0x12345680, ccr: 0x08, pc: 0x10004 }
      - name: an immediate long as the effective address
        code: C0BC 8000 FFFF
        initial: { d0: 0xFFFF0000 }
        expect: { d0: 0x80000000, ccr: 0x08, pc: 0x10006 }

  - name: ANDI
    rules: [integer.logic.result, integer.logic.flags]
    cases:
      - name: a byte of Dn
        asm: 'andi.b #$F0,d0'
        code: 0200 00F0
        initial: { d0: 0x123456CC, ccr: 0x13 }
        expect: { d0: 0x123456C0, ccr: 0x18, pc: 0x10004 }
      - name: a zero word keeps the upper half
        asm: 'andi.w #0,d0'
        code: 0240 0000
        initial: { d0: 0x1234FFFF }
        expect: { d0: 0x12340000, ccr: 0x04, pc: 0x10004 }
      - name: all of Dn
        asm: 'andi.l #$FFFF0000,d0'
        code: 0280 FFFF 0000
        initial: { d0: 0x87654321 }
        expect: { d0: 0x87650000, ccr: 0x08, pc: 0x10006 }
      - name: a byte in memory
        asm: 'andi.b #$7F,(a0)'
        code: 0210 007F
        initial: { a0: 0x20000, memory: { 0x20000: 80 5A } }
        expect: { ccr: 0x04, pc: 0x10004, memory: { 0x20000: 00 5A } }
      - name: a word in memory
        asm: 'andi.w #$8001,(a0)+'
        code: 0258 8001
        initial: { a0: 0x20000, memory: { 0x20000: FFFE 5A } }
        expect: { a0: 0x20002, ccr: 0x08, pc: 0x10004, memory: { 0x20000: 8000 5A } }
      - name: a long in memory
        asm: 'andi.l #$0000FFFF,(a0)'
        code: 0290 0000 FFFF
        initial: { a0: 0x20000, ccr: 0x1F, memory: { 0x20000: '87658321' } }
        expect: { ccr: 0x10, pc: 0x10006, memory: { 0x20000: '00008321' } }

  - name: NOT
    rules: [integer.logic.result, integer.logic.flags]
    cases:
      - name: a byte of ones sets Z
        asm: not.b d0
        code: '4600'
        initial: { d0: 0x123456FF, ccr: 0x1B }
        expect: { d0: 0x12345600, ccr: 0x14 }
      - name: a zero word sets N
        asm: not.w d0
        code: '4640'
        initial: { d0: 0x12340000, ccr: 0x07 }
        expect: { d0: 0x1234FFFF, ccr: 0x08 }
      - name: all of Dn
        asm: not.l d0
        code: '4680'
        initial: { d0: 0x8000FFFF }
        expect: { d0: 0x7FFF0000, ccr: 0x00 }
      - name: a byte at -(A7)
        rules: [ea.stack-byte]
        asm: not.b -(a7)
        code: '4627'
        initial: { a7: 0x22002, memory: { 0x22000: 7F 5A } }
        expect: { a7: 0x22000, ccr: 0x08, memory: { 0x22000: 80 5A } }
      - name: a word in memory
        asm: not.w (a0)+
        code: '4658'
        initial: { a0: 0x20000, memory: { 0x20000: FF00 5A } }
        expect: { a0: 0x20002, ccr: 0x00, memory: { 0x20000: 00FF 5A } }
      - name: a long of ones in memory
        asm: not.l (a0)
        code: '4690'
        initial: { a0: 0x20000, memory: { 0x20000: FFFFFFFF } }
        expect: { ccr: 0x04, memory: { 0x20000: '00000000' } }
