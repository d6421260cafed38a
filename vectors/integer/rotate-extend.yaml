# ROXL and ROXR, whose periods are 9, 17 and 33.
format: 1
vectors:
  - name: ROXL.B by a register
    rules: [integer.shift.rotate-extend]
    asm: roxl.b d1,d0
    code: E330
    cases:
      - name: count 8
        initial: { d0: 0x12345641, d1: 8, ccr: 0x10 }
        expect: { d0: 0x123456A0, ccr: 0x19 }
      - name: count 9
        initial: { d0: 0x12345641, d1: 9, ccr: 0x10 }
        expect: { d0: 0x12345641, ccr: 0x11 }
      - name: count 63
        initial: { d0: 0x12345641, d1: 63, ccr: 0x01 }
        expect: { d0: 0x12345641, ccr: 0x00 }

  - name: ROXL.W by a register
    rules: [integer.shift.rotate-extend]
    asm: roxl.w d1,d0
    code: E370
    cases:
      - name: count 16
        initial: { d0: 0x12344101, d1: 16, ccr: 0x10 }
        expect: { d0: 0x1234A080, ccr: 0x19 }
      - name: count 17
        initial: { d0: 0x12344101, d1: 17, ccr: 0x10 }
        expect: { d0: 0x12344101, ccr: 0x11 }
      - name: count 63
        initial: { d0: 0x12344101, d1: 63, ccr: 0x11 }
        expect: { d0: 0x12341A08, ccr: 0x00 }

  - name: ROXL.L by a register
    rules: [integer.shift.rotate-extend]
    asm: roxl.l d1,d0
    code: E3B0
    cases:
      - name: count 32
        initial: { d0: 0x41000001, d1: 32, ccr: 0x10 }
        expect: { d0: 0xA0800000, ccr: 0x19 }
      - name: count 33
        initial: { d0: 0x41000001, d1: 33, ccr: 0x10 }
        expect: { d0: 0x41000001, ccr: 0x11 }
      - name: count 63
        initial: { d0: 0x41000001, d1: 63, ccr: 0x11 }
        expect: { d0: 0x68200000, ccr: 0x00 }

  - name: ROXL by a fixed count
    rules: [integer.shift.rotate-extend]
    cases:
      - name: a byte by 8 puts X in bit 7
        rules: [integer.shift.count]
        asm: 'roxl.b #8,d0'
        code: E110
        initial: { d0: 0x12345602, ccr: 0x10 }
        expect: { d0: 0x12345681, ccr: 0x08 }
      - name: a word by 1 becomes zero and sets Z
        asm: 'roxl.w #1,d0'
        code: E350
        initial: { d0: 0x12348000, ccr: 0x02 }
        expect: { d0: 0x12340000, ccr: 0x15 }
      - name: a long by 7 puts X in bit 6
        asm: 'roxl.l #7,d0'
        code: EF90
        initial: { d0: 0x82000000, ccr: 0x10 }
        expect: { d0: 0x60, ccr: 0x11 }
      - name: a word in memory takes X into bit 0
        rules: [integer.shift.count]
        asm: roxl.w (a0)+
        code: E5D8
        initial: { a0: 0x20000, ccr: 0x13, memory: { 0x20000: 4080 5A } }
        expect: { a0: 0x20002, ccr: 0x08, memory: { 0x20000: 8101 5A } }

  - name: ROXR.B by a register
    rules: [integer.shift.rotate-extend]
    asm: roxr.b d1,d0
    code: E230
    cases:
      - { name: count 8, initial: { d0: 0x12345682, d1: 8 }, expect: { d0: 0x12345604, ccr: 0x11 } }
      - name: count 9
        initial: { d0: 0x12345682, d1: 9, ccr: 0x10 }
        expect: { d0: 0x12345682, ccr: 0x19 }
      - name: count 63
        initial: { d0: 0x12345682, d1: 63, ccr: 0x01 }
        expect: { d0: 0x12345682, ccr: 0x08 }

  - name: ROXR.W by a register
    rules: [integer.shift.rotate-extend]
    asm: roxr.w d1,d0
    code: E270
    cases:
      - name: count 16
        initial: { d0: 0x12348002, d1: 16 }
        expect: { d0: 0x12340004, ccr: 0x11 }
      - name: count 17
        initial: { d0: 0x12348002, d1: 17, ccr: 0x10 }
        expect: { d0: 0x12348002, ccr: 0x19 }
      - name: count 63
        initial: { d0: 0x12348002, d1: 63, ccr: 0x11 }
        expect: { d0: 0x12340058, ccr: 0x00 }

  - name: ROXR.L by a register
    rules: [integer.shift.rotate-extend]
    asm: roxr.l d1,d0
    code: E2B0
    cases:
      - { name: count 32, initial: { d0: 0x80000002, d1: 32 }, expect: { d0: 4, ccr: 0x11 } }
      - name: count 33
        initial: { d0: 0x80000002, d1: 33, ccr: 0x10 }
        expect: { d0: 0x80000002, ccr: 0x19 }
      - name: count 63
        initial: { d0: 0x80000002, d1: 63, ccr: 0x11 }
        expect: { d0: 0x16, ccr: 0x00 }

  - name: ROXR by a fixed count
    rules: [integer.shift.rotate-extend]
    cases:
      - name: a byte by 8 puts X in bit 0
        rules: [integer.shift.count]
        asm: 'roxr.b #8,d0'
        code: E010
        initial: { d0: 0x12345640, ccr: 0x10 }
        expect: { d0: 0x12345681, ccr: 0x08 }
      - name: a word by 1 becomes zero and sets Z
        asm: 'roxr.w #1,d0'
        code: E250
        initial: { d0: 0x12340001, ccr: 0x02 }
        expect: { d0: 0x12340000, ccr: 0x15 }
      - name: a long by 7 puts X in bit 25
        asm: 'roxr.l #7,d0'
        code: EE90
        initial: { d0: 0x41, ccr: 0x10 }
        expect: { d0: 0x6000000, ccr: 0x11 }
      - name: a word in memory takes X into bit 15
        rules: [integer.shift.count]
        asm: roxr.w (a0)+
        code: E4D8
        initial: { a0: 0x20000, ccr: 0x13, memory: { 0x20000: 0102 5A } }
        expect: { a0: 0x20002, ccr: 0x08, memory: { 0x20000: 8081 5A } }
