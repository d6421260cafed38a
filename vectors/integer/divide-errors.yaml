# Division overflow and division by zero.
format: 1
vectors:
  # MAME left the old carry: https://github.com/mamedev/mame/pull/3670
  - name: Division overflow clears C
    rules: [integer.div.overflow]
    initial: { ccr: 0x11 }
    expect: { ccr: { value: 0x12, mask: 0x13 } }
    cases:
      - name: DIVS.W by 1
        asm: divs.w d0,d1
        code: 83C0
        initial: { d0: 1, d1: 0x10000 }
        expect: { d1: 0x10000 }
      - name: DIVS.W with a quotient of 32768
        asm: divs.w d1,d0
        code: 81C1
        initial: { d0: 0xFFFF8000, d1: 0xFFFF }
        expect: { d0: 0xFFFF8000 }
      - name: DIVS.W with a quotient of -32769
        asm: divs.w d1,d0
        code: 81C1
        initial: { d0: 0xFFFEFFFE, d1: 2 }
        expect: { d0: 0xFFFEFFFE }
      - name: DIVS.W of -2^31 by -1
        asm: 'divs.w #-1,d0'
        code: 81FC FFFF
        initial: { d0: 0x80000000 }
        expect: { d0: 0x80000000, pc: 0x10004 }
      - name: DIVU.W with a quotient of 65536
        asm: divu.w d1,d0
        code: 80C1
        initial: { d0: 0xFFFF0000, d1: 0xFFFF }
        expect: { d0: 0xFFFF0000 }
      - name: DIVU.W still steps An
        asm: divu.w (a0)+,d0
        code: 80D8
        initial: { d0: 0xFFFFFFFF, a0: 0x20000, memory: { 0x20000: '0001' } }
        expect: { d0: 0xFFFFFFFF, a0: 0x20002 }
      - name: DIVS.L of -2^31 by -1
        asm: divs.l d1,d0
        code: 4C41 0800
        initial: { d0: 0x80000000, d1: -1 }
        expect: { d0: 0x80000000 }
      - name: DIVSL.L leaves Dr too
        asm: 'divsl.l d1,d2:d0'
        code: 4C41 0802
        initial: { d0: 0x80000000, d1: -1, d2: 0x12345678 }
        expect: { d0: 0x80000000, d2: 0x12345678 }

  - name: Word division overflow leaves N and Z
    rules: [integer.div.overflow-flags]
    initial: { d0: 0x80000000, d1: 1 }
    expect:
      blame: { ccr: { integer.div.overflow-flags: 0x0C, integer.div.overflow: 0x03 } }
    cases:
      - name: DIVU with both clear
        asm: divu.w d1,d0
        code: 80C1
        initial: { ccr: 0x01 }
        expect: { ccr: 0x02 }
      - name: DIVU with both set
        asm: divu.w d1,d0
        code: 80C1
        initial: { ccr: 0x0D }
        expect: { ccr: 0x0E }
      - name: DIVS with both clear
        asm: divs.w d1,d0
        code: 81C1
        initial: { ccr: 0x01 }
        expect: { ccr: 0x02 }
      - name: DIVS with both set
        asm: divs.w d1,d0
        code: 81C1
        initial: { ccr: 0x0D }
        expect: { ccr: 0x0E }

  - name: Division by zero
    rules: [integer.div.zero]
    initial: { d0: 0x87654321, ccr: 0x11 }
    expect:
      d0: 0x87654321
      ccr: { value: 0x10, mask: 0x11 }
      blame: { ccr: { integer.div.zero-flags: 0x0E, integer.div.zero: 0x01 } }
      unexercised: [integer.div.zero-address]
    cases:
      - name: DIVU.W looks only at the low word
        asm: divu.w d1,d0
        code: 80C1
        initial: { d1: 0xFFFF0000 }
        expect: { exception: { vector: 5, format: 2, pc: 0x10002, address: 0x10000 } }
      - name: DIVS.W stacks the PC after its immediate
        asm: 'divs.w #0,d0'
        code: 81FC 0000
        expect: { exception: { vector: 5, format: 2, pc: 0x10004, address: 0x10000 } }
      - name: DIVS.W has stepped An
        asm: divs.w (a0)+,d0
        code: 81D8
        initial: { a0: 0x20000 }
        expect: { a0: 0x20002, exception: { vector: 5, format: 2, pc: 0x10002, address: 0x10000 } }
      - name: DIVU.L stacks the PC after its immediate
        asm: 'divu.l #0,d0'
        code: 4C7C 0000 0000 0000
        expect: { exception: { vector: 5, format: 2, pc: 0x10008, address: 0x10000 } }
      - name: DIVSL.L from memory leaves Dr
        asm: 'divsl.l 4(a0),d2:d0'
        code: 4C68 0802 0004
        initial: { a0: 0x20000, d2: 7 }
        expect: { d2: 7, exception: { vector: 5, format: 2, pc: 0x10006, address: 0x10000 } }

  - name: Division by zero leaves N, Z and V
    rules: [integer.div.zero-flags]
    cases:
      - name: DIVU.W with all set
        asm: divu.w d1,d0
        code: 80C1
        initial: { d0: 0x10000, sr: 0x271F }
        expect: { exception: { vector: 5, sr: 0x271E } }
      - name: DIVU.W with all clear
        asm: divu.w d1,d0
        code: 80C1
        initial: { d0: 0x80000000, sr: 0x2701 }
        expect: { exception: { vector: 5, sr: 0x2700 } }
      - name: DIVS.W with all set
        asm: divs.w d1,d0
        code: 81C1
        initial: { d0: 1, sr: 0x271F }
        expect: { exception: { vector: 5, sr: 0x271E } }
      - name: DIVS.W of zero with all clear
        asm: divs.w d1,d0
        code: 81C1
        initial: { d0: 0, sr: 0x2701 }
        expect: { exception: { vector: 5, sr: 0x2700 } }
      - name: DIVU.L with all set, in user mode
        asm: divu.l d1,d0
        code: 4C41 0000
        initial: { d0: 1, sr: 0x071F }
        expect: { exception: { vector: 5, sr: 0x071E } }
      - name: DIVS.L with all clear
        asm: divs.l d1,d0
        code: 4C41 0800
        initial: { d0: 0x80000000, sr: 0x2701 }
        expect: { exception: { vector: 5, sr: 0x2700 } }
