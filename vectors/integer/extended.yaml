# ADDX and SUBX.
format: 1
vectors:
  - name: ADDX
    rules: [integer.addx.result, integer.addx.flags]
    cases:
      - name: X alone overflows a byte
        asm: addx.b d1,d0
        code: D101
        initial: { d1: 0xABCDEF00, d0: 0x1234567F, ccr: 0x14 }
        expect: { d0: 0x12345680, ccr: 0x0A }
      - name: X alone carries a word to zero and Z stays set
        asm: addx.w d1,d0
        code: D141
        initial: { d1: 0xABCD0000, d0: 0x1234FFFF, ccr: 0x14 }
        expect: { d0: 0x12340000, ccr: 0x15 }
      - name: all ones plus X carries though the long is unchanged
        asm: addx.l d1,d0
        code: D181
        initial: { d1: 0xFFFFFFFF, d0: 5, ccr: 0x14 }
        expect: { d0: 5, ccr: 0x11 }
      - name: X rescues a negative sum from overflow
        asm: addx.l d1,d0
        code: D181
        initial: { d1: 0xFFFFFFFF, d0: 0x80000000, ccr: 0x10 }
        expect: { d0: 0x80000000, ccr: 0x19 }
      - name: a zero byte in memory does not set Z
        asm: addx.b -(a1),-(a0)
        code: D109
        initial: { a1: 0x21001, a0: 0x20001, memory: { 0x21000: '80', 0x20000: 80 5A } }
        expect: { a1: 0x21000, a0: 0x20000, ccr: 0x13, memory: { 0x20000: 00 5A } }
      - name: a source of $7FFF plus X is not a negative word
        asm: addx.w -(a1),-(a0)
        code: D149
        initial:
          { a1: 0x21002, a0: 0x20002, ccr: 0x10, memory: { 0x21000: 7FFF, 0x20000: FFFF 5A } }
        expect: { a1: 0x21000, a0: 0x20000, ccr: 0x11, memory: { 0x20000: 7FFF 5A } }
      - name: longs in memory without X
        asm: addx.l -(a1),-(a0)
        code: D189
        initial:
          a1: 0x21004
          a0: 0x20004
          ccr: 0x0F
          memory: { 0x21000: '00000001', 0x20000: 0000FFFF }
        expect: { a1: 0x21000, a0: 0x20000, ccr: 0x00, memory: { 0x20000: '00010000' } }
      - name: one register doubles and takes X
        asm: addx.l d0,d0
        code: D180
        initial: { d0: 0x80000000, ccr: 0x10 }
        expect: { d0: 1, ccr: 0x13 }
      - name: bytes at A7 step twice by two
        rules: [ea.stack-byte]
        asm: addx.b -(a7),-(a7)
        code: DF0F
        initial: { a7: 0x20004, ccr: 0x10, memory: { 0x20000: '10203040' } }
        expect: { a7: 0x20000, ccr: 0x00, memory: { 0x20000: '41203040' } }

  - name: SUBX
    rules: [integer.subx.result, integer.subx.flags]
    cases:
      - name: X alone overflows a byte
        asm: subx.b d1,d0
        code: '9101'
        initial: { d1: 0xABCDEF00, d0: 0x12345680, ccr: 0x14 }
        expect: { d0: 0x1234567F, ccr: 0x02 }
      - name: X alone takes a word to zero and Z stays set
        asm: subx.w d1,d0
        code: '9141'
        initial: { d1: 0xABCD0000, d0: 0x12340001, ccr: 0x14 }
        expect: { d0: 0x12340000, ccr: 0x04 }
      - name: all ones and X borrow though the long is unchanged
        asm: subx.l d1,d0
        code: '9181'
        initial: { d1: 0xFFFFFFFF, d0: 5, ccr: 0x14 }
        expect: { d0: 5, ccr: 0x11 }
      - name: X rescues a positive difference from overflow
        asm: subx.l d1,d0
        code: '9181'
        initial: { d1: 0x80000000, d0: 0, ccr: 0x10 }
        expect: { d0: 0x7FFFFFFF, ccr: 0x11 }
      - name: a zero byte in memory does not set Z
        rules: [ea.stack-byte]
        asm: subx.b -(a1),-(a7)
        code: 9F09
        initial: { a1: 0x21001, a7: 0x22002, memory: { 0x21000: '80', 0x22000: 80 5A } }
        expect: { a1: 0x21000, a7: 0x22000, ccr: 0x00, memory: { 0x22000: 00 5A } }
      - name: a source of $7FFF plus X is not a negative word
        asm: subx.w -(a1),-(a0)
        code: '9149'
        initial:
          { a1: 0x21002, a0: 0x20002, ccr: 0x10, memory: { 0x21000: 7FFF, 0x20000: 0000 5A } }
        expect: { a1: 0x21000, a0: 0x20000, ccr: 0x19, memory: { 0x20000: 8000 5A } }
      - name: longs in memory without X
        asm: subx.l -(a1),-(a0)
        code: '9189'
        initial:
          a1: 0x21004
          a0: 0x20004
          ccr: 0x0F
          memory: { 0x21000: '00000001', 0x20000: '00010000' }
        expect: { a1: 0x21000, a0: 0x20000, ccr: 0x00, memory: { 0x20000: 0000FFFF } }
      - name: one register spreads X
        asm: subx.l d0,d0
        code: '9180'
        initial: { d0: 0x12345678, ccr: 0x14 }
        expect: { d0: 0xFFFFFFFF, ccr: 0x19 }
      - name: one An gives the source the higher address
        asm: subx.w -(a0),-(a0)
        code: '9148'
        initial: { a0: 0x20004, memory: { 0x20000: 0005 0003 } }
        expect: { a0: 0x20000, ccr: 0x00, memory: { 0x20000: 0002 0003 } }
