# MULU and MULS with products of 32 bits.
format: 1
vectors:
  - name: Word multiplication
    rules: [integer.mul.word]
    expect:
      unexercised: [ea.reserved-bits]
    cases:
      - name: MULU of the largest words sets N without V
        asm: mulu.w d1,d0
        code: C0C1
        initial: { d0: 0xFFFF, d1: 0xFFFF, ccr: 0x17 }
        expect: { d0: 0xFFFE0001, ccr: 0x18 }
      - name: MULU ignores both upper words
        asm: mulu.w d1,d0
        code: C0C1
        initial: { d0: 0x12340000, d1: 0x56780005 }
        expect: { d0: 0, ccr: 0x04 }
      - name: MULU from memory takes Z from all 32 bits
        asm: mulu.w (a0)+,d0
        code: C0D8
        initial: { d0: 0x100, a0: 0x20000, memory: { 0x20000: '0100' } }
        expect: { d0: 0x10000, a0: 0x20002, ccr: 0x00 }
      - name: MULU does not extend an immediate
        asm: 'mulu.w #$8000,d0'
        code: C0FC 8000
        initial: { d0: 1 }
        expect: { d0: 0x8000, ccr: 0x00, pc: 0x10004 }
      - name: MULS squares the most negative word
        asm: muls.w d0,d0
        code: C1C0
        initial: { d0: 0x12348000, ccr: 0x0F }
        expect: { d0: 0x40000000, ccr: 0x00 }
      - name: MULS from memory gives the most negative product
        asm: muls.w (a0),d0
        code: C1D0
        initial: { d0: 0x7FFF, a0: 0x20000, memory: { 0x20000: '8000' } }
        expect: { d0: 0xC0008000, ccr: 0x08 }
      - name: MULS of zero by a negative immediate is not negative
        asm: 'muls.w #-1,d0'
        code: C1FC FFFF
        initial: { d0: 0xFFFF0000 }
        expect: { d0: 0, ccr: 0x04 }

  - name: MULU.L
    rules: [integer.mul.long, integer.mul.overflow]
    asm: mulu.l d1,d0
    code: 4C01 0000
    cases:
      - name: the largest product that fits
        initial: { d0: 0xFFFF, d1: 0x10001, ccr: 0x17 }
        expect: { d0: 0xFFFFFFFF, ccr: 0x18 }
      - name: 2^32 sets Z and V
        initial: { d0: 0x10000, d1: 0x10000 }
        expect: { d0: 0, ccr: 0x06 }
      - name: N comes from the low half of the largest product
        initial: { d0: 0xFFFFFFFF, d1: 0xFFFFFFFF }
        expect: { d0: 1, ccr: 0x02 }

  - name: MULS.L
    rules: [integer.mul.long, integer.mul.overflow]
    asm: muls.l d1,d0
    code: 4C01 0800
    cases:
      - name: '-2^31 fits'
        initial: { d0: 0xFFFF0000, d1: 0x8000, ccr: 0x03 }
        expect: { d0: 0x80000000, ccr: 0x08 }
      - name: 2^31 overflows with a zero high half
        initial: { d0: 0x10000, d1: 0x8000 }
        expect: { d0: 0x80000000, ccr: 0x0A }
      - name: '-2^31 times -1 overflows'
        initial: { d0: 0x80000000, d1: -1 }
        expect: { d0: 0x80000000, ccr: 0x0A }
      - name: '-2^31 - 1 overflows with a high half of ones'
        initial: { d0: 0x2AAAAAAB, d1: -3 }
        expect: { d0: 0x7FFFFFFF, ccr: 0x02 }
      - name: '-1 times -1 fits'
        initial: { d0: -1, d1: -1, ccr: 0x1F }
        expect: { d0: 1, ccr: 0x10 }

  - name: Long multiplication
    rules: [integer.mul.long]
    cases:
      - name: MULU from memory by zero
        asm: mulu.l (a0)+,d0
        code: 4C18 0000
        initial: { d0: -1, a0: 0x20000 }
        expect: { d0: 0, a0: 0x20004, ccr: 0x04 }
      - name: MULU by an immediate keeps bits that a double would lose
        asm: 'mulu.l #$7FFFFFFF,d0'
        code: 4C3C 0000 7FFF FFFF
        initial: { d0: 0x7FFFFFFD }
        expect: { d0: 3, ccr: 0x02, pc: 0x10008 }
      - name: MULS from memory
        asm: muls.l -(a0),d0
        code: 4C20 0800
        initial: { d0: 3, a0: 0x20004, memory: { 0x20000: FFFFFFFE } }
        expect: { d0: 0xFFFFFFFA, a0: 0x20000, ccr: 0x08 }
      - name: MULS by an immediate
        asm: 'muls.l #-65536,d0'
        code: 4C3C 0800 FFFF 0000
        initial: { d0: 0x10000 }
        expect: { d0: 0, ccr: 0x06, pc: 0x10008 }
      - name: MULS squares one register
        asm: muls.l d0,d0
        code: 4C00 0800
        initial: { d0: 0xB504 }
        expect: { d0: 0x7FFEA810, ccr: 0x00 }
      # MULU.L D1,D0 with Dh = D2.
      - name: the register in the Dh field is not written
        code: 4C01 0002
        initial: { d0: 0x10000, d1: 0x30001, d2: 0x12345678 }
        expect: { d0: 0x10000, d2: 0x12345678, ccr: 0x02 }
