# ROL and ROR.
format: 1
vectors:
  - name: ROL.B by a register
    rules: [integer.shift.rotate]
    asm: rol.b d1,d0
    code: E338
    cases:
      - { name: count 8, initial: { d0: 0x12345641, d1: 8 }, expect: { d0: 0x12345641, ccr: 0x01 } }
      - { name: count 9, initial: { d0: 0x12345641, d1: 9 }, expect: { d0: 0x12345682, ccr: 0x08 } }
      - name: zero, count 32
        initial: { d0: 0x12345600, d1: 32, ccr: 0x11 }
        expect: { d0: 0x12345600, ccr: 0x14 }

  - name: ROL.W by a register
    rules: [integer.shift.rotate]
    asm: rol.w d1,d0
    code: E378
    cases:
      - name: count 16
        initial: { d0: 0x12344101, d1: 16 }
        expect: { d0: 0x12344101, ccr: 0x01 }
      - name: count 17
        initial: { d0: 0x12344101, d1: 17 }
        expect: { d0: 0x12348202, ccr: 0x08 }

  - name: ROL.L by a register
    rules: [integer.shift.rotate]
    asm: rol.l d1,d0
    code: E3B8
    cases:
      - name: count 32
        initial: { d0: 0x41000001, d1: 32 }
        expect: { d0: 0x41000001, ccr: 0x01 }
      - name: count 33
        initial: { d0: 0x41000001, d1: 33 }
        expect: { d0: 0x82000002, ccr: 0x08 }
      - name: count 63
        initial: { d0: 0x41000001, d1: 63 }
        expect: { d0: 0xA0800000, ccr: 0x08 }

  - name: ROL by a fixed count
    rules: [integer.shift.rotate]
    cases:
      - name: a byte by 8 is unchanged and carries bit 0
        rules: [integer.shift.count]
        asm: 'rol.b #8,d0'
        code: E118
        initial: { d0: 0x12345641 }
        expect: { d0: 0x12345641, ccr: 0x01 }
      - name: a word by 1 leaves X set
        asm: 'rol.w #1,d0'
        code: E358
        initial: { d0: 0x12344000, ccr: 0x13 }
        expect: { d0: 0x12348000, ccr: 0x18 }
      - name: a long by 7 carries bit 25
        asm: 'rol.l #7,d0'
        code: EF98
        initial: { d0: 0x82000001 }
        expect: { d0: 0xC1, ccr: 0x01 }
      - name: a word in memory wraps its top bit
        rules: [integer.shift.count]
        asm: rol.w (a0)+
        code: E7D8
        initial: { a0: 0x20000, ccr: 0x02, memory: { 0x20000: 8080 5A } }
        expect: { a0: 0x20002, ccr: 0x01, memory: { 0x20000: 0101 5A } }

  - name: ROR.B by a register
    rules: [integer.shift.rotate]
    asm: ror.b d1,d0
    code: E238
    cases:
      - { name: count 8, initial: { d0: 0x12345682, d1: 8 }, expect: { d0: 0x12345682, ccr: 0x09 } }
      - { name: count 9, initial: { d0: 0x12345682, d1: 9 }, expect: { d0: 0x12345641, ccr: 0x00 } }
      - name: zero, count 32
        initial: { d0: 0x12345600, d1: 32, ccr: 0x11 }
        expect: { d0: 0x12345600, ccr: 0x14 }

  - name: ROR.W by a register
    rules: [integer.shift.rotate]
    asm: ror.w d1,d0
    code: E278
    cases:
      - name: count 16
        initial: { d0: 0x12348002, d1: 16 }
        expect: { d0: 0x12348002, ccr: 0x09 }
      - name: count 17
        initial: { d0: 0x12348002, d1: 17 }
        expect: { d0: 0x12344001, ccr: 0x00 }

  - name: ROR.L by a register
    rules: [integer.shift.rotate]
    asm: ror.l d1,d0
    code: E2B8
    cases:
      - name: count 32
        initial: { d0: 0x80000002, d1: 32 }
        expect: { d0: 0x80000002, ccr: 0x09 }
      - name: count 33
        initial: { d0: 0x80000002, d1: 33 }
        expect: { d0: 0x40000001, ccr: 0x00 }
      - { name: count 63, initial: { d0: 0x80000002, d1: 63 }, expect: { d0: 5, ccr: 0x00 } }

  - name: ROR by a fixed count
    rules: [integer.shift.rotate]
    cases:
      - name: a byte by 8 is unchanged and carries bit 7
        rules: [integer.shift.count]
        asm: 'ror.b #8,d0'
        code: E018
        initial: { d0: 0x12345682 }
        expect: { d0: 0x12345682, ccr: 0x09 }
      - name: a word by 1 leaves X set
        asm: 'ror.w #1,d0'
        code: E258
        initial: { d0: 0x12348000, ccr: 0x13 }
        expect: { d0: 0x12344000, ccr: 0x10 }
      - name: a long by 7 carries bit 6
        asm: 'ror.l #7,d0'
        code: EE98
        initial: { d0: 0x80000041 }
        expect: { d0: 0x83000000, ccr: 0x09 }
      - name: a word in memory wraps its low bit
        rules: [integer.shift.count]
        asm: ror.w (a0)+
        code: E6D8
        initial: { a0: 0x20000, ccr: 0x02, memory: { 0x20000: 0101 5A } }
        expect: { a0: 0x20002, ccr: 0x09, memory: { 0x20000: 8080 5A } }
