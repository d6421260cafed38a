# FBcc and FNOP: displacements, BSUN and impossible condition codes.
format: 1
vectors:
  - name: FBcc
    rules: [fpu.branch]
    initial: { fpsr: 0x04000000 }
    expect:
      unexercised: [fpu.exception.bsun, fpu.branch.impossible-codes, fpu.state.null-branch]
    cases:
      - name: adds a word to the address of the displacement
        asm: fbeq .+0x100
        code: F281 00FE
        expect: { pc: 0x10100 }
      - { name: sign-extends the word, asm: fbeq .-0x100, code: F281 FEFE, expect: { pc: 0xFF00 } }
      - { name: takes a long displacement, code: F2C1 0001 8000, expect: { pc: 0x28002 } }
      - { name: skips a long displacement, code: F2CE 0001 8000, expect: { pc: 0x10006 } }
      - name: ignores the integer condition codes
        asm: fbne .+0x100
        code: F28E 00FE
        initial: { ccr: 0x1B }
        expect: { pc: 0x10004, ccr: 0x1B }

  - name: FNOP leaves all of FPSR
    rules: [fpu.branch]
    asm: fnop
    code: F280 0000
    initial: { fpsr: 0x09557FF8 }
    expect:
      pc: 0x10004
      fpsr: 0x09557FF8
      unexercised: [fpu.branch.impossible-codes, fpu.exception.bsun]

  - name: BSUN joins the bits already in the exception byte
    rules: [fpu.exception.bsun]
    asm: fbngt .+0x100
    code: F29D 00FE
    initial: { fpsr: 0x01002080 }
    expect: { pc: 0x10100, fpsr: 0x0100A080 }

  - name: With BSUN enabled
    initial: { fpcr: 0x8000, fpsr: 0x01000000 }
    cases:
      - name: a branch that would be taken traps first
        rules: [fpu.exception.bsun]
        asm: fbngt .+0x100
        code: F29D 00FE
        expect:
          exception: { vector: 48, format: 0, pc: 0x10000 }
          fpsr: { value: 0x8080, mask: 0xFFFF }
          fsave: 0xE000
      - name: signalling false traps too
        rules: [fpu.exception.bsun]
        asm: fbsf .+0x100
        code: F290 00FE
        expect: { exception: { vector: 48, format: 0, pc: 0x10000 } }
      - name: an aware predicate does not trap
        rules: [fpu.branch]
        asm: fbule .+0x100
        code: F28D 00FE
        expect: { pc: 0x10100, fpsr: 0x01000000 }
      - name: an ordered result does not trap
        rules: [fpu.branch]
        asm: fbgt .+0x100
        code: F292 00FE
        initial: { fpsr: 0 }
        expect: { pc: 0x10100, fpsr: 0, unexercised: [fpu.branch.impossible-codes] }

  # From bit 3 down, D0 records a branch on Z+NAN, N+Z+NAN, Z+I and N+I+NAN.
  - name: Over impossible condition codes
    rules: [fpu.branch.impossible-codes]
    steps: 16
    initial: { d1: 3, a0: 0x20000, memory: { 0x20000: '05000000 0D000000 06000000 0B000000' } }
    cases:
      - name: FBEQ
        asm: '0: fmove.l (a0)+,fpsr; fbeq 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 8800 F281 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x0E }
      - name: FBOGE
        asm: '0: fmove.l (a0)+,fpsr; fboge 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 8800 F283 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x0E }
      - name: FBOLE
        asm: '0: fmove.l (a0)+,fpsr; fbole 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 8800 F285 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x0E }
      - name: FBOR
        asm: '0: fmove.l (a0)+,fpsr; fbor 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 8800 F287 0004 6002 03C0 51C9 FFF2
        expect: { d0: 2 }
      - name: FBNE
        asm: '0: fmove.l (a0)+,fpsr; fbne 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 8800 F28E 0004 6002 03C0 51C9 FFF2
        expect: { d0: 1 }

  - name: FBNE falls through on Z with NAN
    rules: [fpu.branch.impossible-codes]
    asm: fbne .+0x100
    code: F28E 00FE
    initial: { fpsr: 0x05000000 }
    expect: { pc: 0x10004, blame: { pc: fpu.branch.impossible-codes } }

  - name: FBGT on an ordered result leaves BSUN clear
    rules: [fpu.exception.bsun]
    asm: fbgt .+0x100
    code: F292 00FE
    initial: { fpsr: 0x08000000 }
    expect: { pc: 0x10004, fpsr: 0x08000000 }
