# Shift and rotate counts of zero, beyond 63, and in the operand itself.
format: 1
vectors:
  - name: ASL.B without movement
    rules: [integer.shift.zero-count]
    asm: asl.b d1,d0
    code: E320
    cases:
      - name: count 0
        initial: { d0: 0x12345681, d1: 0, ccr: 0x17 }
        expect: { d0: 0x12345681, ccr: 0x18 }
      - name: count 64
        rules: [integer.shift.count]
        initial: { d0: 0x12345601, d1: 64, ccr: 0x0B }
        expect: { d0: 0x12345601, ccr: 0x00 }

  - name: ASR.W without movement
    rules: [integer.shift.zero-count]
    asm: asr.w d1,d0
    code: E260
    cases:
      - name: count 0
        initial: { d0: 0x12348001, d1: 0, ccr: 0x17 }
        expect: { d0: 0x12348001, ccr: 0x18 }
      - name: count 64
        rules: [integer.shift.count]
        initial: { d0: 0x12340000, d1: 64, ccr: 0x0B }
        expect: { d0: 0x12340000, ccr: 0x04 }

  - name: LSL.L without movement
    rules: [integer.shift.zero-count]
    asm: lsl.l d1,d0
    code: E3A8
    cases:
      - name: count 0
        initial: { d0: 0x80000001, d1: 0, ccr: 0x17 }
        expect: { d0: 0x80000001, ccr: 0x18 }
      - name: count 64
        rules: [integer.shift.count]
        initial: { d0: 1, d1: 64, ccr: 0x0B }
        expect: { d0: 1, ccr: 0x00 }

  - name: LSR.B without movement
    rules: [integer.shift.zero-count]
    asm: lsr.b d1,d0
    code: E228
    cases:
      - name: count 0
        initial: { d0: 0x12345681, d1: 0, ccr: 0x17 }
        expect: { d0: 0x12345681, ccr: 0x18 }
      - name: count 64
        rules: [integer.shift.count]
        initial: { d0: 0x12345600, d1: 64, ccr: 0x0B }
        expect: { d0: 0x12345600, ccr: 0x04 }

  - name: ROL.W without movement
    rules: [integer.shift.zero-count]
    asm: rol.w d1,d0
    code: E378
    cases:
      - name: count 0
        initial: { d0: 0x12348001, d1: 0, ccr: 0x17 }
        expect: { d0: 0x12348001, ccr: 0x18 }
      - name: count 64
        rules: [integer.shift.count]
        initial: { d0: 0x12340001, d1: 64, ccr: 0x0B }
        expect: { d0: 0x12340001, ccr: 0x00 }

  - name: ROR.L without movement
    rules: [integer.shift.zero-count]
    asm: ror.l d1,d0
    code: E2B8
    cases:
      - name: count 0
        initial: { d0: 0x80000001, d1: 0, ccr: 0x17 }
        expect: { d0: 0x80000001, ccr: 0x18 }
      - name: count 64
        rules: [integer.shift.count]
        initial: { d0: 0, d1: 64, ccr: 0x0B }
        expect: { d0: 0, ccr: 0x04 }

  - name: ROXL.B without movement
    rules: [integer.shift.zero-count]
    asm: roxl.b d1,d0
    code: E330
    cases:
      - name: count 0
        initial: { d0: 0x12345681, d1: 0, ccr: 0x16 }
        expect: { d0: 0x12345681, ccr: 0x19 }
      - name: count 64
        rules: [integer.shift.count]
        initial: { d0: 0x12345601, d1: 64, ccr: 0x0B }
        expect: { d0: 0x12345601, ccr: 0x00 }

  - name: ROXR.W without movement
    rules: [integer.shift.zero-count]
    asm: roxr.w d1,d0
    code: E270
    cases:
      - name: count 0
        initial: { d0: 0x12348001, d1: 0, ccr: 0x16 }
        expect: { d0: 0x12348001, ccr: 0x19 }
      - name: count 64
        rules: [integer.shift.count]
        initial: { d0: 0x12340000, d1: 64, ccr: 0x0B }
        expect: { d0: 0x12340000, ccr: 0x04 }

  - name: A register count
    rules: [integer.shift.count]
    cases:
      - name: 65 shifts by 1
        asm: lsl.l d1,d0
        code: E3A8
        initial: { d0: 0x80000001, d1: 65 }
        expect: { d0: 2, ccr: 0x11 }
      - name: '-1 is 63, not a shift the other way'
        asm: lsr.l d1,d0
        code: E2A8
        initial: { d0: 0x7FFFFFFF, d1: -1, ccr: 0x11 }
        expect: { d0: 0, ccr: 0x04 }
      - name: is reduced modulo 64 before modulo 9
        asm: roxl.b d1,d0
        code: E330
        initial: { d0: 1, d1: 73 }
        expect: { d0: 1, ccr: 0x00 }
      - name: is read before its own register shifts
        asm: lsl.b d0,d0
        code: E128
        initial: { d0: 0x12345643 }
        expect: { d0: 0x12345618, ccr: 0x00 }
      - name: is read before its own register rotates
        asm: ror.l d0,d0
        code: E0B8
        initial: { d0: 0x12345648 }
        expect: { d0: 0x48123456, ccr: 0x00 }
