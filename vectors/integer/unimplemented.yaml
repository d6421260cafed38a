# Integer instructions that the 68060 leaves to software through vector 61.
format: 1
vectors:
  - name: MOVEP traps before any transfer
    rules: [integer.unimplemented.movep]
    initial: { d0: 0x12345678, a0: 0x20000, memory: { 0x20000: AABBCCDD } }
    expect:
      d0: 0x12345678
      ssp: 0xDFF8
      memory: { 0x20000: AABBCCDD }
      exception: { vector: 61, format: 0, pc: 0x10000 }
    cases:
      - { name: a word to memory, asm: 'movep.w d0,0(a0)', code: 0188 0000 }
      - { name: a long to memory, asm: 'movep.l d0,0(a0)', code: 01C8 0000 }
      - { name: a word from memory, asm: 'movep.w 0(a0),d0', code: 0108 0000 }
      - name: a long from memory in user mode
        asm: movep.l 0(a0),d0
        code: 0148 0000
        initial: { sr: 0x0700 }

  - name: Bounds checks trap with the flags untouched
    rules: [integer.unimplemented.bounds]
    initial: { a0: 0x20000, ccr: 0x1B }
    expect: { ccr: 0x1B, exception: { vector: 61, format: 0, pc: 0x10000 } }
    cases:
      - { name: CMP2.B, asm: 'cmp2.b (a0),d0', code: 00D0 0000 }
      - { name: CMP2.W of An, asm: 'cmp2.w (a0),a1', code: 02D0 9000 }
      - { name: CMP2.L with PC-relative bounds, asm: 'cmp2.l $FC(pc),d0', code: 04FA 0000 00FC }
      - { name: CHK2.B within bounds, asm: 'chk2.b (a0),d0', code: 00D0 0800 }
      - name: CHK2.W out of bounds takes no vector 6
        asm: chk2.w (a0),d0
        code: 02D0 0800
        initial: { d0: 1 }
      - { name: CHK2.L of An, asm: 'chk2.l 4(a0),a1', code: 04E8 9800 0004 }

  - name: CAS2 traps though both operands match
    rules: [integer.unimplemented.cas2]
    initial: { d2: -1, d3: -1, a0: 0x20000, a1: 0x20004 }
    expect:
      ccr: 0x00
      memory: { 0x20000: 00000000 00000000 }
      exception: { vector: 61, format: 0, pc: 0x10000 }
    cases:
      - { name: words, asm: 'cas2.w d0:d1,d2:d3,(a0):(a1)', code: 0CFC 8080 90C1 }
      - { name: longs, asm: 'cas2.l d0:d1,d2:d3,(a0):(a1)', code: 0EFC 8080 90C1 }

  - name: Misaligned CAS
    rules: [integer.unimplemented.cas-misaligned]
    initial: { d1: -1 }
    expect:
      ccr: 0x00
      memory: { 0x20000: 00000000 00000000 }
      exception: { vector: 61, format: 0, pc: 0x10000 }
    cases:
      - name: a word at an odd (An)+
        asm: cas.w d0,d1,(a0)+
        code: 0CD8 0040
        initial: { a0: 0x20001 }
        expect: { a0: 0x20001 }
      - name: a long on a word boundary at -(An)
        asm: cas.l d0,d1,-(a0)
        code: 0EE0 0040
        initial: { a0: 0x20006 }
        expect: { a0: 0x20006 }
      - name: a long made odd by its displacement
        asm: cas.l d0,d1,1(a0)
        code: 0EE8 0040 0001
        initial: { a0: 0x20000 }
      - name: a long at the user (A7)+
        asm: cas.l d0,d1,(a7)+
        code: 0EDF 0040
        initial: { sr: 0x0700, usp: 0x20002 }
        expect: { usp: 0x20002 }

  - name: A 64-bit product
    rules: [integer.unimplemented.multiply]
    initial: { d0: 3, d1: 2, d2: 7, ccr: 0x1F }
    expect: { d0: 3, d2: 7, ccr: 0x1F, exception: { vector: 61, format: 0, pc: 0x10000 } }
    cases:
      - name: MULU traps though the product fits in 32 bits
        asm: 'mulu.l d1,d2:d0'
        code: 4C01 0402
      - name: MULS leaves (An)+
        asm: 'muls.l (a0)+,d2:d0'
        code: 4C18 0C02
        initial: { a0: 0x20000 }
        expect: { a0: 0x20000 }
      - name: MULU leaves -(An)
        asm: 'mulu.l -(a0),d2:d0'
        code: 4C20 0402
        initial: { a0: 0x20004 }
        expect: { a0: 0x20004 }
      - name: MULS by an immediate with Dh the same as Dl
        asm: 'muls.l #2,d0:d0'
        code: 4C3C 0C00 0000 0002

  - name: A 64-bit dividend
    rules: [integer.unimplemented.divide]
    initial: { d0: 7, d1: 2, ccr: 0x1F }
    expect: { d0: 7, d2: 0, ccr: 0x1F, exception: { vector: 61, format: 0, pc: 0x10000 } }
    cases:
      - { name: DIVU traps though the high half is zero, asm: 'divu.l d1,d2:d0', code: 4C41 0402 }
      - name: DIVS leaves (An)+
        asm: 'divs.l (a0)+,d2:d0'
        code: 4C58 0C02
        initial: { a0: 0x20000, memory: { 0x20000: '00000002' } }
        expect: { a0: 0x20000 }
      - name: DIVU leaves -(An)
        asm: 'divu.l -(a0),d2:d0'
        code: 4C60 0402
        initial: { a0: 0x20004, memory: { 0x20000: '00000002' } }
        expect: { a0: 0x20004 }
      - name: a zero divisor takes no vector 5 and leaves C
        asm: 'divs.l #0,d2:d0'
        code: 4C7C 0C02 0000 0000
      # DIVU.L D1,D0:D0 with the size bit set.
      - { name: Dr the same as Dq, code: 4C41 0400 }
