# DIVU and DIVS with quotients that fit.
format: 1
vectors:
  - name: DIVU.W
    rules: [integer.div.word, integer.div.flags]
    asm: divu.w d1,d0
    code: 80C1
    cases:
      - name: a zero quotient sets Z despite the remainder
        initial: { d0: 5, d1: 7, ccr: 0x1B }
        expect: { d0: 0x50000, ccr: 0x14 }
      - name: the largest quotient and remainder
        initial: { d0: 0xFFFEFFFF, d1: 0xFFFF }
        expect: { d0: 0xFFFEFFFF, ccr: 0x08 }
      - name: N comes from bit 15 of the quotient
        initial: { d0: 0x10000, d1: 2 }
        expect: { d0: 0x8000, ccr: 0x08 }
      - name: bit 15 of the remainder does not set N
        initial: { d0: 0x11001, d1: 0x9000 }
        expect: { d0: 0x80010001, ccr: 0x00 }
      - name: the upper word of the divisor is ignored
        initial: { d0: 7, d1: 0xFFFF0002 }
        expect: { d0: 0x10003, ccr: 0x00 }

  - name: DIVS.W
    rules: [integer.div.word, integer.div.flags]
    asm: divs.w d1,d0
    code: 81C1
    cases:
      - name: a negative dividend truncates towards zero
        initial: { d0: -7, d1: 2 }
        expect: { d0: 0xFFFFFFFD, ccr: 0x08 }
      - name: a negative divisor leaves the remainder positive
        initial: { d0: 7, d1: 0xFFFE }
        expect: { d0: 0x1FFFD, ccr: 0x08 }
      - name: two negatives give a negative remainder only
        initial: { d0: -7, d1: 0xFFFE }
        expect: { d0: 0xFFFF0003, ccr: 0x00 }
      - name: a zero quotient of unlike signs is not negative
        initial: { d0: -1, d1: 2, ccr: 0x1B }
        expect: { d0: 0xFFFF0000, ccr: 0x14 }
      - name: a quotient of -32768 fits
        initial: { d0: 0xFFFEFFFF, d1: 2 }
        expect: { d0: 0xFFFF8000, ccr: 0x08 }
      - name: a quotient of 32767 fits
        initial: { d0: 0xC0000001, d1: 0x8000 }
        expect: { d0: 0x80017FFF, ccr: 0x00 }

  - name: Word division
    rules: [integer.div.word]
    cases:
      - name: DIVU from memory
        asm: divu.w (a0)+,d0
        code: 80D8
        initial: { d0: 9, a0: 0x20000, memory: { 0x20000: '0002' } }
        expect: { d0: 0x10004, a0: 0x20002 }
      - name: DIVU does not extend an immediate
        asm: 'divu.w #$8000,d0'
        code: 80FC 8000
        initial: { d0: 0x18001 }
        expect: { d0: 0x10003, pc: 0x10004 }
      - name: DIVU of a register by its own low word
        asm: divu.w d0,d0
        code: 80C0
        initial: { d0: 0x10004 }
        expect: { d0: 0x4001 }
      - name: DIVS from memory
        asm: divs.w -(a0),d0
        code: '81E0'
        initial: { d0: 0x8000, a0: 0x20002, memory: { 0x20000: FFFF } }
        expect: { d0: 0x8000, a0: 0x20000, ccr: 0x08 }
      - name: DIVS of zero by a negative immediate
        asm: 'divs.w #-1,d0'
        code: 81FC FFFF
        initial: { d0: 0 }
        expect: { d0: 0, ccr: 0x04, pc: 0x10004 }

  - name: Long division
    rules: [integer.div.long, integer.div.flags]
    cases:
      - name: DIVU keeps only the quotient when Dr is Dq
        asm: divu.l d1,d0
        code: 4C41 0000
        initial: { d0: 0xB, d1: 3 }
        expect: { d0: 3, ccr: 0x00 }
      - name: DIVU sets N for the largest quotient
        asm: 'divu.l #1,d0'
        code: 4C7C 0000 0000 0001
        initial: { d0: -1, ccr: 0x17 }
        expect: { d0: 0xFFFFFFFF, ccr: 0x18, pc: 0x10008 }
      - name: DIVU by a divisor with a zero low word
        asm: divu.l (a0)+,d0
        code: 4C58 0000
        initial: { d0: 0x80000000, a0: 0x20000, memory: { 0x20000: '00010000' } }
        expect: { d0: 0x8000, a0: 0x20004, ccr: 0x00 }
      - name: DIVUL sets Z despite the remainder
        asm: 'divul.l d1,d2:d0'
        code: 4C41 0002
        initial: { d0: 0xFFFFFFFE, d1: 0xFFFFFFFF }
        expect: { d0: 0, d2: 0xFFFFFFFE, ccr: 0x04 }
      - name: DIVUL does not take Dr as part of the dividend
        asm: 'divul.l #3,d2:d0'
        code: 4C7C 0002 0000 0003
        initial: { d0: 7, d2: -1 }
        expect: { d0: 2, d2: 1, ccr: 0x00 }
      - name: DIVUL puts the remainder over the divisor
        asm: 'divul.l d1,d1:d0'
        code: 4C41 0001
        initial: { d0: 0xB, d1: 4 }
        expect: { d0: 2, d1: 3 }
      - name: DIVS keeps only the quotient when Dr is Dq
        asm: divs.l d1,d0
        code: 4C41 0800
        initial: { d0: -7, d1: 2 }
        expect: { d0: 0xFFFFFFFD, ccr: 0x08 }
      - name: DIVS of -2^31 by 1 fits
        asm: 'divs.l #1,d0'
        code: 4C7C 0800 0000 0001
        initial: { d0: 0x80000000, ccr: 0x03 }
        expect: { d0: 0x80000000, ccr: 0x08 }
      - name: DIVSL gives the remainder the sign of the dividend
        asm: 'divsl.l d1,d2:d0'
        code: 4C41 0802
        initial: { d0: -7, d1: -2 }
        expect: { d0: 3, d2: 0xFFFFFFFF, ccr: 0x00 }
      - name: DIVSL by -2^31 in memory gives a zero quotient
        asm: 'divsl.l (a0),d2:d0'
        code: 4C50 0802
        initial: { d0: 0x7FFFFFFF, a0: 0x20000, memory: { 0x20000: '80000000' } }
        expect: { d0: 0, d2: 0x7FFFFFFF, ccr: 0x04 }
      - name: DIVSL of -2^31 by itself
        asm: 'divsl.l d0,d2:d0'
        code: 4C40 0802
        initial: { d0: 0x80000000, d2: -1 }
        expect: { d0: 1, d2: 0, ccr: 0x00 }
