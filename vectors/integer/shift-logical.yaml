# LSL and LSR.
format: 1
vectors:
  - name: LSL.B by a register
    rules: [integer.shift.logical]
    asm: lsl.b d1,d0
    code: E328
    cases:
      - { name: count 8, initial: { d0: 0x12345681, d1: 8 }, expect: { d0: 0x12345600, ccr: 0x15 } }
      - name: count 9
        initial: { d0: 0x12345681, d1: 9, ccr: 0x11 }
        expect: { d0: 0x12345600, ccr: 0x04 }

  - name: LSL.W by a register
    rules: [integer.shift.logical]
    asm: lsl.w d1,d0
    code: E368
    cases:
      - name: count 16
        initial: { d0: 0x12348001, d1: 16 }
        expect: { d0: 0x12340000, ccr: 0x15 }
      - name: count 17
        initial: { d0: 0x12348001, d1: 17, ccr: 0x11 }
        expect: { d0: 0x12340000, ccr: 0x04 }
      - name: count 32
        initial: { d0: 0x12348001, d1: 32, ccr: 0x11 }
        expect: { d0: 0x12340000, ccr: 0x04 }

  - name: LSL.L by a register
    rules: [integer.shift.logical]
    asm: lsl.l d1,d0
    code: E3A8
    cases:
      - { name: count 32, initial: { d0: 0x80000001, d1: 32 }, expect: { d0: 0, ccr: 0x15 } }
      - name: count 33
        initial: { d0: 0x80000001, d1: 33, ccr: 0x11 }
        expect: { d0: 0, ccr: 0x04 }
      - name: count 63
        initial: { d0: 0x80000001, d1: 63, ccr: 0x11 }
        expect: { d0: 0, ccr: 0x04 }

  - name: LSL by a fixed count
    rules: [integer.shift.logical]
    cases:
      - name: a byte by 8 carries bit 0
        rules: [integer.shift.count]
        asm: 'lsl.b #8,d0'
        code: E108
        initial: { d0: 0x12345601 }
        expect: { d0: 0x12345600, ccr: 0x15 }
      - name: a word by 1 changes sign without V
        asm: 'lsl.w #1,d0'
        code: E348
        initial: { d0: 0x12344000, ccr: 0x13 }
        expect: { d0: 0x12348000, ccr: 0x08 }
      - name: a long by 7 carries bit 25
        asm: 'lsl.l #7,d0'
        code: EF88
        initial: { d0: 0x2008001 }
        expect: { d0: 0x400080, ccr: 0x11 }
      - name: a word in memory changes sign without V
        rules: [integer.shift.count]
        asm: lsl.w (a0)+
        code: E3D8
        initial: { a0: 0x20000, ccr: 0x02, memory: { 0x20000: 8080 5A } }
        expect: { a0: 0x20002, ccr: 0x11, memory: { 0x20000: 0100 5A } }

  - name: LSR.B by a register
    rules: [integer.shift.logical]
    asm: lsr.b d1,d0
    code: E228
    cases:
      - { name: count 8, initial: { d0: 0x12345681, d1: 8 }, expect: { d0: 0x12345600, ccr: 0x15 } }
      - name: count 9
        initial: { d0: 0x12345681, d1: 9, ccr: 0x11 }
        expect: { d0: 0x12345600, ccr: 0x04 }

  - name: LSR.W by a register
    rules: [integer.shift.logical]
    asm: lsr.w d1,d0
    code: E268
    cases:
      - name: count 16
        initial: { d0: 0x12348001, d1: 16 }
        expect: { d0: 0x12340000, ccr: 0x15 }
      - name: count 17
        initial: { d0: 0x12348001, d1: 17, ccr: 0x11 }
        expect: { d0: 0x12340000, ccr: 0x04 }
      - name: count 32
        initial: { d0: 0x12348001, d1: 32, ccr: 0x11 }
        expect: { d0: 0x12340000, ccr: 0x04 }

  - name: LSR.L by a register
    rules: [integer.shift.logical]
    asm: lsr.l d1,d0
    code: E2A8
    cases:
      - { name: count 32, initial: { d0: 0x80000001, d1: 32 }, expect: { d0: 0, ccr: 0x15 } }
      - name: count 33
        initial: { d0: 0x80000001, d1: 33, ccr: 0x11 }
        expect: { d0: 0, ccr: 0x04 }
      - name: count 63
        initial: { d0: 0x80000001, d1: 63, ccr: 0x11 }
        expect: { d0: 0, ccr: 0x04 }

  - name: LSR by a fixed count
    rules: [integer.shift.logical]
    cases:
      - name: a byte by 8 carries bit 7
        rules: [integer.shift.count]
        asm: 'lsr.b #8,d0'
        code: E008
        initial: { d0: 0x12345680 }
        expect: { d0: 0x12345600, ccr: 0x15 }
      - name: a word by 1 takes no bit from above
        asm: 'lsr.w #1,d0'
        code: E248
        initial: { d0: 0x12348000, ccr: 0x1B }
        expect: { d0: 0x12344000, ccr: 0x00 }
      - name: a long by 7 carries bit 6
        asm: 'lsr.l #7,d0'
        code: EE88
        initial: { d0: 0x80010040 }
        expect: { d0: 0x1000200, ccr: 0x11 }
      - name: a word in memory loses its sign
        rules: [integer.shift.count]
        asm: lsr.w (a0)+
        code: E2D8
        initial: { a0: 0x20000, ccr: 0x0A, memory: { 0x20000: 8101 5A } }
        expect: { a0: 0x20002, ccr: 0x11, memory: { 0x20000: 4080 5A } }
