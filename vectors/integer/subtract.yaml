# SUB, SUBI and SUBQ from data operands.
format: 1
vectors:
  - name: SUB
    rules: [integer.sub.result, integer.sub.flags]
    cases:
      - name: the most negative byte overflows to positive
        asm: sub.b d1,d0
        code: '9001'
        initial: { d1: 0xABCDEF01, d0: 0x12345680, ccr: 0x1D }
        expect: { d0: 0x1234567F, ccr: 0x02 }
      - name: words borrow without touching the upper word
        asm: sub.w d1,d0
        code: '9041'
        initial: { d1: 0xABCD0001, d0: 0x12340000 }
        expect: { d0: 0x1234FFFF, ccr: 0x19 }
      - name: zero minus the most negative long overflows
        asm: sub.l d1,d0
        code: '9081'
        initial: { d1: 0x80000000, d0: 0 }
        expect: { d0: 0x80000000, ccr: 0x1B }
      - name: a long from An, without subtracting X
        asm: sub.l a1,d0
        code: '9089'
        initial: { a1: 0x80000000, d0: 0x80000000, ccr: 0x1B }
        expect: { d0: 0, ccr: 0x04 }
      - name: a byte from -(A7) borrows with a positive result
        rules: [ea.stack-byte]
        asm: sub.b -(a7),d0
        code: '9027'
        initial: { a7: 0x22002, d0: 0x12345601, memory: { 0x22000: FF } }
        expect: { a7: 0x22000, d0: 0x12345602, ccr: 0x11 }
      - name: a word from memory overflows and borrows
        asm: sub.w (a0),d0
        code: '9050'
        initial: { a0: 0x20000, d0: 0x12347FFF, memory: { 0x20000: FFFF } }
        expect: { d0: 0x12348000, ccr: 0x1B }
      - name: a long from memory borrows between its words
        asm: sub.l (a0)+,d0
        code: '9098'
        initial: { a0: 0x20000, d0: 0x10000, memory: { 0x20000: '00000001' } }
        expect: { a0: 0x20004, d0: 0xFFFF, ccr: 0x00 }
      - name: a byte in memory is the minuend
        asm: sub.b d1,(a0)+
        code: '9318'
        initial: { d1: 0xABCDEF03, a0: 0x20000, ccr: 0x11, memory: { 0x20000: 05 5A } }
        expect: { a0: 0x20001, ccr: 0x00, memory: { 0x20000: 02 5A } }
      - name: minus 1 less the most negative word does not overflow
        asm: sub.w d1,-(a0)
        code: '9360'
        initial: { d1: 0xABCD8000, a0: 0x20002, memory: { 0x20000: FFFF 5A } }
        expect: { a0: 0x20000, ccr: 0x00, memory: { 0x20000: 7FFF 5A } }
      - name: a long in memory overflows to positive
        asm: sub.l d1,(a0)
        code: '9390'
        initial: { d1: 1, a0: 0x20000, memory: { 0x20000: '80000000' } }
        expect: { ccr: 0x02, memory: { 0x20000: 7FFFFFFF } }
      - name: an immediate byte as the effective address
        code: 903C 0080
        initial: { d0: 0x12345680 }
        expect: { d0: 0x12345600, ccr: 0x04, pc: 0x10004 }
      - name: an immediate word as the effective address
        code: 907C 8000
        initial: { d0: 0x12347FFF }
        expect: { d0: 0x1234FFFF, ccr: 0x1B, pc: 0x10004 }
      - name: an immediate long as the effective address
        code: 90BC 0000 8000
        initial: { d0: 0x7FFF }
        expect: { d0: 0xFFFFFFFF, ccr: 0x19, pc: 0x10006 }

  - name: SUBI
    rules: [integer.sub.result, integer.sub.flags]
    cases:
      - name: a zero byte clears X and C
        asm: 'subi.b #0,d0'
        code: 0400 0000
        initial: { d0: 0x12345680, ccr: 0x11 }
        expect: { d0: 0x12345680, ccr: 0x08, pc: 0x10004 }
      - name: equal words set Z
        asm: 'subi.w #$8001,d0'
        code: 0440 8001
        initial: { d0: 0x12348001 }
        expect: { d0: 0x12340000, ccr: 0x04, pc: 0x10004 }
      - name: a long borrows between negative values
        asm: 'subi.l #$FFFFFFFF,d0'
        code: 0480 FFFF FFFF
        initial: { d0: 0xFFFFFFFE }
        expect: { d0: 0xFFFFFFFF, ccr: 0x19, pc: 0x10006 }
      - name: a byte in memory overflows and borrows
        asm: 'subi.b #$80,(a0)'
        code: 0410 0080
        initial: { a0: 0x20000, memory: { 0x20000: 00 5A } }
        expect: { ccr: 0x1B, pc: 0x10004, memory: { 0x20000: 80 5A } }
      - name: a word in memory takes N from bit 15
        asm: 'subi.w #$0080,(a0)+'
        code: 0458 0080
        initial: { a0: 0x20000, memory: { 0x20000: 0100 5A } }
        expect: { a0: 0x20002, ccr: 0x00, pc: 0x10004, memory: { 0x20000: 0080 5A } }
      - name: a long in memory overflows to 1
        asm: 'subi.l #$7FFFFFFF,-(a0)'
        code: 04A0 7FFF FFFF
        initial: { a0: 0x20004, memory: { 0x20000: '80000000' } }
        expect: { a0: 0x20000, ccr: 0x02, pc: 0x10006, memory: { 0x20000: '00000001' } }

  - name: SUBQ
    rules: [integer.sub.result, integer.sub.flags]
    cases:
      - name: data 0 takes 8 from a byte
        asm: 'subq.b #8,d0'
        code: '5100'
        initial: { d0: 0x12345607 }
        expect: { d0: 0x123456FF, ccr: 0x19 }
      - name: 7 overflows a word
        asm: 'subq.w #7,d0'
        code: 5F40
        initial: { d0: 0x12348006 }
        expect: { d0: 0x12347FFF, ccr: 0x02 }
      - name: 1 wraps a long
        asm: 'subq.l #1,d0'
        code: '5380'
        initial: { d0: 0 }
        expect: { d0: 0xFFFFFFFF, ccr: 0x19 }
      - name: a byte at (A7)+
        rules: [ea.stack-byte]
        asm: 'subq.b #1,(a7)+'
        code: 531F
        initial: { a7: 0x22000, memory: { 0x22000: 01 5A } }
        expect: { a7: 0x22002, ccr: 0x04, memory: { 0x22000: 00 5A } }
      - name: a word in memory wraps past zero
        asm: 'subq.w #8,(a0)'
        code: '5150'
        initial: { a0: 0x20000, memory: { 0x20000: 0000 5A } }
        expect: { ccr: 0x19, memory: { 0x20000: FFF8 5A } }
      - name: a long in memory stops short of overflow
        asm: 'subq.l #2,(a0)'
        code: '5590'
        initial: { a0: 0x20000, ccr: 0x1F, memory: { 0x20000: '80000002' } }
        expect: { ccr: 0x08, memory: { 0x20000: '80000000' } }
