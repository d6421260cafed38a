# ASL and ASR.
format: 1
vectors:
  - name: ASL.B by a register
    rules: [integer.shift.asl]
    asm: asl.b d1,d0
    code: E320
    cases:
      - { name: count 8, initial: { d0: 0x12345681, d1: 8 }, expect: { d0: 0x12345600, ccr: 0x17 } }
      - name: count 9
        initial: { d0: 0x12345681, d1: 9, ccr: 0x11 }
        expect: { d0: 0x12345600, ccr: 0x06 }

  - name: ASL.W by a register
    rules: [integer.shift.asl]
    asm: asl.w d1,d0
    code: E360
    cases:
      - name: count 16
        initial: { d0: 0x12348001, d1: 16 }
        expect: { d0: 0x12340000, ccr: 0x17 }
      - name: count 17
        initial: { d0: 0x12348001, d1: 17, ccr: 0x11 }
        expect: { d0: 0x12340000, ccr: 0x06 }
      - name: count 32
        initial: { d0: 0x12348001, d1: 32, ccr: 0x11 }
        expect: { d0: 0x12340000, ccr: 0x06 }

  - name: ASL.L by a register
    rules: [integer.shift.asl]
    asm: asl.l d1,d0
    code: E3A0
    cases:
      - { name: count 32, initial: { d0: 0x80000001, d1: 32 }, expect: { d0: 0, ccr: 0x17 } }
      - name: count 33
        initial: { d0: 0x80000001, d1: 33, ccr: 0x11 }
        expect: { d0: 0, ccr: 0x06 }
      - name: count 63
        initial: { d0: 0x80000001, d1: 63, ccr: 0x11 }
        expect: { d0: 0, ccr: 0x06 }
      - name: ones, count 31
        initial: { d0: 0xFFFFFFFF, d1: 31, ccr: 0x02 }
        expect: { d0: 0x80000000, ccr: 0x19 }
      - name: zero, count 63
        initial: { d0: 0, d1: 63, ccr: 0x13 }
        expect: { d0: 0, ccr: 0x04 }

  - name: ASL by a fixed count
    rules: [integer.shift.asl]
    cases:
      - name: a byte of ones by 8 changes sign on the last step
        rules: [integer.shift.count]
        asm: 'asl.b #8,d0'
        code: E100
        initial: { d0: 0x123456FF }
        expect: { d0: 0x12345600, ccr: 0x17 }
      - name: a word by 1 keeps its sign
        asm: 'asl.w #1,d0'
        code: E340
        initial: { d0: 0x1234C000, ccr: 0x02 }
        expect: { d0: 0x12348000, ccr: 0x19 }
      - name: a long by 7 sets V though the sign comes back
        asm: 'asl.l #7,d0'
        code: EF80
        initial: { d0: 0x20000000 }
        expect: { d0: 0, ccr: 0x06 }
      - name: a word in memory changes sign
        rules: [integer.shift.count]
        asm: asl.w (a0)+
        code: E1D8
        initial: { a0: 0x20000, ccr: 0x11, memory: { 0x20000: 4000 5A } }
        expect: { a0: 0x20002, ccr: 0x0A, memory: { 0x20000: 8000 5A } }

  - name: ASR.B by a register
    rules: [integer.shift.asr]
    asm: asr.b d1,d0
    code: E220
    cases:
      - { name: count 8, initial: { d0: 0x12345680, d1: 8 }, expect: { d0: 0x123456FF, ccr: 0x19 } }
      - { name: count 9, initial: { d0: 0x12345680, d1: 9 }, expect: { d0: 0x123456FF, ccr: 0x19 } }

  - name: ASR.W by a register
    rules: [integer.shift.asr]
    asm: asr.w d1,d0
    code: E260
    cases:
      - name: count 16
        initial: { d0: 0x12348000, d1: 16 }
        expect: { d0: 0x1234FFFF, ccr: 0x19 }
      - name: count 17
        initial: { d0: 0x12348000, d1: 17 }
        expect: { d0: 0x1234FFFF, ccr: 0x19 }
      - name: positive, count 17
        initial: { d0: 0x12347FFF, d1: 17, ccr: 0x11 }
        expect: { d0: 0x12340000, ccr: 0x04 }

  - name: ASR.L by a register
    rules: [integer.shift.asr]
    asm: asr.l d1,d0
    code: E2A0
    cases:
      - name: count 32
        initial: { d0: 0x80000000, d1: 32 }
        expect: { d0: 0xFFFFFFFF, ccr: 0x19 }
      - name: count 33
        initial: { d0: 0x80000000, d1: 33 }
        expect: { d0: 0xFFFFFFFF, ccr: 0x19 }
      - name: count 63
        initial: { d0: 0x80000000, d1: 63 }
        expect: { d0: 0xFFFFFFFF, ccr: 0x19 }

  - name: ASR by a fixed count
    rules: [integer.shift.asr]
    cases:
      - name: a negative byte by 8 carries its sign
        rules: [integer.shift.count]
        asm: 'asr.b #8,d0'
        code: E000
        initial: { d0: 0x12345680 }
        expect: { d0: 0x123456FF, ccr: 0x19 }
      - name: a word by 1 rounds -3 down
        asm: 'asr.w #1,d0'
        code: E240
        initial: { d0: 0x1234FFFD, ccr: 0x02 }
        expect: { d0: 0x1234FFFE, ccr: 0x19 }
      - name: a positive long by 7 carries bit 6
        asm: 'asr.l #7,d0'
        code: EE80
        initial: { d0: 0x40000040 }
        expect: { d0: 0x800000, ccr: 0x11 }
      - name: a word in memory keeps its sign
        rules: [integer.shift.count]
        asm: asr.w (a0)+
        code: E0D8
        initial: { a0: 0x20000, ccr: 0x02, memory: { 0x20000: 8001 5A } }
        expect: { a0: 0x20002, ccr: 0x19, memory: { 0x20000: C000 5A } }
