# NEG, NEGX, CLR and TST.
format: 1
vectors:
  - name: NEG
    rules: [integer.neg]
    cases:
      - name: the most negative byte overflows
        asm: neg.b d0
        code: '4400'
        initial: { d0: 0x12345680 }
        expect: { d0: 0x12345680, ccr: 0x1B }
      - name: a zero word clears X and C
        asm: neg.w d0
        code: '4440'
        initial: { d0: 0x12340000, ccr: 0x1B }
        expect: { d0: 0x12340000, ccr: 0x04 }
      - name: the most negative long overflows
        asm: neg.l d0
        code: '4480'
        initial: { d0: 0x80000000 }
        expect: { d0: 0x80000000, ccr: 0x1B }
      - name: a byte in memory ignores X
        asm: neg.b (a0)+
        code: '4418'
        initial: { a0: 0x20000, ccr: 0x10, memory: { 0x20000: 01 5A } }
        expect: { a0: 0x20001, ccr: 0x19, memory: { 0x20000: FF 5A } }
      - name: the most negative word in memory overflows
        asm: neg.w (a0)
        code: '4450'
        initial: { a0: 0x20000, memory: { 0x20000: 8000 5A } }
        expect: { ccr: 0x1B, memory: { 0x20000: 8000 5A } }
      - name: a negative long in memory still borrows
        asm: neg.l -(a0)
        code: 44A0
        initial: { a0: 0x20004, memory: { 0x20000: FFFFFFFF } }
        expect: { a0: 0x20000, ccr: 0x11, memory: { 0x20000: '00000001' } }

  - name: NEGX
    rules: [integer.negx]
    cases:
      - name: the most negative byte does not overflow with X
        asm: negx.b d0
        code: '4000'
        initial: { d0: 0x12345680, ccr: 0x14 }
        expect: { d0: 0x1234567F, ccr: 0x11 }
      - name: a zero word does not set Z
        asm: negx.w d0
        code: '4040'
        initial: { d0: 0x12340000 }
        expect: { d0: 0x12340000, ccr: 0x00 }
      - name: all ones with X give zero, borrow and keep Z
        asm: negx.l d0
        code: '4080'
        initial: { d0: 0xFFFFFFFF, ccr: 0x14 }
        expect: { d0: 0, ccr: 0x15 }
      - name: a zero byte at (A7)+ borrows with X
        rules: [ea.stack-byte]
        asm: negx.b (a7)+
        code: 401F
        initial: { a7: 0x22000, ccr: 0x14, memory: { 0x22000: 00 5A } }
        expect: { a7: 0x22002, ccr: 0x19, memory: { 0x22000: FF 5A } }
      - name: the most negative word in memory overflows without X
        asm: negx.w (a0)
        code: '4050'
        initial: { a0: 0x20000, memory: { 0x20000: 8000 5A } }
        expect: { ccr: 0x1B, memory: { 0x20000: 8000 5A } }
      - name: the most positive long in memory does not overflow with X
        asm: negx.l -(a0)
        code: 40A0
        initial: { a0: 0x20004, ccr: 0x10, memory: { 0x20000: 7FFFFFFF } }
        expect: { a0: 0x20000, ccr: 0x19, memory: { 0x20000: '80000000' } }

  - name: CLR
    rules: [integer.clr]
    cases:
      - name: a byte of Dn leaves X set
        asm: clr.b d0
        code: '4200'
        initial: { d0: 0x123456FF, ccr: 0x1B }
        expect: { d0: 0x12345600, ccr: 0x14 }
      - name: a word of Dn leaves X clear
        asm: clr.w d0
        code: '4240'
        initial: { d0: 0x1234FFFF, ccr: 0x0B }
        expect: { d0: 0x12340000, ccr: 0x04 }
      - name: all of Dn
        asm: clr.l d0
        code: '4280'
        initial: { d0: 0xFFFFFFFF }
        expect: { d0: 0, ccr: 0x04 }
      - name: a byte at -(A7) leaves the odd byte
        rules: [ea.stack-byte]
        asm: clr.b -(a7)
        code: '4227'
        initial: { a7: 0x22002, memory: { 0x22000: FF 5A } }
        expect: { a7: 0x22000, ccr: 0x04, memory: { 0x22000: 00 5A } }
      - name: a word in memory
        asm: clr.w (a0)+
        code: '4258'
        initial: { a0: 0x20000, memory: { 0x20000: FFFF 5A } }
        expect: { a0: 0x20002, ccr: 0x04, memory: { 0x20000: 0000 5A } }
      - name: a long in memory
        asm: clr.l (a0)
        code: '4290'
        initial: { a0: 0x20000, memory: { 0x20000: FFFFFFFF } }
        expect: { ccr: 0x04, memory: { 0x20000: '00000000' } }

  - name: TST
    rules: [integer.tst]
    cases:
      - name: Z comes from the low byte
        asm: tst.b d0
        code: 4A00
        initial: { d0: 0x12345600, ccr: 0x1B }
        expect: { ccr: 0x14 }
      - name: N comes from bit 15
        asm: tst.w d0
        code: 4A40
        initial: { d0: 0x12348000, ccr: 0x07 }
        expect: { ccr: 0x08 }
      - name: a long with a zero low word is not zero
        asm: tst.l d0
        code: 4A80
        initial: { d0: 0x10000, ccr: 0x0F }
        expect: { ccr: 0x00 }
      - name: a word of An ignores the upper half
        asm: tst.w a0
        code: 4A48
        initial: { a0: 0x12340000 }
        expect: { ccr: 0x04 }
      - name: a long of An
        asm: tst.l a0
        code: 4A88
        initial: { a0: 0x80000000 }
        expect: { ccr: 0x08 }
      - name: a byte at (A7)+
        rules: [ea.stack-byte]
        asm: tst.b (a7)+
        code: 4A1F
        initial: { a7: 0x22000, memory: { 0x22000: '80' } }
        expect: { a7: 0x22002, ccr: 0x08 }
      - name: a PC-relative word
        asm: tst.w $FE(pc)
        code: 4A7A 00FE
        initial: { memory: { 0x10100: '8000' } }
        expect: { ccr: 0x08 }
      - name: a long in memory
        asm: tst.l -(a0)
        code: 4AA0
        initial: { a0: 0x20004, ccr: 0x0F, memory: { 0x20000: '00008000' } }
        expect: { a0: 0x20000, ccr: 0x00 }
      - name: an immediate byte
        asm: 'tst.b #$80'
        code: 4A3C 0080
        expect: { ccr: 0x08, pc: 0x10004 }
      - name: an immediate word
        asm: 'tst.w #0'
        code: 4A7C 0000
        expect: { ccr: 0x04, pc: 0x10004 }
      - name: an immediate long
        asm: 'tst.l #1'
        code: 4ABC 0000 0001
        initial: { ccr: 0x0F }
        expect: { ccr: 0x00, pc: 0x10006 }
