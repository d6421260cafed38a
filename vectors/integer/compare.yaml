# CMP, CMPI and CMPM.
format: 1
vectors:
  - name: CMP
    rules: [integer.cmp]
    cases:
      - name: equal bytes ignore the upper bits and leave X set
        asm: cmp.b d1,d0
        code: B001
        initial: { d1: 0xABCDEF80, d0: 0x12345680, ccr: 0x1B }
        expect: { d0: 0x12345680, ccr: 0x14 }
      - name: a word borrows and leaves X clear
        asm: cmp.w d1,d0
        code: B041
        initial: { d1: 0xABCD0001, d0: 0x12340000 }
        expect: { d0: 0x12340000, ccr: 0x09 }
      - name: longs overflow to positive
        asm: cmp.l d1,d0
        code: B081
        initial: { d1: 1, d0: 0x80000000 }
        expect: { d0: 0x80000000, ccr: 0x02 }
      - name: An as a source is compared as a word
        asm: cmp.w a1,d0
        code: B049
        initial: { a1: 0xABCD8000, d0: 0x12348000 }
        expect: { d0: 0x12348000, ccr: 0x04 }
      - name: a byte in memory overflows and borrows
        asm: cmp.b (a0),d0
        code: B010
        initial: { a0: 0x20000, d0: 0x1234567F, memory: { 0x20000: '80' } }
        expect: { d0: 0x1234567F, ccr: 0x0B }
      - name: a word in memory is below unsigned and above signed
        asm: cmp.w (a0)+,d0
        code: B058
        initial: { a0: 0x20000, d0: 0x1234FFFF, memory: { 0x20000: '0001' } }
        expect: { a0: 0x20002, d0: 0x1234FFFF, ccr: 0x08 }
      - name: a long in memory differs only in its upper word
        asm: cmp.l -(a0),d0
        code: B0A0
        initial: { a0: 0x20004, d0: 0x20000, ccr: 0x0F, memory: { 0x20000: '00010000' } }
        expect: { a0: 0x20000, d0: 0x20000, ccr: 0x00 }
      - name: an immediate long as the effective address
        code: B0BC FFFF FFFF
        initial: { d0: 0 }
        expect: { d0: 0, ccr: 0x01, pc: 0x10006 }
      - name: an immediate byte as the effective address
        code: B03C 0080
        initial: { d0: 0x12345680 }
        expect: { d0: 0x12345680, ccr: 0x04, pc: 0x10004 }
      - name: an immediate word as the effective address
        code: B07C 7FFF
        initial: { d0: 0x1234FFFE }
        expect: { d0: 0x1234FFFE, ccr: 0x02, pc: 0x10004 }

  - name: CMPI
    rules: [integer.cmp]
    cases:
      - name: a byte of Dn overflows to positive
        asm: 'cmpi.b #1,d0'
        code: 0C00 0001
        initial: { d0: 0x12345680 }
        expect: { d0: 0x12345680, ccr: 0x02, pc: 0x10004 }
      - name: equal words
        asm: 'cmpi.w #$FFFF,d0'
        code: 0C40 FFFF
        initial: { d0: 0x1234FFFF }
        expect: { d0: 0x1234FFFF, ccr: 0x04, pc: 0x10004 }
      - name: zero against the most negative long
        asm: 'cmpi.l #$80000000,d0'
        code: 0C80 8000 0000
        initial: { d0: 0 }
        expect: { d0: 0, ccr: 0x0B, pc: 0x10006 }
      - name: a byte at (A7)+
        rules: [ea.stack-byte]
        asm: 'cmpi.b #$FF,(a7)+'
        code: 0C1F 00FF
        initial: { a7: 0x22000, memory: { 0x22000: FE } }
        expect: { a7: 0x22002, ccr: 0x09, pc: 0x10004, memory: { 0x22000: FE } }
      - name: a word in memory against zero
        asm: 'cmpi.w #0,(a0)'
        code: 0C50 0000
        initial: { a0: 0x20000, ccr: 0x13, memory: { 0x20000: '8000' } }
        expect: { ccr: 0x18, pc: 0x10004, memory: { 0x20000: '8000' } }
      - name: the PC base follows an immediate word
        asm: 'cmpi.w #$1234,$FC(pc)'
        code: 0C7A 1234 00FC
        initial: { memory: { 0x10100: '1234' } }
        expect: { ccr: 0x04, pc: 0x10006 }
      - name: the PC base follows an immediate long
        asm: 'cmpi.l #$12345678,$FA(pc)'
        code: 0CBA 1234 5678 00FA
        initial: { memory: { 0x10100: '12345678' } }
        expect: { ccr: 0x04, pc: 0x10008 }

  - name: CMPM
    rules: [integer.cmp]
    cases:
      - name: bytes, the second operand being the minuend
        asm: cmpm.b (a1)+,(a0)+
        code: B109
        initial: { a1: 0x21000, a0: 0x20000, memory: { 0x21000: '02', 0x20000: '01' } }
        expect: { a1: 0x21001, a0: 0x20001, ccr: 0x09, memory: { 0x20000: '01' } }
      - name: words overflow and leave X set
        asm: cmpm.w (a1)+,(a0)+
        code: B149
        initial: { a1: 0x21000, a0: 0x20000, ccr: 0x10, memory: { 0x21000: 7FFF, 0x20000: '8000' } }
        expect: { a1: 0x21002, a0: 0x20002, ccr: 0x12, memory: { 0x20000: '8000' } }
      - name: one An compares neighbouring longs
        asm: cmpm.l (a0)+,(a0)+
        code: B188
        initial: { a0: 0x20000, memory: { 0x20000: 00000002 00000001 } }
        expect: { a0: 0x20008, ccr: 0x09 }
      - name: bytes at A7 step twice by two
        rules: [ea.stack-byte]
        asm: cmpm.b (a7)+,(a7)+
        code: BF0F
        initial: { a7: 0x20000, memory: { 0x20000: '11221133' } }
        expect: { a7: 0x20004, ccr: 0x04 }
