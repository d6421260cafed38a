# OR, ORI, EOR and EORI.
format: 1
vectors:
  - name: OR
    rules: [integer.logic.result, integer.logic.flags]
    cases:
      - name: zero bytes set Z
        asm: or.b d1,d0
        code: '8001'
        initial: { d1: 0xABCDEF00, d0: 0x12345600, ccr: 0x1B }
        expect: { d0: 0x12345600, ccr: 0x14 }
      - name: overlapping words
        asm: or.w d1,d0
        code: '8041'
        initial: { d1: 0xABCDAA00, d0: 0x1234CC00, ccr: 0x07 }
        expect: { d0: 0x1234EE00, ccr: 0x08 }
      - name: a long from memory
        asm: or.l (a0)+,d0
        code: '8098'
        initial: { a0: 0x20000, d0: 0x10000, ccr: 0x0F, memory: { 0x20000: '00030000' } }
        expect: { a0: 0x20004, d0: 0x30000, ccr: 0x00 }
      - name: longs take N from the source
        asm: or.l d1,d0
        code: '8081'
        initial: { d1: 0x80000001, d0: 1 }
        expect: { d0: 0x80000001, ccr: 0x08 }
      - name: a byte from memory
        asm: or.b -(a0),d0
        code: '8020'
        initial: { a0: 0x20001, d0: 0x12345681, memory: { 0x20000: '03' } }
        expect: { a0: 0x20000, d0: 0x12345683, ccr: 0x08 }
      - name: a zero word from memory
        asm: or.w (a0),d0
        code: '8050'
        initial: { a0: 0x20000, d0: 0x12340000, memory: { 0x20000: '0000' } }
        expect: { d0: 0x12340000, ccr: 0x04 }
      - name: a byte to memory
        asm: or.b d1,(a0)+
        code: '8318'
        initial: { d1: 0xABCDEF8A, a0: 0x20000, memory: { 0x20000: 0C 5A } }
        expect: { a0: 0x20001, ccr: 0x08, memory: { 0x20000: 8E 5A } }
      - name: a word to memory takes N from bit 15
        asm: or.w d1,(a0)
        code: '8350'
        initial: { d1: 0xABCD0081, a0: 0x20000, memory: { 0x20000: 0080 5A } }
        expect: { ccr: 0x00, memory: { 0x20000: 0081 5A } }
      - name: a long to memory
        asm: or.l d1,-(a0)
        code: 83A0
        initial: { d1: 0x80000001, a0: 0x20004, memory: { 0x20000: '00000003' } }
        expect: { a0: 0x20000, ccr: 0x08, memory: { 0x20000: '80000003' } }
      - name: an immediate byte as the effective address
        code: 803C 0081
        initial: { d0: 0x12345603 }
        expect: { d0: 0x12345683, ccr: 0x08, pc: 0x10004 }
      - name: an immediate word as the effective address
        code: 807C 8001
        initial: { d0: 0x12340003 }
        expect: { d0: 0x12348003, ccr: 0x08, pc: 0x10004 }
      - name: an immediate long as the effective address
        code: 80BC 0001 8000
        initial: { d0: 0x8001 }
        expect: { d0: 0x18001, ccr: 0x00, pc: 0x10006 }

  - name: ORI
    rules: [integer.logic.result, integer.logic.flags]
    cases:
      - name: a zero byte, the all-zero opcode
        asm: 'ori.b #0,d0'
        code: 0000 0000
        initial: { d0: 0x12345600, ccr: 0x13 }
        expect: { d0: 0x12345600, ccr: 0x14, pc: 0x10004 }
      - name: a word of Dn
        asm: 'ori.w #$8001,d0'
        code: 0040 8001
        initial: { d0: 0x12340003 }
        expect: { d0: 0x12348003, ccr: 0x08, pc: 0x10004 }
      - name: all of Dn
        asm: 'ori.l #$80000001,d0'
        code: 0080 8000 0001
        initial: { d0: 0x10001 }
        expect: { d0: 0x80010001, ccr: 0x08, pc: 0x10006 }
      - name: a byte at -(A7)
        rules: [ea.stack-byte]
        asm: 'ori.b #$81,-(a7)'
        code: 0027 0081
        initial: { a7: 0x22002, memory: { 0x22000: 03 5A } }
        expect: { a7: 0x22000, ccr: 0x08, pc: 0x10004, memory: { 0x22000: 83 5A } }
      - name: a zero word in memory
        asm: 'ori.w #0,(a0)'
        code: 0050 0000
        initial: { a0: 0x20000, memory: { 0x20000: 0000 5A } }
        expect: { ccr: 0x04, pc: 0x10004, memory: { 0x20000: 0000 5A } }
      - name: a long in memory
        asm: 'ori.l #$00018000,(a0)+'
        code: 0098 0001 8000
        initial: { a0: 0x20000, ccr: 0x1F, memory: { 0x20000: '00008001' } }
        expect: { a0: 0x20004, ccr: 0x10, pc: 0x10006, memory: { 0x20000: '00018001' } }

  - name: EOR
    rules: [integer.logic.result, integer.logic.flags]
    cases:
      - name: equal bytes set Z
        asm: eor.b d1,d0
        code: B300
        initial: { d1: 0xABCDEFA5, d0: 0x123456A5, ccr: 0x1B }
        expect: { d0: 0x12345600, ccr: 0x14 }
      - name: two negative words clear N
        asm: eor.w d1,d0
        code: B340
        initial: { d1: 0xABCDAA00, d0: 0x1234CC00, ccr: 0x0F }
        expect: { d0: 0x12346600, ccr: 0x00 }
      - name: a register with itself
        asm: eor.l d0,d0
        code: B180
        initial: { d0: 0x87654321 }
        expect: { d0: 0, ccr: 0x04 }
      - name: a byte to memory
        asm: eor.b d1,(a0)+
        code: B318
        initial: { d1: 0xABCDEF8A, a0: 0x20000, memory: { 0x20000: 0C 5A } }
        expect: { a0: 0x20001, ccr: 0x08, memory: { 0x20000: 86 5A } }
      - name: a word to memory
        asm: eor.w d1,-(a0)
        code: B360
        initial: { d1: 0xABCDFF7F, a0: 0x20002, memory: { 0x20000: FFFF 5A } }
        expect: { a0: 0x20000, ccr: 0x00, memory: { 0x20000: 0080 5A } }
      - name: a long to memory
        asm: eor.l d1,(a0)
        code: B390
        initial: { d1: 0xFFFFFFFF, a0: 0x20000, memory: { 0x20000: 7FFFFFFF } }
        expect: { ccr: 0x08, memory: { 0x20000: '80000000' } }

  - name: EORI
    rules: [integer.logic.result, integer.logic.flags]
    cases:
      - name: a byte of Dn
        asm: 'eori.b #$FF,d0'
        code: 0A00 00FF
        initial: { d0: 0x1234567F, ccr: 0x13 }
        expect: { d0: 0x12345680, ccr: 0x18, pc: 0x10004 }
      - name: equal words
        asm: 'eori.w #$8001,d0'
        code: 0A40 8001
        initial: { d0: 0x12348001 }
        expect: { d0: 0x12340000, ccr: 0x04, pc: 0x10004 }
      - name: a long with a zero low word is not zero
        asm: 'eori.l #$8000FFFF,d0'
        code: 0A80 8000 FFFF
        initial: { d0: 0xFFFFFFFF }
        expect: { d0: 0x7FFF0000, ccr: 0x00, pc: 0x10006 }
      - name: a byte in memory
        asm: 'eori.b #$81,(a0)'
        code: 0A10 0081
        initial: { a0: 0x20000, memory: { 0x20000: 81 5A } }
        expect: { ccr: 0x04, pc: 0x10004, memory: { 0x20000: 00 5A } }
      - name: a word in memory
        asm: 'eori.w #$C000,(a0)+'
        code: 0A58 C000
        initial: { a0: 0x20000, memory: { 0x20000: 4001 5A } }
        expect: { a0: 0x20002, ccr: 0x08, pc: 0x10004, memory: { 0x20000: 8001 5A } }
      - name: a long in memory
        asm: 'eori.l #$00018000,-(a0)'
        code: 0AA0 0001 8000
        initial: { a0: 0x20004, ccr: 0x1F, memory: { 0x20000: '00018001' } }
        expect: { a0: 0x20000, ccr: 0x10, pc: 0x10006, memory: { 0x20000: '00000001' } }
