# MOVE, MOVEQ and MOVEA.
format: 1
vectors:
  - name: MOVE
    rules: [integer.move.result, integer.move.flags]
    cases:
      - name: a byte keeps the upper 24 bits
        asm: move.b d1,d0
        code: '1001'
        initial: { d1: 0xABCDEF80, d0: 0x12345611, ccr: 0x17 }
        expect: { d0: 0x12345680, ccr: 0x18 }
      - name: a zero word sets Z whatever the upper words hold
        asm: move.w d1,d0
        code: '3001'
        initial: { d1: 0xABCD0000, d0: 0x12341111, ccr: 0x0B }
        expect: { d0: 0x12340000, ccr: 0x04 }
      - name: a long with a zero low word is not zero
        asm: move.l d1,d0
        code: '2001'
        initial: { d1: 0x10000, d0: 0x11111111, ccr: 0x1F }
        expect: { d0: 0x10000, ccr: 0x10 }
      - name: a word from An sets flags
        asm: move.w a1,d0
        code: '3009'
        initial: { a1: 0xABCD8000, d0: 0x12341111 }
        expect: { d0: 0x12348000, ccr: 0x08 }
      - name: a long from An sets flags
        asm: move.l a1,d0
        code: '2009'
        initial: { a1: 0, d0: 0x11111111 }
        expect: { d0: 0, ccr: 0x04 }
      - name: a byte popped from A7
        rules: [ea.stack-byte]
        asm: move.b (a7)+,d0
        code: 101F
        initial: { a7: 0x22000, d0: 0x12345611, memory: { 0x22000: FE } }
        expect: { a7: 0x22002, d0: 0x123456FE, ccr: 0x08 }
      - name: a word from memory is not extended
        asm: move.w (a0),d0
        code: '3010'
        initial: { a0: 0x20000, d0: 0x12341111, memory: { 0x20000: '8001' } }
        expect: { d0: 0x12348001, ccr: 0x08 }
      - name: a long from memory
        asm: move.l -(a0),d0
        code: '2020'
        initial: { a0: 0x20004, d0: 0x11111111, memory: { 0x20000: '80000000' } }
        expect: { a0: 0x20000, d0: 0x80000000, ccr: 0x08 }
      - name: a byte pushed on A7 lands at the even address
        rules: [ea.stack-byte]
        asm: move.b d1,-(a7)
        code: 1F01
        initial: { d1: 0xABCDEF7F, a7: 0x22002, ccr: 0x0F, memory: { 0x22000: 11 5A } }
        expect: { a7: 0x22000, ccr: 0x00, memory: { 0x22000: 7F 5A } }
      - name: a word to memory
        asm: move.w d1,(a0)+
        code: 30C1
        initial: { d1: 0xABCDFF00, a0: 0x20000, memory: { 0x20000: 1111 5A } }
        expect: { a0: 0x20002, ccr: 0x08, memory: { 0x20000: FF00 5A } }
      - name: a long from memory to memory
        asm: move.l (a1)+,(a0)+
        code: 20D9
        initial:
          a1: 0x21000
          a0: 0x20000
          ccr: 0x13
          memory: { 0x21000: '00000000', 0x20000: '11111111' }
        expect: { a1: 0x21004, a0: 0x20004, ccr: 0x14, memory: { 0x20000: '00000000' } }
      - name: an immediate byte
        asm: 'move.b #$80,(a0)'
        code: 10BC 0080
        initial: { a0: 0x20000, memory: { 0x20000: 11 5A } }
        expect: { ccr: 0x08, pc: 0x10004, memory: { 0x20000: 80 5A } }
      - name: an immediate word
        asm: 'move.w #$0080,d0'
        code: 303C 0080
        initial: { d0: 0x12341111 }
        expect: { d0: 0x12340080, ccr: 0x00, pc: 0x10004 }
      - name: an immediate long
        asm: 'move.l #$80000001,(a0)'
        code: 20BC 8000 0001
        initial: { a0: 0x20000, memory: { 0x20000: '11111111' } }
        expect: { ccr: 0x08, pc: 0x10006, memory: { 0x20000: '80000001' } }

  - name: MOVE with one register in two roles
    rules: [integer.move.result]
    cases:
      - name: An is stored before its increment
        asm: move.l a0,(a0)+
        code: 20C8
        initial: { a0: 0x20000 }
        expect: { a0: 0x20004, memory: { 0x20000: '00020000' } }
      - name: A7 is stored before its decrement
        asm: move.l a7,-(a7)
        code: 2F0F
        initial: { a7: 0x20004 }
        expect: { a7: 0x20000, memory: { 0x20000: '00020004' } }
      - name: the destination sees the source increment
        asm: move.w (a0)+,(a0)+
        code: 30D8
        initial: { a0: 0x20000, memory: { 0x20000: 1234 5678 } }
        expect: { a0: 0x20004, memory: { 0x20000: 1234 1234 } }
      - name: bytes at A7 step twice by two
        asm: move.b -(a7),-(a7)
        code: 1F27
        initial: { a7: 0x20004, memory: { 0x20000: '11223344' } }
        expect: { a7: 0x20000, memory: { 0x20000: '33223344' } }

  - name: MOVEQ
    rules: [integer.move.result, integer.move.flags]
    cases:
      - name: $7F clears the upper bits
        asm: 'moveq #127,d7'
        code: 7E7F
        initial: { d7: -1, ccr: 0x1F }
        expect: { d7: 0x7F, ccr: 0x10 }
      - name: $80 fills the upper bits
        asm: 'moveq #-128,d0'
        code: '7080'
        expect: { d0: 0xFFFFFF80, ccr: 0x08 }
      - name: zero sets Z
        asm: 'moveq #0,d3'
        code: '7600'
        initial: { d3: -1 }
        expect: { d3: 0, ccr: 0x04 }

  - name: MOVEA
    rules: [integer.movea]
    cases:
      - name: a negative word fills the upper half
        asm: movea.w d0,a1
        code: '3240'
        initial: { d0: 0x8000 }
        expect: { a1: 0xFFFF8000, ccr: 0x00 }
      - name: a positive word clears the upper half
        asm: 'movea.w #$7FFF,a1'
        code: 327C 7FFF
        initial: { a1: -1, ccr: 0x1F }
        expect: { a1: 0x7FFF, ccr: 0x1F }
      - name: a zero long does not set Z
        asm: movea.l d0,a1
        code: '2240'
        initial: { a1: -1, ccr: 0x0B }
        expect: { a1: 0, ccr: 0x0B }
      - name: the loaded long replaces the increment
        asm: movea.l (a0)+,a0
        code: '2058'
        initial: { a0: 0x20000, memory: { 0x20000: '87654321' } }
        expect: { a0: 0x87654321 }
      - name: the loaded word replaces the decrement
        asm: movea.w -(a0),a0
        code: '3060'
        initial: { a0: 0x20002, memory: { 0x20000: '8001' } }
        expect: { a0: 0xFFFF8001 }
