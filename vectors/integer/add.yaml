# ADD, ADDI and ADDQ to data operands.
format: 1
vectors:
  - name: ADD
    rules: [integer.add.result, integer.add.flags]
    cases:
      - name: bytes overflow into the sign
        asm: add.b d1,d0
        code: D001
        initial: { d1: 0xABCDEF01, d0: 0x1234567F, ccr: 0x15 }
        expect: { d0: 0x12345680, ccr: 0x0A }
      - name: words carry to zero without touching the upper word
        asm: add.w d1,d0
        code: D041
        initial: { d1: 0xABCD0001, d0: 0x1234FFFF }
        expect: { d0: 0x12340000, ccr: 0x15 }
      - name: two most negative longs set X, Z, V and C
        asm: add.l d1,d0
        code: D081
        initial: { d1: 0x80000000, d0: 0x80000000 }
        expect: { d0: 0, ccr: 0x17 }
      - name: a word from An, without adding X
        asm: add.w a1,d0
        code: D049
        initial: { a1: 0xABCD0001, d0: 0x12347FFE, ccr: 0x1F }
        expect: { d0: 0x12347FFF, ccr: 0x00 }
      - name: a byte from (A7)+ carries without overflow
        rules: [ea.stack-byte]
        asm: add.b (a7)+,d0
        code: D01F
        initial: { a7: 0x22000, d0: 0x123456FF, memory: { 0x22000: FF } }
        expect: { a7: 0x22002, d0: 0x123456FE, ccr: 0x19 }
      - name: a word from memory overflows to positive
        asm: add.w (a0),d0
        code: D050
        initial: { a0: 0x20000, d0: 0x12348000, memory: { 0x20000: FFFF } }
        expect: { d0: 0x12347FFF, ccr: 0x13 }
      - name: a long from memory carries between its words
        asm: add.l (a0)+,d0
        code: D098
        initial: { a0: 0x20000, d0: 0xFFFF, memory: { 0x20000: '00000001' } }
        expect: { a0: 0x20004, d0: 0x10000, ccr: 0x00 }
      - name: a byte to memory reaches $FF without carry
        asm: add.b d1,(a0)+
        code: D318
        initial: { d1: 0xABCDEF7F, a0: 0x20000, ccr: 0x11, memory: { 0x20000: 80 5A } }
        expect: { a0: 0x20001, ccr: 0x08, memory: { 0x20000: FF 5A } }
      - name: a word to memory decrements An once
        asm: add.w d1,-(a0)
        code: D360
        initial: { d1: 0xABCD4000, a0: 0x20002, memory: { 0x20000: 4000 5A } }
        expect: { a0: 0x20000, ccr: 0x0A, memory: { 0x20000: 8000 5A } }
      - name: a long to memory carries to zero
        asm: add.l d1,(a0)
        code: D390
        initial: { d1: 0xFFFFFFFF, a0: 0x20000, memory: { 0x20000: '00000001' } }
        expect: { ccr: 0x15, memory: { 0x20000: '00000000' } }
      - name: an immediate byte as the effective address
        code: D03C 0080
        initial: { d0: 0x12345680 }
        expect: { d0: 0x12345600, ccr: 0x17, pc: 0x10004 }
      - name: an immediate word as the effective address
        code: D07C 8000
        initial: { d0: 0x12347FFF }
        expect: { d0: 0x1234FFFF, ccr: 0x08, pc: 0x10004 }
      - name: an immediate long as the effective address
        code: D0BC 7FFF FFFF
        initial: { d0: 0x7FFFFFFF }
        expect: { d0: 0xFFFFFFFE, ccr: 0x0A, pc: 0x10006 }

  - name: ADDI
    rules: [integer.add.result, integer.add.flags]
    cases:
      - name: a zero byte clears X and C
        asm: 'addi.b #0,d0'
        code: 0600 0000
        initial: { d0: 0x123456FF, ccr: 0x11 }
        expect: { d0: 0x123456FF, ccr: 0x08, pc: 0x10004 }
      - name: a word carries with a positive sum
        asm: 'addi.w #$FFFF,d0'
        code: 0640 FFFF
        initial: { d0: 0x12340002 }
        expect: { d0: 0x12340001, ccr: 0x11, pc: 0x10004 }
      - name: a long overflows into the sign
        asm: 'addi.l #$10000,d0'
        code: 0680 0001 0000
        initial: { d0: 0x7FFF0000 }
        expect: { d0: 0x80000000, ccr: 0x0A, pc: 0x10006 }
      - name: a byte in memory carries to zero
        asm: 'addi.b #$F0,(a0)'
        code: 0610 00F0
        initial: { a0: 0x20000, memory: { 0x20000: 10 5A } }
        expect: { ccr: 0x15, pc: 0x10004, memory: { 0x20000: 00 5A } }
      - name: a word in memory takes N from bit 15
        asm: 'addi.w #$0080,(a0)+'
        code: 0658 0080
        initial: { a0: 0x20000, memory: { 0x20000: 0100 5A } }
        expect: { a0: 0x20002, ccr: 0x00, pc: 0x10004, memory: { 0x20000: 0180 5A } }
      - name: a long in memory carries and stays negative
        asm: 'addi.l #$FFFFFFFF,-(a0)'
        code: 06A0 FFFF FFFF
        initial: { a0: 0x20004, memory: { 0x20000: FFFFFFFF } }
        expect: { a0: 0x20000, ccr: 0x19, pc: 0x10006, memory: { 0x20000: FFFFFFFE } }

  - name: ADDQ
    rules: [integer.add.result, integer.add.flags]
    cases:
      - name: data 0 adds 8 to a byte
        asm: 'addq.b #8,d0'
        code: '5000'
        initial: { d0: 0x123456F8 }
        expect: { d0: 0x12345600, ccr: 0x15 }
      - name: 7 overflows a word
        asm: 'addq.w #7,d0'
        code: '5E40'
        initial: { d0: 0x12347FF9 }
        expect: { d0: 0x12348000, ccr: 0x0A }
      - name: 1 wraps a long
        asm: 'addq.l #1,d0'
        code: '5280'
        initial: { d0: 0xFFFFFFFF }
        expect: { d0: 0, ccr: 0x15 }
      - name: a byte at -(A7)
        rules: [ea.stack-byte]
        asm: 'addq.b #1,-(a7)'
        code: '5227'
        initial: { a7: 0x22002, memory: { 0x22000: 7F 5A } }
        expect: { a7: 0x22000, ccr: 0x0A, memory: { 0x22000: 80 5A } }
      - name: a word in memory wraps past zero
        asm: 'addq.w #8,(a0)'
        code: '5050'
        initial: { a0: 0x20000, memory: { 0x20000: FFFF 5A } }
        expect: { ccr: 0x11, memory: { 0x20000: 0007 5A } }
      - name: a long in memory stops short of overflow
        asm: 'addq.l #2,(a0)'
        code: '5490'
        initial: { a0: 0x20000, ccr: 0x1F, memory: { 0x20000: 7FFFFFFD } }
        expect: { ccr: 0x00, memory: { 0x20000: 7FFFFFFF } }
