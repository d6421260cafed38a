# CHK.
format: 1
vectors:
  - name: CHK within bounds
    rules: [integer.chk]
    expect:
      blame: { ccr: { integer.chk.undefined-flags: 0x0F } }
    cases:
      - name: zero is within a bound of zero
        asm: chk.w d1,d0
        code: '4181'
        initial: { d0: 0, d1: 0 }
        expect: { pc: 0x10002 }
      - name: a word equal to the bound, whatever the upper halves
        asm: chk.w d1,d0
        code: '4181'
        initial: { d0: 0xFFFF7FFF, d1: 0x80007FFF }
        expect: { pc: 0x10002 }
      - name: a long is not negative for bit 15
        asm: 'chk.l #$8000,d0'
        code: 413C 0000 8000
        initial: { d0: 0x8000 }
        expect: { pc: 0x10006 }
      - name: the largest long against memory
        asm: chk.l (a0)+,d0
        code: '4118'
        initial: { d0: 0x7FFFFFFF, a0: 0x20000, memory: { 0x20000: 7FFFFFFF } }
        expect: { a0: 0x20004, pc: 0x10002 }

  - name: CHK out of bounds
    rules: [integer.chk]
    cases:
      - name: a word one above an immediate clears N
        asm: 'chk.w #5,d0'
        code: 41BC 0005
        initial: { d0: 6, ccr: 0x18 }
        expect:
          ccr: { value: 0x10, mask: 0x18 }
          exception: { vector: 6, format: 2, pc: 0x10004, address: 0x10000 }
      - name: a negative word sets N
        asm: chk.w d1,d0
        code: '4181'
        initial: { d0: 0x8000, d1: 0x7FFF }
        expect:
          ccr: { value: 0x08, mask: 0x18 }
          exception: { vector: 6, format: 2, pc: 0x10002, address: 0x10000 }
      - name: the bound is signed, and An has stepped
        asm: chk.w (a0)+,d0
        code: '4198'
        initial: { d0: 0, a0: 0x20000, ccr: 0x08, memory: { 0x20000: FFFF } }
        expect:
          a0: 0x20002
          ccr: { value: 0x00, mask: 0x18 }
          exception: { vector: 6, format: 2, pc: 0x10002, address: 0x10000 }
      - name: a long above the bound only in its upper word
        asm: chk.l d1,d0
        code: '4101'
        initial: { d0: 0x10000, d1: 0xFFFF, ccr: 0x08 }
        expect:
          ccr: { value: 0x00, mask: 0x18 }
          exception: { vector: 6, format: 2, pc: 0x10002, address: 0x10000 }
      - name: the largest long against the most negative bound
        asm: 'chk.l #$80000000,d0'
        code: 413C 8000 0000
        initial: { d0: 0x7FFFFFFF, ccr: 0x08 }
        expect:
          ccr: { value: 0x00, mask: 0x18 }
          exception: { vector: 6, format: 2, pc: 0x10006, address: 0x10000 }
      - name: a negative long that is its own bound, in user mode
        asm: chk.l d0,d0
        code: '4100'
        initial: { sr: 0x0700, d0: -1 }
        expect:
          ccr: { value: 0x08, mask: 0x18 }
          ssp: 0xDFF4
          exception: { vector: 6, format: 2, pc: 0x10002, address: 0x10000 }

  - name: CHK flags that the manual leaves undefined
    rules: [integer.chk.undefined-flags]
    asm: chk.w d1,d0
    code: '4181'
    cases:
      - name: within bounds only N is cleared
        initial: { d0: 1, d1: 5, ccr: 0x1F }
        expect: { ccr: 0x17 }
      - { name: zero does not set Z, initial: { d0: 0, d1: 5 }, expect: { ccr: 0x00 } }
      - name: above the bound Z, V and C stay set
        initial: { d0: 6, d1: 5, ccr: 0x0F }
        expect:
          exception: { vector: 6, sr: 0x2707 }
          blame: { ccr: { integer.chk: 0x08, integer.chk.undefined-flags: 0x07 } }
      - name: below zero Z, V and C stay clear
        initial: { d0: -1, d1: 5 }
        expect: { exception: { vector: 6, sr: 0x2708 } }
      - name: negative and above the bound sets N
        initial: { d0: -1, d1: -2 }
        expect: { exception: { vector: 6, sr: 0x2708 } }
